import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';
import { isDatabaseUnavailable } from '../database/database';
import { InputError } from '../exposure/user-error';
import { errorCode } from '../setup-error';
import { WorkLimitError } from '../work/meter';

/** A request that is turned away, with the HTTP status and the code to say so. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: object = {},
  ) {
    super(message);
  }
}

/** What a client may know of an error. Anything unexpected goes to the log, and the client gets no part of it. */
export function toRefusal(error: unknown, log: Logger): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError)
    return new Refusal(
      error.userErrors[0].code === 'NOT_FOUND' ? 404 : 400,
      'BAD_USER_INPUT',
      error.message,
      { userErrors: error.userErrors },
    );
  if (error instanceof WorkLimitError) return new Refusal(422, 'LIMIT_EXCEEDED', error.message);
  if (isDatabaseUnavailable(error)) {
    log.warn({ code: errorCode(error) }, 'database unavailable');
    return new Refusal(
      503,
      'DATABASE_UNAVAILABLE',
      'The database cannot be reached. Try again shortly, and check whether a write took effect before repeating it.',
    );
  }
  log.error({ err: error }, 'unexpected error');
  return new Refusal(
    500,
    'INTERNAL_SERVER_ERROR',
    'Something went wrong in Farfield. Its log has the details.',
  );
}

export const toJson = ({ message, code, details }: Refusal): GraphQLFormattedError => ({
  message,
  extensions: { code, ...details },
});

/** Errors of GraphQL itself, such as a wrong variable, pass as they are. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  log: Logger,
): GraphQLFormattedError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  return cause instanceof GraphQLError ? formatted : { ...formatted, ...toJson(toRefusal(cause, log)) };
}

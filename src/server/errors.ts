import { randomUUID } from 'node:crypto';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { isDatabaseUnavailable } from '../database/database';
import { InputError, type UserError } from '../exposure/user-error';
import { errorCode } from '../setup-error';
import { WorkLimitError } from '../work/meter';
import type { Services } from './services';

/** A request that is turned away, with the HTTP status and the code to say so. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: { retryAfterSeconds?: number; userErrors?: UserError[]; errorId?: string } = {},
  ) {
    super(message);
  }
}

/** What a client may know of an error. Anything unexpected goes to the log, and the client gets no part of it. */
export function toRefusal(error: unknown, { log }: Services): Refusal {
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
  const errorId = randomUUID();
  // Not the whole error: those of the database driver carry their connection, with its password.
  log.error(
    { errorId, code: errorCode(error), stack: error instanceof Error ? error.stack : String(error) },
    'unexpected error',
  );
  return new Refusal(
    500,
    'INTERNAL_SERVER_ERROR',
    'Something went wrong in Farfield. Its log has the details under this errorId.',
    { errorId },
  );
}

export const toJson = ({ message, code, details }: Refusal): GraphQLFormattedError => ({
  message,
  extensions: { code, ...details },
});

/** GraphQL quotes a wrong value whole, be it a file of megabytes. The reason comes last. */
const shortened = (message: string): string =>
  message.length > 1000 ? `${message.slice(0, 500)} … ${message.slice(-400)}` : message;

/** Errors of GraphQL itself, such as a wrong variable, pass as they are. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
  services: Services,
): GraphQLFormattedError {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  const shown =
    cause instanceof GraphQLError
      ? { ...formatted, message: shortened(formatted.message) }
      : { ...formatted, ...toJson(toRefusal(cause, services)) };
  services.metrics.errors.inc({ code: (shown.extensions?.code as string | undefined) ?? 'GRAPHQL' });
  return shown;
}

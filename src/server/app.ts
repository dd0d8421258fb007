import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type ErrorRequestHandler, type Express } from 'express';
import { createContext, type Context } from '../graphql/context';
import { LIMITS } from '../limits';
import { downloads } from './downloads';
import { Refusal, toJson, toRefusal } from './errors';
import { health } from './health';
import { pages } from './pages';
import { catalogueFor, type Services } from './services';

/** Express marks the faults of a request itself, such as malformed JSON, with a status. */
function requestFault(error: unknown): Refusal | undefined {
  const { status, type } = error as { status?: number; type?: string };
  if (error instanceof Refusal || !status || status >= 500) return undefined;
  if (status === 413)
    return new Refusal(413, 'LIMIT_EXCEEDED', `The request is larger than ${LIMITS.bodyBytes} bytes.`);
  return new Refusal(
    status,
    'BAD_REQUEST',
    type === 'entity.parse.failed' ? 'The body is not valid JSON.' : 'The request cannot be read.',
  );
}

export function createApp(services: Services, apollo: ApolloServer<Context>): Express {
  const sendError: ErrorRequestHandler = (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const refusal = requestFault(error) ?? toRefusal(error, services.log);
    response.status(refusal.status).json({ errors: [toJson(refusal)] });
  };
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(health(services), pages())
    .use('/downloads', downloads(services))
    .all(
      '/graphql',
      express.json({ limit: LIMITS.bodyBytes }),
      (request, _response, next) => {
        request.body ??= {};
        next();
      },
      expressMiddleware(apollo, {
        context: ({ req }) =>
          Promise.resolve(createContext(catalogueFor(services, null), `http://${req.headers.host}`)),
      }),
    )
    .use(() => {
      throw new Refusal(404, 'NOT_FOUND', 'There is nothing at this address.');
    })
    .use(sendError);
}

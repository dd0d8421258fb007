import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError } from 'graphql';
import type { Context } from '../graphql/context';
import { formatError, Refusal, toJson } from './errors';
import { admit } from './query-limits';
import type { Services } from './services';

const guard: ApolloServerPlugin<Context> = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ schema, document, operation, request, contextValue }) {
        try {
          if (operation)
            admit({ schema, document, operation, variables: request.variables }, contextValue.caller);
          return Promise.resolve();
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          throw new GraphQLError(error.message, {
            extensions: { ...toJson(error).extensions, http: { status: error.status } },
          });
        }
      },
    }),
};

export function createApollo(services: Services): ApolloServer<Context> {
  const { schema, log } = services;
  return new ApolloServer<Context>({
    schema,
    logger: log,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false,
    formatError: (formatted, error) => formatError(formatted, error, services),
    // Whatever the environment says, nothing is sent to or loaded from Apollo's hosts.
    plugins: [
      guard,
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
}

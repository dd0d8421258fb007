import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { ChangesDocument } from '../generated/graphql';

/** Subscribes, and collects what arrives. */
export function follow(url, { key = undefined, deviceId = undefined, query = ChangesDocument } = {}) {
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    retryAttempts: 0,
    connectionParams: key && { authorization: `Bearer ${key}` },
  });
  const seen = {
    events: [],
    errors: [],
    closeCode: undefined,
    close: () => client.dispose(),
    again: () => subscribe(),
  };
  const subscribe = () =>
    client.subscribe(
      { query: String(query), variables: { deviceId } },
      {
        next: ({ data }) => seen.events.push(data?.catalogueChanged),
        error: (error) => (Array.isArray(error) ? seen.errors.push(...error) : (seen.closeCode = error.code)),
        complete: () => undefined,
      },
    );
  subscribe();
  return seen;
}

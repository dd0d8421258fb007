import { once } from 'node:events';
import { get } from 'node:http';
import { WebSocket } from 'ws';
import * as op from '../generated/graphql';
import { reference } from '../support/devices';
import { clientOf, eventually, farfield, startServer, useServer } from '../support/server';
import { follow } from '../support/sockets';

const FRIEND = 'https://dashboard.example.com';
const api = useServer({ FARFIELD_ALLOWED_ORIGINS: FRIEND, FARFIELD_RATE_LIMIT: '40' });

const newKey = async (name, ...flags) =>
  (await farfield(['key', 'create', name, ...flags], api.env)).stdout.trim();
const bearer = (key) => ({ authorization: `Bearer ${key}` });
const withKey = (key) => clientOf(api.url, bearer(key));

async function answerTo(path, headers) {
  const [response] = await once(
    get(`${api.url}${path}`, { headers: { 'apollo-require-preflight': '1', ...headers }, agent: false }),
    'response',
  );
  return response.resume();
}
const QUERY = '/graphql?query={__typename}';

describe('on loopback with no keys', () => {
  test.each([
    [{}, 200],
    [{ host: 'localhost:4000', origin: 'http://localhost:4000' }, 200],
    [{ host: '[::1]:4000' }, 200],
    [{ origin: FRIEND }, 200],
    [{ host: 'evil.example' }, 403],
    [{ host: '127.0.0.1.evil.example' }, 403],
    [{ host: 'evil.example', origin: 'http://evil.example' }, 403],
    [{ origin: 'http://localhost:1' }, 403],
    [{ origin: 'null' }, 403],
  ])('%j gets %d, over HTTP and WebSocket', async (headers, status) => {
    for (const path of [QUERY, '/downloads/catalogue.json'])
      expect((await answerTo(path, headers)).statusCode).toBe(status);
    const socket = new WebSocket(`${api.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
      headers,
    });
    expect(
      await once(socket, 'open').then(
        () => (socket.close(), 200),
        ({ message }) => Number(message.slice(-3)),
      ),
    ).toBe(status);
  });

  test('an allowed origin passes its preflight', async () => {
    const { headers } = await fetch(`${api.url}/graphql`, {
      method: 'OPTIONS',
      headers: {
        origin: FRIEND,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization',
      },
    });
    expect([headers.get('access-control-allow-origin'), headers.get('access-control-allow-headers')]).toEqual(
      [FRIEND, 'authorization'],
    );
  });

  test('answers carry security headers and a request id', async () => {
    expect((await answerTo(QUERY, { 'x-request-id': 'abc' })).headers).toMatchObject({
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining("default-src 'self'"),
      'x-request-id': 'abc',
    });
  });

  test('any other address is refused at the start', async () => {
    expect(await farfield(['serve'], { ...api.env, HOST: '0.0.0.0' })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('needs keys'),
    });
  });
});

describe('with keys', () => {
  let writer, reader, wasOpen;
  beforeAll(async () => {
    wasOpen = follow(api.url);
    await eventually(() => expect(wasOpen.events).toHaveLength(1));
    [writer, reader] = [await newKey('Lab'), await newKey('Wall', '--read-only')];
  });

  test('the first key shuts out whoever was in', async () => {
    await eventually(() => expect(wasOpen.closeCode).toBe(4403));
  });

  test.each([QUERY, '/downloads/catalogue.json', '/metrics'])('%s needs one', async (path) => {
    const statuses = await Promise.all(
      [{}, bearer('ff_wrong'), bearer(reader)].map(
        async (headers) => (await answerTo(path, headers)).statusCode,
      ),
    );
    expect(statuses).toEqual([401, 401, 200]);
  });

  test('the probes need none', async () => expect((await answerTo('/readyz')).statusCode).toBe(200));

  test('a read-only key cannot write, by either way in', async () => {
    expect(await withKey(reader).post(op.CreateDocument, { device: reference })).toMatchObject({
      status: 403,
      errors: [{ extensions: { code: 'FORBIDDEN' } }],
    });
    const socket = follow(api.url, {
      key: reader,
      query: 'mutation { whatIfDelete(id: "1") { deletedId } }',
    });
    await eventually(() => expect(socket.errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]));
    expect(await withKey(reader).ask(op.ViewerDocument)).toEqual({ keyName: 'Wall', canWrite: false });
  });

  test('a revision records its key, also through an import', async () => {
    const { ask } = withKey(writer);
    const created = (await ask(op.CreateDocument, { device: reference })).device;
    const [imported] = (
      await ask(op.ImportDocument, { file: { name: 'a', text: 'Frequency (MHz),EIRP (dBm)\n900,20' } })
    ).devices;
    for (const { id } of [created, imported])
      expect((await ask(op.HistoryDocument, { id })).revisions.nodes[0].keyName).toBe('Lab');
  });

  test('revoking a key ends its requests and subscriptions, and no others', async () => {
    const key = await newKey('Brief');
    const [revoked, kept, keyless] = [
      follow(api.url, { key }),
      follow(api.url, { key: reader }),
      follow(api.url),
    ];
    await eventually(() =>
      expect([revoked.events.length, kept.events.length, keyless.closeCode]).toEqual([1, 1, 4403]),
    );
    await farfield(['key', 'revoke', 'Brief'], api.env);
    await eventually(() => expect(revoked.closeCode).toBe(4403));
    expect([(await withKey(key).post(op.ViewerDocument)).status, kept.closeCode]).toEqual([401, undefined]);
    await kept.close();
  });

  test('each key has a rate of its own', async () => {
    const key = await newKey('Eager');
    const answers = await Promise.all(Array.from({ length: 60 }, () => answerTo(QUERY, bearer(key))));
    expect(answers.filter(({ statusCode }) => statusCode === 200).length).toBeGreaterThanOrEqual(40);
    expect(answers.find(({ statusCode }) => statusCode === 429).headers['retry-after']).toMatch(/^\d+$/);
    expect((await answerTo(QUERY, bearer(writer))).statusCode).toBe(200);
  });

  test('no secret is stored, listed or logged', async () => {
    await answerTo(`${QUERY}&key=${writer}`, { ...bearer(writer), 'x-request-id': writer });
    const listed = (await farfield(['key', 'list'], api.env)).stdout;
    expect(listed).toMatch(/Wall +read-only/);
    expect(
      JSON.stringify([listed, await api.database.sql('SELECT * FROM "ApiKey"'), api.output]),
    ).not.toContain(writer.slice(3));
    const lines = api.output.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({ requestId: 'abc', route: 'graphql', status: 200 }),
    );
  });

  test('metrics count requests and refusals', async () => {
    const text = await (await fetch(`${api.url}/metrics`, { headers: bearer(writer) })).text();
    expect(text).toMatch(
      /farfield_http_request_duration_seconds_count\{route="graphql",status="200"\} \d+[^]*farfield_errors_total\{code="RATE_LIMITED"\}/,
    );
  });

  test('a first-start script makes no second key, and revoking all does not open the door', async () => {
    expect(await newKey('Again', '--if-none')).toBe('');
    for (const name of ['Lab', 'Wall', 'Eager']) await farfield(['key', 'revoke', name], api.env);
    const restarted = await startServer(api.env);
    expect((await restarted.post(op.ViewerDocument).finally(() => restarted.stop())).status).toBe(401);
  });
});

import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { Client } from 'pg';

export async function sql(url, text, values?) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export async function createDatabase() {
  const adminUrl = process.env.FARFIELD_TEST_DATABASE_URL;
  const name = `farfield_test_${randomBytes(6).toString('hex')}`;
  await sql(adminUrl, `CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(adminUrl), { pathname: name }).href;
  return {
    url,
    sql: (text, values?) => sql(url, text, values),
    drop: () => sql(adminUrl, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}

/** Stands between a server and its database on loopback, to count round trips and to cut the line. */
export async function databaseProxy(databaseUrl) {
  const { host, port } = new Client(databaseUrl);
  const sockets = new Set<import('node:net').Socket>();
  const listener = createServer((near) => {
    const far = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
    near.on('data', (chunk) => (proxy.statements += chunk.toString('latin1').match(/SELECT /g) ? 1 : 0));
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on('error', () => undefined)
        .on('close', () => to.destroy())
        .pipe(to);
    }
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const ownPort = (listener.address() as { port: number }).port;
  const proxy = {
    url: Object.assign(new URL(databaseUrl), { hostname: '127.0.0.1', port: ownPort }).href,
    statements: 0,
    cut() {
      listener.close();
      for (const socket of sockets) socket.destroy();
    },
    mend: () => once(listener.listen(ownPort, '127.0.0.1'), 'listening'),
  };
  return proxy;
}

import { PrismaPg } from '@prisma/adapter-pg';
import { Client, Pool, type ClientConfig } from 'pg';
import { errorText, SetupError } from '../setup-error';
import { EmbeddedPostgres } from './embedded';
import { PrismaClient } from './generated/client';
import { migrate } from './migrate';

export type DatabaseLocation = { url: string } | { dataDir: string };

export interface Database {
  prisma: PrismaClient;
  /** Prisma's own pool, for prepared statements and bulk work. */
  pool: Pool;
  config: ClientConfig;
  close(): Promise<void>;
}

export interface OpenDatabase extends Database {
  /** For a process about to exit: stops an embedded PostgreSQL without waiting for queries. */
  abandon(): Promise<void>;
}

const OLDEST_VERSION = 15;
const CONNECT_TIMEOUT_MS = 5000;

async function prepare(config: ClientConfig): Promise<void> {
  const client = new Client(config).on('error', () => undefined);
  try {
    await client.connect();
    const { rows } = await client.query<{ version: number; encoding: string }>(
      "SELECT current_setting('server_version_num')::int / 10000 AS version, current_setting('server_encoding') AS encoding",
    );
    const [{ version, encoding }] = rows;
    if (version < OLDEST_VERSION)
      throw new SetupError(`PostgreSQL ${OLDEST_VERSION} or later is needed; this is ${version}.`);
    if (encoding !== 'UTF8') throw new SetupError(`The database must be encoded in UTF8, not ${encoding}.`);
    await migrate(client);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    throw new SetupError(
      `Cannot use the database "${client.database}" at ${client.host}:${client.port}: ${errorText(error)}`,
    );
  } finally {
    await client.end();
  }
}

/** Starts or reaches PostgreSQL, and migrates it. The timeout does not pass to workers, whose imports may take long. */
export async function openDatabase(
  location: DatabaseLocation,
  queryTimeoutMs?: number,
): Promise<OpenDatabase> {
  const embedded = 'dataDir' in location ? await EmbeddedPostgres.open(location.dataDir) : undefined;
  const config: ClientConfig = {
    ...('url' in location ? { connectionString: location.url } : embedded!.config),
    application_name: 'farfield',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    // Prisma reads timestamps as UTC. Compiling costs more than any of these queries does.
    options: '-c timezone=UTC -c jit=off',
  };
  try {
    await prepare(config);
  } catch (error) {
    await embedded?.close();
    throw error;
  }
  const database = connect({ ...config, query_timeout: queryTimeoutMs });
  return {
    ...database,
    config,
    abandon: async () => embedded?.close(),
    close: () => database.close().finally(() => embedded?.close()),
  };
}

/** Connects to a database that is already open, as a worker thread does. */
export function connect(config: ClientConfig): Database {
  // A lost connection fails the query that is using it. Unheard, it would also end the process.
  const pool = new Pool(config)
    .on('error', () => undefined)
    .on('connect', (client) => client.on('error', () => undefined));
  const prisma = new PrismaClient({ adapter: new PrismaPg(pool) });
  return { prisma, pool, config, close: () => prisma.$disconnect().finally(() => pool.end()) };
}

const LOST_CONNECTION =
  /\b(ECONN\w+|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|57P0[123]|08[0P]0\d|53300|P100[128]|P1017)\b|connect ENOENT|Query read timeout|Connection terminated|connection error|when trying to connect|reach database server|closed the connection|database system is|terminating connection|start a transaction in the given time/;

/** Whether an error, from pg or from Prisma, means that the database is out of reach. */
export const isDatabaseUnavailable = (error: unknown): boolean =>
  error instanceof Error && LOST_CONNECTION.test(`${(error as { code?: string }).code} ${error.message}`);

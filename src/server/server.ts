import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { pino } from 'pino';
import { addExamples } from '../catalogue/examples';
import { refreshSummaries } from '../catalogue/stored-summaries';
import { openDatabase } from '../database/database';
import { createSchema } from '../graphql/schema';
import { errorCode, errorText, SetupError } from '../setup-error';
import { Work } from '../work/work';
import { Workers } from '../work/workers';
import { createApollo } from './apollo';
import { createApp } from './app';
import type { Services } from './services';
import type { Settings } from './settings';

export interface RunningServer {
  url: string;
  /** Finishes the requests under way, then closes everything. */
  stop(): Promise<void>;
}

const LONGEST_DRAIN_MS = 25_000;

async function listen(server: Server, { host, port }: Settings): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new SetupError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use. Set PORT to another.`
        : `Cannot listen on HOST ${host}, PORT ${port}: ${errorText(error)}`,
    );
  }
  return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

async function drain(server: Server): Promise<void> {
  const closing = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), LONGEST_DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(closing);
  clearTimeout(deadline);
}

/** `examples` adds the example devices to an empty catalogue; by default only to an embedded one. */
export async function startServer(
  settings: Settings,
  { examples = 'dataDir' in settings.database } = {},
): Promise<RunningServer> {
  const closers: (() => Promise<unknown>)[] = [];
  const stop = async (): Promise<void> => {
    for (const close of closers.splice(0).reverse()) await close();
  };
  try {
    const database = await openDatabase(settings.database);
    closers.push(() => database.close());
    const catalogue = { database, work: new Work(), keyId: null };
    if (examples) await addExamples(catalogue);
    await refreshSummaries(catalogue);

    const workers = new Workers();
    closers.push(() => workers.close());
    const services: Services = {
      settings,
      database,
      workers,
      log: pino({ level: settings.logLevel }, process.stderr),
    };
    const apollo = createApollo(createSchema(), services);
    await apollo.start();
    closers.push(() => apollo.stop());

    const server = createServer(createApp(services, apollo));
    const url = await listen(server, settings);
    closers.push(() => drain(server));
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

import type { Logger } from 'pino';
import type { Catalogue } from '../catalogue/catalogue';
import type { Database } from '../database/database';
import { LIMITS } from '../limits';
import { Work } from '../work/work';
import type { Workers } from '../work/workers';
import type { Settings } from './settings';

/** What a running server's routes share. */
export interface Services {
  settings: Settings;
  database: Database;
  workers: Workers;
  log: Logger;
}

export const catalogueFor = ({ database, workers }: Services, keyId: string | null): Catalogue => ({
  database,
  keyId,
  work: new Work(workers, LIMITS.searchNodesPerRequest),
});

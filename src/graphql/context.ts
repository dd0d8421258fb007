import DataLoader from 'dataloader';
import type { Catalogue, StoredDevice } from '../catalogue/catalogue';
import { findDevices } from '../catalogue/read-devices';
import { findRevisions, listRevisions, type PageRequest, type RevisionKey } from '../catalogue/revisions';
import { readSummaries } from '../catalogue/stored-summaries';
import { findWhatIfs, listWhatIfs } from '../catalogue/what-ifs';

// No cache: a later mutation of one request must see what an earlier one wrote.
const batched = <Key, Value>(load: (keys: readonly Key[]) => Promise<Value[]>): DataLoader<Key, Value> =>
  new DataLoader(load, { cache: false });

/** What one request's resolvers share. The loaders turn a query per row into a query per list. */
export function createContext(catalogue: Catalogue, origin: string) {
  const { database } = catalogue;
  return {
    catalogue,
    /** Where the client reached this server, for the URLs that it is given. */
    origin,
    devices: batched((ids: readonly string[]) => findDevices(database, ids)),
    summaries: batched((devices: readonly StoredDevice[]) => readSummaries(catalogue, devices)),
    revisions: batched((keys: readonly RevisionKey[]) => findRevisions(database, keys)),
    revisionPages: batched((requests: readonly PageRequest[]) => listRevisions(database, requests)),
    whatIfs: batched((ids: readonly string[]) => findWhatIfs(database, ids)),
    whatIfPages: batched((requests: readonly PageRequest[]) => listWhatIfs(database, requests)),
  };
}

export type Context = ReturnType<typeof createContext>;

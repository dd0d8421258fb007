import { openDatabase, type Database } from '../database/database';
import { readDatabaseLocation } from '../server/settings';

/** Opens the catalogue that `serve` would, sharing an embedded one with any server that is running. */
export async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  const opening = openDatabase(readDatabaseLocation(process.env));
  // An open transaction rolls back; without this, an embedded PostgreSQL would be left running.
  const abandon = (): void =>
    void opening.then((database) => database.abandon()).finally(() => process.exit(130));
  process.once('SIGINT', abandon).once('SIGTERM', abandon);
  const database = await opening;
  try {
    return await work(database);
  } finally {
    await database.close();
  }
}

import type { Database } from '../database/database';
import { refuse } from '../exposure/user-error';
import { isId, type StoredDevice, type Transaction } from './catalogue';

export const DEVICE_COLUMNS = 'd.id, d.revision, d.archived, d."createdAt", d."updatedAt", r.description';

/** The newest revision holds the whole description, so a read is one row and never sees half a write. */
export const WITH_DESCRIPTION = 'JOIN "Revision" r ON r."deviceId" = d.id AND r.number = d.revision';

const SELECT = `SELECT ${DEVICE_COLUMNS} FROM "Device" d ${WITH_DESCRIPTION}`;

/** Those of the devices that exist, in order of id. */
export const readDevices = (transaction: Transaction, ids: readonly string[]): Promise<StoredDevice[]> =>
  transaction.$queryRawUnsafe(`${SELECT} WHERE d.id = ANY($1::uuid[]) ORDER BY d.id`, ids);

/** The most frequent read, so it goes to the pool as a prepared statement. */
export async function findDevices(
  { pool }: Database,
  ids: readonly string[],
): Promise<(StoredDevice | null)[]> {
  const valid = ids.filter(isId);
  const { rows } = await pool.query<StoredDevice>(
    valid.length === 1
      ? { name: 'device', text: `${SELECT} WHERE d.id = $1`, values: valid }
      : { text: `${SELECT} WHERE d.id = ANY($1::uuid[])`, values: [valid] },
  );
  return ids.map((id) => rows.find((row) => row.id === id) ?? null);
}

export async function requireDevice(database: Database, id: string, argument = 'id'): Promise<StoredDevice> {
  const [device] = await findDevices(database, [id]);
  return device ?? refuse('NOT_FOUND', [argument], 'No device has this id.');
}

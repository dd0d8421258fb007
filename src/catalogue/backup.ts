import type { Database } from '../database/database';
import type { Prisma } from '../database/generated/client';
import { refuse } from '../exposure/user-error';
import { linesOf } from '../importing/export-stream';
import { VERSION } from '../package-root';
import { Meter } from '../work/meter';
import { inTransaction, type StoredDevice, type Transaction } from './catalogue';
import { announce, announceKeyChange } from './events';
import { analyse, preferIndexes } from './import';
import { deviceRow } from './rows';
import { summariseAll } from './summaries';
import { insertParts, insertRows } from './write';

// A backup holds only what cannot be recomputed, as lines of JSON, so it does not depend on PostgreSQL's version.
const HEADER = { format: 'farfield-backup', formatVersion: 1 };
const BATCH = 200;

/** In this order, each row comes after those that it refers to. */
const QUERIES = {
  key: 'SELECT * FROM "ApiKey" ORDER BY id',
  device: `SELECT d.id, d.revision, d.archived, d."createdAt", d."updatedAt", r.description
    FROM "Device" d JOIN "Revision" r ON r."deviceId" = d.id AND r.number = d.revision ORDER BY d.id`,
  revision: 'SELECT * FROM "Revision" ORDER BY "deviceId", number',
  whatIf: 'SELECT * FROM "WhatIf" ORDER BY id',
};

type Kind = keyof typeof QUERIES;
export type Counts = Record<Kind, number>;

const noCounts = (): Counts => ({ key: 0, device: 0, revision: 0, whatIf: 0 });

/** One snapshot, so writes may go on meanwhile. */
export async function* backUp(
  { pool }: Database,
  onProgress: (counts: Counts) => void,
): AsyncGenerator<string> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    yield `${JSON.stringify({ ...HEADER, writtenBy: VERSION })}\n`;
    const counts = noCounts();
    for (const [kind, query] of Object.entries(QUERIES) as [Kind, string][]) {
      await client.query(
        `DECLARE "${kind}" NO SCROLL CURSOR FOR SELECT row_to_json(item)::text AS json FROM (${query}) item`,
      );
      for (let fetched = BATCH; fetched === BATCH;) {
        const { rows } = await client.query<{ json: string }>(`FETCH ${BATCH} FROM "${kind}"`);
        counts[kind] += fetched = rows.length;
        yield rows.map(({ json }) => `["${kind}",${json}]\n`).join('');
        onProgress(counts);
      }
    }
    yield `${JSON.stringify(['end', counts])}\n`;
  } finally {
    client.release(true);
  }
}

const TABLES: Record<Exclude<Kind, 'device'>, Prisma.ModelName> = {
  key: 'ApiKey',
  revision: 'Revision',
  whatIf: 'WhatIf',
};

async function insert(transaction: Transaction, kind: Kind, rows: object[]): Promise<void> {
  if (kind !== 'device') return insertRows(transaction, TABLES[kind], rows);
  const devices = (rows as StoredDevice[]).map((device) => ({
    ...device,
    summaries: summariseAll(device.description, new Meter()),
  }));
  await insertRows(transaction, 'Device', devices.map(deviceRow));
  await insertParts(transaction, devices);
}

const refuseBackup = (message: string): never => refuse('UNREADABLE', [], message);

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return refuseBackup('This is not a Farfield backup, or it is damaged.');
  }
}

/** Into an empty catalogue, whole or not at all. */
export function restore(
  database: Database,
  chunks: AsyncIterable<string>,
  onProgress: (counts: Counts) => void,
): Promise<Counts> {
  return inTransaction(database, async (transaction) => {
    await transaction.$executeRaw`LOCK "Device", "ApiKey" IN EXCLUSIVE MODE`;
    if ((await transaction.device.findFirst()) || (await transaction.apiKey.findFirst())) {
      refuse(
        'IN_USE',
        [],
        'The catalogue is not empty. Restore into a new FARFIELD_DATA_DIR or an empty database.',
      );
    }
    await preferIndexes(transaction);
    const lines = linesOf(chunks);
    const header = parseLine(String((await lines.next()).value)) as Partial<typeof HEADER> | null;
    if (header?.format !== HEADER.format) refuseBackup('This is not a Farfield backup.');
    if (header?.formatVersion !== HEADER.formatVersion)
      refuseBackup('The backup was written by a newer release of Farfield.');

    const counts = noCounts();
    let [batch, batchKind, promised] = [[] as object[], 'key' as Kind, ''];
    for await (const line of lines) {
      if (line === '') continue;
      const [kind, row] = parseLine(line) as [Kind | 'end', object];
      if (kind !== batchKind || batch.length === BATCH) {
        await insert(transaction, batchKind, batch);
        counts[batchKind] += batch.length;
        batch = [];
        onProgress(counts);
      }
      if (kind === 'end') promised = JSON.stringify(row);
      else {
        batchKind = kind;
        batch.push(row);
      }
    }
    if (promised !== JSON.stringify(counts)) refuseBackup('The backup is cut short.');
    await analyse(transaction);
    await announce(transaction, 'everything');
    await announceKeyChange(transaction);
    return counts;
  });
}

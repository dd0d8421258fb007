import { ENGINE_VERSION } from '../exposure/assessment';
import { RULE_SET_IDS } from '../exposure/rules/rule-set';
import { inTransaction, type Catalogue, type StoredDevice } from './catalogue';
import { readDevices } from './read-devices';
import { summaryRows } from './rows';
import { summariesTask, type Summary } from './summaries';
import { insertRows } from './write';

const REFRESH_BATCH = 200;

/** Each device's summaries, in the order of the rule sets. Any that are not current are recomputed. */
export async function readSummaries(
  { database, work }: Catalogue,
  devices: readonly StoredDevice[],
): Promise<Summary[][]> {
  const rows = await database.prisma.summary.findMany({
    where: { deviceId: { in: devices.map(({ id }) => id) }, engineVersion: ENGINE_VERSION },
    orderBy: { ruleSet: 'asc' },
  });
  return Promise.all(
    devices.map(async ({ id, revision, description }) => {
      const stored = rows.filter((row) => row.deviceId === id && row.revision === revision);
      return stored.length === RULE_SET_IDS.length
        ? stored
        : (await work.quickly(summariesTask, [description]))[0];
    }),
  );
}

/** Recomputes what an older engine stored. Lists call it first, as an older server may still be writing. */
export async function refreshSummaries({ database, work }: Catalogue): Promise<void> {
  for (;;) {
    const { rows } = await database.pool.query<{ id: string }>(
      'SELECT "deviceId" AS id FROM "Summary" WHERE "engineVersion" < $1 ORDER BY "engineVersion" LIMIT $2',
      [ENGINE_VERSION, REFRESH_BATCH],
    );
    if (rows.length === 0) return;
    const ids = [...new Set(rows.map(({ id }) => id))];
    await inTransaction(database, async (transaction) => {
      await transaction.$executeRaw`SELECT FROM "Device" WHERE id = ANY(${ids}::uuid[]) ORDER BY id FOR NO KEY UPDATE`;
      const devices = await readDevices(transaction, ids);
      const summaries = await work.run(
        summariesTask,
        devices.map((device) => device.description),
      );
      await transaction.summary.deleteMany({ where: { deviceId: { in: ids } } });
      await insertRows(
        transaction,
        'Summary',
        devices.flatMap((device, d) => summaryRows(device, summaries[d])),
      );
    });
  }
}

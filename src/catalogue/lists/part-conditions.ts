import type { Database } from '../../database/database';
import { Prisma } from '../../database/generated/client';
import { keyOf } from '../catalogue';

const { sql, raw } = Prisma;

const MOST_USES_SORTED = 20_000;

/**
 * Conditions that the device `d` has these parts. The planner would walk the sort's index until a page is full, and
 * products with one part have like margins and names, so that can be a long way. A rare part's uses are fetched first.
 */
export async function partConditions(
  { prisma }: Database,
  parts: { antennaPartNumber?: string; modulePartNumber?: string },
): Promise<Prisma.Sql[]> {
  const conditions: Prisma.Sql[] = [];
  for (const [table, partNumber] of [
    ['"Antenna"', parts.antennaPartNumber],
    ['"Radio"', parts.modulePartNumber],
  ] as const) {
    if (!partNumber) continue;
    const uses = sql`FROM ${raw(table)} u WHERE u."partNumberKey" = ${keyOf(partNumber)}`;
    const beyond = await prisma.$queryRaw<unknown[]>`SELECT 1 ${uses} OFFSET ${MOST_USES_SORTED} LIMIT 1`;
    conditions.push(
      beyond.length === 0
        ? sql`d.id = ANY(ARRAY(SELECT u."deviceId" ${uses}))`
        : sql`EXISTS (SELECT ${uses} AND u."deviceId" = d.id)`,
    );
  }
  return conditions;
}

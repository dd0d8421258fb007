import { fromDb, tidy, toDb } from '../../exposure/units';
import { slotsOfCredit } from '../vocabulary/technologies';
import type { Cell, Source } from './cell';
import type { Gain } from './gain';
import { readStatements } from './power';

const mwOf = (cell: Cell): number => Math.max(...readStatements([cell]).map(({ amount }) => amount.base));

/** Without a "total power" that is the row's other power times its gain, where the printed result shows it to be the EIRP. */
export function withoutRadiatedTotal(source: Source, cells: Cell[], { chains }: Gain): Cell[] {
  const total = cells.find(({ column }) => /^total power\b/i.test(column.heading));
  const [power, ...others] = cells.filter((cell) => cell !== total);
  if (!total || !power || others.length > 0 || chains.length !== 1) return cells;
  if (power.meaning.chain !== undefined || power.meaning.traits.has('perChain')) return cells;
  const isProduct = Math.abs(mwOf(total) / mwOf(power) / fromDb(chains[0].gainDbi) - 1) < 0.001;
  if (!isProduct || !source.otherReading('total with the gain')) return cells;
  total.assume('RADIATED_TOTAL', "it includes the gain, as the table's result shows.");
  return [power];
}

/** The 3 dB of four slots may as well lie between a measured power and its tune-up power. */
const isCredit = (share: number): boolean => share < 0.45 && slotsOfCredit(toDb(share)) !== undefined;

/** Of a GSM row with a second power that is its first less a credit for slots, where the printed result follows from that. */
export function frameDutyCycle(source: Source, burstMw: number): number | undefined {
  const average = source
    .cells('CONDUCTED_POWER')
    .find((cell) => mwOf(cell) < burstMw && isCredit(mwOf(cell) / burstMw));
  if (!average || !source.otherReading('frame average')) return undefined;
  average.assume('DUTY_IMPLIED', "it is the average over a GSM frame, as the table's result shows.");
  return tidy(mwOf(average) / burstMw);
}

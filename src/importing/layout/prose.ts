import { tidy } from '../../exposure/units';
import type { Entry } from '../ledger/scan';
import type { Log } from '../log';
import { isRuleTable, setsOutRule } from '../vocabulary/sentences';
import { frequencyColumn, SEVERAL_BANDS } from './band-names';
import { joinedColumn } from './joined-values';
import type { Table } from './table';

const MOST_BANDS = 6;
/** Where the rows of the rules' own tables begin and end. */
const RULE_EDGES_MHZ = [0.1, 0.3, 1.34, 3, 10, 30, 100, 300, 400, 1500, 2000, 6000, 10_000, 100_000, 300_000];

const isOfProduct = ({ sentence, headings, caption }: Entry): boolean =>
  !setsOutRule(sentence) && !isRuleTable(headings, caption);

const wordsOf = ({ label, lead, trail }: Entry): string =>
  `${label} ${lead.slice(-60)} ${trail}`.toLowerCase();

const isRadiated = (entry: Entry): boolean =>
  /\be\.?i?\.?r\.?p\b|radiated/i.test(
    `${wordsOf(entry)} ${entry.sentence.length < 100 ? entry.sentence : ''}`,
  );

/** A calculation that has no table, as a mode for each band that it names, with the highest power about that band. */
export function tableOfProse(figures: Entry[], log: Log): Table | undefined {
  const own = figures.filter(isOfProduct);
  const bands: { first: Entry; lowMHz: number; highMHz: number }[] = [];
  const frequencies = own
    .filter((entry) => entry.unit?.dimension === 'frequency' && !/bandwidth|spacing/.test(wordsOf(entry)))
    .map((entry) => ({ entry, mhz: tidy(entry.unit!.toBase(entry.value)) }))
    .filter(({ mhz }) => mhz > 0 && !RULE_EDGES_MHZ.includes(mhz));
  for (const { entry, mhz } of frequencies.sort((a, b) => a.mhz - b.mhz)) {
    const last = bands.at(-1);
    if (last && mhz / last.lowMHz < SEVERAL_BANDS) last.highMHz = mhz;
    else bands.push({ first: entry, lowMHz: mhz, highMHz: mhz });
  }
  if (bands.length === 0 || bands.length > MOST_BANDS) return undefined;

  const table: Table = {
    columns: [],
    records: bands.map(({ first }) => ({ place: first.place })),
    position: 0,
    skipped: [],
    misaligned: [],
    isWorkedOut: true,
    isProse: true,
  };
  table.columns.push(frequencyColumn(table, bands));
  const powers = own.filter(
    (entry) =>
      entry.unit?.dimension === 'power' &&
      !/limit|threshold|exclusion level|[<≤] ?$|sensitiv|supply|consum/.test(wordsOf(entry)),
  );
  const conducted = powers.filter((entry) => !isRadiated(entry));
  const hasGain = own.some(({ unit }) => unit?.dimension === 'gain');
  const radiated = powers.filter(isRadiated);
  const kind = radiated.some(({ sentence }) => /\be\.?r\.?p\b/i.test(sentence)) ? 'ERP' : 'EIRP';
  const power =
    hasGain && conducted.length > 0
      ? joinedColumn(table, 'Conducted power', conducted, true, log)
      : joinedColumn(table, kind, radiated, true, log);
  return power && !power.cells.includes('-') ? { ...table, columns: [...table.columns, power] } : undefined;
}

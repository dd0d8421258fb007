import type { FrequencyRange } from '../exposure/device/device';
import { InputError, refuse } from '../exposure/user-error';
import { looksNumeric, parseFigures, type DecimalMark } from './figures';
import type { Layout } from './layout/find-tables';
import { columnOf, type Entry } from './layout/labels';
import { distinct, has, listsModes, type Table } from './layout/table';
import { errorAt, pathOf, quote, type Log } from './log';
import type { ImportOptions } from './options';
import { inWords, POWERS, type Quantity } from './quantities';
import { readFrequency } from './reading/frequency';
import { TableReader } from './reading/read-table';
import type { Row } from './reading/row';

const STATABLE: readonly Quantity[] = [
  'DEVICE',
  'MANUFACTURER',
  'MODEL',
  'FCC_ID',
  'POPULATION',
  'REFLECTION',
  'FREQUENCY',
  'GAIN',
  'DISTANCE',
  'MEASURING_DISTANCE',
  'TOLERANCE',
  'CABLE_LOSS',
  'DUTY_CYCLE',
  'ANTENNA_COUNT',
];
const MOST_TABLES = 2000;

const textOf = ({ values }: Entry): string => [...values.values()][0];

/** The statements nearest above a table; failing those, the ones after the last table. Readers take the strictest. */
function statedFor(table: Table, quantity: Quantity, { stated, tables }: Layout): Entry[] {
  const all = stated.filter(
    ({ meaning, values }) =>
      meaning.quantity === quantity && distinct([...values.values()]).filter(looksNumeric).length <= 1,
  );
  const last = all.findLast(({ position }) => position < table.position);
  const since =
    last && (tables.findLast((other) => other.position < last.position && listsModes(other))?.position ?? -1);
  const near = last ? all.filter(({ position }) => position > since! && position <= last.position) : all;
  const isUsable = (entry: Entry): boolean =>
    !/^(POPULATION|REFLECTION)$/.test(quantity) || textOf(entry).length < 40;
  return [
    ...new Map(near.filter(isUsable).map((entry) => [`${entry.heading} ${textOf(entry)}`, entry])).values(),
  ].slice(0, 20);
}

/** Adds a column for each value that stands outside the table and that it lacks. */
function completed(table: Table, layout: Layout, log: Log): Table {
  const columns = [...table.columns];
  const places = table.records.map(() => -1);
  const givesDistance = columns.some(({ meaning }) => meaning.quantity === 'POWER_DENSITY' && meaning.atCm);
  for (const quantity of new Set([...STATABLE, ...layout.given.map(({ meaning }) => meaning.quantity)])) {
    const given = layout.given.filter(({ meaning }) => meaning.quantity === quantity);
    if (has(table, quantity)) {
      if (given.length > 0)
        log.assume(
          'VALUE_UNUSED',
          `The table has its own ${inWords(quantity)}, so the value given for it was not used.`,
        );
      continue;
    }
    for (const entry of given.length > 0
      ? given
      : quantity === 'DISTANCE' && givesDistance
        ? []
        : statedFor(table, quantity, layout)) {
      const values = new Map([[[...entry.values.keys()][0], textOf(entry)]]);
      columns.push({
        ...columnOf({ ...entry, values }, places),
        cells: places.map(() => textOf(entry)),
        meaning: { ...entry.meaning, chain: undefined },
      });
      if (given.length === 0 && parseFigures(textOf(entry)).shape.startsWith('n')) {
        log.assume(
          'STATED_OUTSIDE',
          `${quote(`${entry.heading}: ${textOf(entry)}`)}, outside the table, was applied to its modes.`,
          entry.place,
        );
      }
    }
  }
  return { ...table, columns };
}

const isSelfContained = (table: Table): boolean =>
  !table.isAside && listsModes(table) && has(table, 'GAIN', 'EIRP', 'ERP', 'FIELD_STRENGTH');

const rank = (table: Table): number => (isSelfContained(table) ? 0 : table.isAside ? 2 : 1);

function isCovered(reader: TableReader, known: FrequencyRange[]): boolean {
  try {
    return reader.table.records.every((_, record) => {
      const { lowMHz, highMHz } = readFrequency(reader.source(record, () => undefined));
      return known.some((range) => range.lowMHz * 0.95 <= highMHz && range.highMHz * 1.05 >= lowMHz);
    });
  } catch (error) {
    if (error instanceof InputError) return reader.table.isAside ?? false;
    throw error;
  }
}

function refuseWithoutTable(tables: Table[]): never {
  const nearest = tables.find((table) => has(table, 'FREQUENCY', ...POWERS)) ?? tables.at(0);
  if (!nearest)
    return refuse(
      'UNREADABLE',
      [],
      'No table with a frequency and a power was found. Cells must be separated by tabs, commas, semicolons or at least two spaces.',
    );
  const missing = [has(nearest, 'FREQUENCY') ? '' : 'a frequency', has(nearest, ...POWERS) ? '' : 'a power']
    .filter(Boolean)
    .join(' or ');
  const headings = nearest.columns
    .slice(0, 30)
    .map(({ heading, label }) => `${quote(heading)} (${label})`)
    .join(', ');
  throw new InputError([
    errorAt(
      'REQUIRED',
      nearest.records[0].place,
      `no column was recognised as ${missing}. Say what the columns mean: ${headings}.`,
    ),
  ]);
}

export interface ReadTable {
  /** Counted from 1, among the tables that have a power. */
  number: number;
  table: Table;
  rows: Row[];
}

/**
 * Reads every table of modes into `read`. One without gains of its own, such as a table of measured
 * powers, is passed over only if the others have modes at all of its frequencies.
 */
export function readTables(layout: Layout, options: ImportOptions, log: Log, read: ReadTable[]): void {
  const numbered = layout.tables.filter((table) => has(table, ...POWERS));
  if (numbered.length > MOST_TABLES) refuse('TOO_LARGE', [], `The file has more than ${MOST_TABLES} tables.`);
  if ((options.table ?? 0) > numbered.length)
    refuse('OUT_OF_RANGE', ['options', 'table'], `The file has ${numbered.length} tables with a power.`);
  const mark = options.decimalMark && ({ POINT: '.', COMMA: ',' }[options.decimalMark] as DecimalMark);
  const chosen = options.table ? [numbered[options.table - 1]] : numbered;
  const known = new Map<string, FrequencyRange>();

  for (const original of chosen.toSorted((a, b) => rank(a) - rank(b))) {
    const passOver = (why: string): void =>
      log.assume(
        'TABLE_IGNORED',
        `The table at ${pathOf(original.records[0].place).join(', ')} was ignored: ${why}.`,
      );
    const isSecondary = original.isAside
      ? read.length > 0
      : chosen.some(isSelfContained) && !isSelfContained(original);
    if (
      isSecondary &&
      (!listsModes(original) || isCovered(new TableReader(original, mark), [...known.values()]))
    ) {
      passOver(listsModes(original) ? 'fuller tables cover its frequencies' : 'it has no frequencies');
      continue;
    }
    const table = completed(original, layout, log);
    if (!listsModes(table)) {
      passOver('it has no frequencies');
      continue;
    }
    const entry: ReadTable = { number: numbered.indexOf(original) + 1, table, rows: [] };
    read.push(entry);
    for (const place of table.misaligned) {
      log.attempt(() => {
        throw new InputError([
          errorAt(
            'AMBIGUOUS',
            place,
            'its cells do not line up with the headings. Is a cell missing, or a decimal comma outside quotation marks?',
          ),
        ]);
      });
    }
    for (const { place } of table.skipped)
      log.assume('ROW_IGNORED', 'A row without a power was not read as a mode.', place);
    entry.rows = new TableReader(table, mark).rows(log);
    for (const row of entry.rows) known.set(`${row.lowMHz} ${row.highMHz}`, row);
  }
  if (read.length === 0) {
    read.push(...layout.tables.slice(0, 5).map((table, t) => ({ number: t + 1, table, rows: [] })));
    refuseWithoutTable(layout.tables);
  }
  read.sort((a, b) => a.number - b.number);
}

import { refuse } from '../../exposure/user-error';
import type { Sheet } from '../formats/sheet';
import { recognise } from '../headings';
import type { ImportOptions } from '../options';
import { blocksOf, entriesOf, tableOfBlock, type Entry } from './labels';
import { RowLayout } from './rows';
import { listsModes, Recogniser, type Table } from './table';

export interface Layout {
  /** Every table with records, in the file's order, whether or not it lists modes. */
  tables: Table[];
  /** Values that stand outside the tables, such as a gain above one. */
  stated: Entry[];
  /** Values that the user gave. */
  given: Entry[];
}

export function findTables(sheets: Sheet[], options: ImportOptions): Layout {
  const recogniser = new Recogniser(options.columns);
  const [tables, entries] = [[] as Table[], [] as Entry[]];
  let position = 0;
  for (const sheet of sheets) {
    const layout = new RowLayout(sheet, recogniser, position);
    const found = layout.tables().filter(({ records }) => records.length > 0);
    // Where no row table lists modes, what looked like one may be labels after all.
    const used = found.some(listsModes) ? layout.used : new Set<number>();
    for (const table of found) tables.push(table);
    for (const entry of entriesOf(sheet, used, recogniser, position)) entries.push(entry);
    position += sheet.rows.length;
  }

  const hasRowTable = tables.some(listsModes);
  const stated: Entry[] = [];
  for (const block of blocksOf(entries)) {
    const table = tableOfBlock(block);
    // Beside a table of modes, single values describe the product rather than one more mode.
    if (listsModes(table) && (table.records.length > 1 || !hasRowTable)) tables.push(table);
    else for (const entry of block) stated.push(entry);
  }
  const [unused] = recogniser.unused;
  if (unused)
    refuse(
      'UNKNOWN_NAME',
      ['options', 'columns', options.columns.indexOf(unused), 'column'],
      `The file has no column "${unused.column}".`,
    );

  const given = options.values.map(({ quantity, text }) => ({
    heading: 'given value',
    meaning: { ...recognise(''), quantity },
    place: { sheet: 'options', row: options.values.findIndex((value) => value.quantity === quantity) },
    position: 0,
    values: new Map([[0, text]]),
  }));
  return { tables: tables.sort((a, b) => a.position - b.position), stated, given };
}

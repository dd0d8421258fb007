import type { FrequencyRange } from '../../exposure/device/device';
import { tidy } from '../../exposure/units';
import type { Entry } from '../ledger/scan';
import { isRuleTable, setsOutRule } from '../vocabulary/sentences';
import { parseFigures } from '../vocabulary/figures';
import { IGNORED } from '../vocabulary/headings';
import { bandsIn, usualBandOf } from '../vocabulary/technologies';
import { unitOf } from '../vocabulary/units';
import { textsOf, type Column, type Table } from './table';

/** "Lowest (2402 MHz)". Beside any other name, such a figure may be only the band's round one. */
const CHANNEL = /\b(?:low\w*|mid\w*|high\w*|ch(?:annel)? ?\d{0,3}) ?[(:/_] ?(\d{3,4}(?:\.\d+)?) ?mhz\)?$/i;

function bandOf(texts: string[], isEuropean: boolean): FrequencyRange | undefined {
  const channel = CHANNEL.exec(texts[0]);
  if (channel) return spanOf([Number(channel[1])]);
  const bands = [texts[0], texts.join(' ')].map(bandsIn).find(({ length }) => length > 0) ?? [];
  if (bands.length === 0) return texts.map((text) => usualBandOf(text, isEuropean)).find(Boolean);
  return {
    lowMHz: Math.min(...bands.map(({ lowMHz }) => lowMHz)),
    highMHz: Math.max(...bands.map(({ highMHz }) => highMHz)),
  };
}

const spanOf = (values: number[]): FrequencyRange => ({
  lowMHz: Math.min(...values),
  highMHz: Math.max(...values),
});

/** By a mode's name, the frequencies at which other tables list it. */
function listedBands(tables: readonly Table[]): Map<string, FrequencyRange> {
  const bands = new Map<string, FrequencyRange>();
  for (const table of tables) {
    const column = table.columns.find(({ meaning }) => meaning.quantity === 'FREQUENCY' && !meaning.isWeak);
    column?.cells.slice(0, 1000).forEach((text, record) => {
      const values = parseFigures(text).figures.flatMap(
        ({ value, mayBeThousands, unit = column.meaning.unit }) =>
          unit?.dimension === 'frequency' && (!mayBeThousands || unit.symbol === 'GHz')
            ? unit.toBase(value)
            : [],
      );
      for (const name of values.length > 0 ? textsOf(table, record, 'MODE') : []) {
        const known = bands.get(name);
        bands.set(name, spanOf([...values, ...(known ? [known.lowMHz, known.highMHz] : [])]));
      }
    });
  }
  return bands;
}

/** Frequencies from the names of the modes. Undefined if no name gives one. */
export function bandColumn(
  table: Table,
  isEuropean: boolean,
  others: readonly Table[] = [],
): Column | undefined {
  const listed = listedBands(others);
  const bands = table.records.map(
    ({ title = '' }, record) =>
      bandOf([textsOf(table, record, 'MODE', 'RADIO').join(' '), title, table.caption ?? ''], isEuropean) ??
      listed.get(textsOf(table, record, 'MODE')[0]),
  );
  return bands.some(Boolean) ? frequencyColumn(table, bands) : undefined;
}

/** Wider than any one band. */
export const SEVERAL_BANDS = 1.2;

/** For a table that names no band, the one that the text around it keeps to. */
export function bandInText(table: Table, figures: Entry[]): Column | undefined {
  const values = figures
    .filter(
      ({ unit, sentence, headings, caption }) =>
        unit?.dimension === 'frequency' &&
        !setsOutRule(sentence) &&
        !isRuleTable(headings, caption) &&
        !/limit is|bandwidth|spacing/i.test(sentence),
    )
    .map(({ unit, value }) => tidy(unit!.toBase(value)));
  if (values.length === 0) return undefined;
  const band = spanOf(values.slice(0, 1000));
  return band.lowMHz > 0 && band.highMHz / band.lowMHz < SEVERAL_BANDS
    ? frequencyColumn(
        table,
        table.records.map(() => band),
      )
    : undefined;
}

export function frequencyColumn(table: Table, bands: (FrequencyRange | undefined)[]): Column {
  return {
    label: 'inferred',
    isDerived: true,
    heading: 'Frequency',
    meaning: { ...IGNORED, quantity: 'FREQUENCY', unit: unitOf('mhz') },
    cells: bands.map((band) => (band ? `${band.lowMHz}-${band.highMHz}` : '-')),
    placeOf: (record) => table.records[record].place,
  };
}

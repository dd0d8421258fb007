import type { FrequencyRange } from '../../exposure/device/device';
import { tidy } from '../../exposure/units';
import type { Entry } from '../ledger/scan';
import type { Log, Place } from '../log';
import { isRuleTable, setsOutRule } from '../vocabulary/sentences';
import { parseFigures } from '../vocabulary/figures';
import { IGNORED } from '../vocabulary/headings';
import { bandsIn, technologiesIn, usualBandOf } from '../vocabulary/technologies';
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
  const first = bands.findIndex(Boolean);
  if (first < 0) return undefined;
  // In pasted text, a name that is merged over several rows stands beside the middle one.
  const names = table.columns.filter(({ meaning }) => meaning.quantity === 'MODE' && !meaning.isWeak);
  if (names.length > 0 && names.every(({ cells }) => !cells.slice(0, first).some(Boolean)))
    bands.fill(bands[first], 0, first);
  return frequencyColumn(table, bands);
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

const NAMES_LOWER_BAND = /\bsub[- ]?(1 ?)?g|\b[uv]hf\b|\b(315|43\d|86\d|9[0-2]\d) ?m/i;

/** The band of a file that names only Bluetooth, or only Wi-Fi. Other technologies have bands far apart. */
export function bandNamedIn(text: string, place: Place, log: Log): FrequencyRange | undefined {
  if (NAMES_LOWER_BAND.test(text)) return undefined;
  const [technology, ...others] = technologiesIn(text);
  const bands = bandsIn(text);
  if (others.length > 0 || bands.length > 1 || !/^(Bluetooth|Wi-Fi)$/.test(technology)) return undefined;
  log.assume('BAND_FROM_NAME', `No frequency is printed, so the band is that of ${technology}.`, place);
  return bands.at(0) ?? usualBandOf(text, false);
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

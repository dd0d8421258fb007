import type { Sheet } from '../formats/sheet';
import { figuresInText, parseFigures } from '../vocabulary/figures';
import { recognise, type Meaning } from '../vocabulary/headings';
import { bandsIn, technologiesIn } from '../vocabulary/technologies';
import { DB, DBI, DBM, unitOf, type Unit } from '../vocabulary/units';

const USUAL_UNITS: Partial<Record<Meaning['quantity'], Unit>> = {
  GAIN: DBI,
  CONDUCTED_POWER: DBM,
  EIRP: DBM,
  ERP: DBM,
};

export function unitNamedBy(text: string): Unit | undefined {
  const { unit, quantity } = recognise(text);
  // Under "Antenna gain", a plain dB is a gain.
  return unit?.dimension === 'decibel' && quantity === 'GAIN' ? DBI : (unit ?? USUAL_UNITS[quantity]);
}

const LINES_AROUND = 2;
const LONGEST_TITLE_WORDS = 10;
const UNIT_NOTE = /(?:\bunits? ?(?:[:=]|is|are|in)?|\b(?:are|is|values?)(?: \w+)? in) ?(dB[imd]|mW)\b/i;

function unitInNote(line: string): Unit | undefined {
  const spelling = UNIT_NOTE.exec(line)?.[1];
  return spelling === undefined ? undefined : unitOf(spelling.toLowerCase());
}

function unitInTitle(line: string): Unit | undefined {
  if (line.split(' ').length > LONGEST_TITLE_WORDS || /supply|rating|limit|setting/i.test(line))
    return undefined;
  // "Antenna gain: 3 dBi" states a value, and is no title.
  if (figuresInText(line).some(({ unit }) => unit && unit.dimension !== 'frequency')) return undefined;
  const unit = unitNamedBy(line);
  return unit?.dimension === 'gain' || unit?.dimension === 'power' ? unit : undefined;
}

/** By the index of each table's first row, the unit of power or gain that the lines around it name. */
export function unitsAround(sheets: readonly Sheet[]): Map<string, Map<number, Unit | undefined>> {
  const found = new Map<string, Map<number, Unit | undefined>>();
  let above: string[] = [];
  let last: { units: Map<number, Unit | undefined>; row: number; linesSince: number } | undefined;
  for (const { name, rows } of sheets) {
    const units = new Map<number, Unit | undefined>();
    found.set(name, units);
    let isInTable = false;
    rows.forEach((cells, row) => {
      const first = cells.find(Boolean);
      if (cells.some((text) => text !== '' && text !== first)) {
        if (isInTable) return;
        units.set(row, above.map((line) => unitInNote(line) ?? unitInTitle(line)).findLast(Boolean));
        last = { units, row, linesSince: 0 };
        above = [];
        isInTable = true;
      } else if (first === undefined) isInTable = false;
      // A title that is merged across a table does not end it.
      else if (!isInTable || cells[0] !== cells[1]) {
        isInTable = false;
        above = [...above, first].slice(-LINES_AROUND);
        if (last && last.linesSince++ < LINES_AROUND)
          last.units.set(last.row, unitInNote(first) ?? last.units.get(last.row));
      }
    });
  }
  return found;
}

const COUNTS_OR_NAMES =
  /^(ch|chan\w*|no|nr|item|index|id|ant|antenna|chain|port|set|band|qty|quantity|rev|version|class)\b\W*(no|number|id|index)?\W*$|#$|freq|rate|mcs|bandwidth|\bbw\b|\brb\b|slots?$|setting|model|part|serial|date|vswr|impedance|duty|loss|length|limit|distance|temp|humid|volt|current/i;
/** Columns that divide a table's one quantity, and do not name another. */
const DIVISION =
  /^$|\b(low\w*|mid\w*|high\w*|max\w*|min\w*|peak|typ\w*|nom\w*|target|av\w*|total|sum|value|level|result|main|aux|[sm]i[sm]o|cdd|[bq]psk|\d*qam)\b|\b(ch|channel|ant|antenna|chain|port) ?\d|^\d/i;
const HIGHEST_DECIBELS = 63;
export const LARGEST_TOLERANCE_DB = 6;

interface Surroundings {
  heading: string;
  label: string;
  headings: string;
  /** What the lines around its table name. */
  unit: Unit | undefined;
}

/** Of a number in a table that lists no modes. */
export function unitOfNumber(
  text: string,
  { heading, label, headings, unit }: Surroundings,
): Unit | undefined {
  const named = unitNamedBy(heading) ?? unitNamedBy(label);
  const isTolerance = [heading, label].some((each) => recognise(each).quantity === 'TOLERANCE');
  if (named && !(isTolerance && named === DBM)) return named;
  const { figures, shape } = parseFigures(text);
  const size = Math.abs(figures.at(0)?.value ?? Infinity);
  // A column called tolerance may hold the target with it: "12 ± 1".
  if (isTolerance) return size <= LARGEST_TOLERANCE_DB && !/^n\(?[±+]/.test(shape) ? DB : DBM;
  if (COUNTS_OR_NAMES.test(heading) || COUNTS_OR_NAMES.test(label)) return undefined;
  const isOfBand = bandsIn(heading).length > 0 || /\d ?[-–~] ?[\d.]+ ?[mg]hz$/i.test(heading);
  const isOfAntenna = /\bant(enna)?s?\b/i.test(headings) && !/power|ratio|mpe|density|limit/i.test(headings);
  const isTarget = /^target$/i.test(heading) && /toleran/i.test(headings);
  const isDivision = isOfBand || DIVISION.test(heading) || technologiesIn(heading).length > 0;
  const likely =
    (isDivision ? unit : undefined) ?? (isTarget ? DBM : isOfAntenna && isOfBand ? DBI : undefined);
  return likely?.isLog && size > HIGHEST_DECIBELS ? undefined : likely;
}

import { tidy } from '../../exposure/units';
import type { Sheet } from '../formats/sheet';
import type { Place } from '../log';
import { recognise } from '../vocabulary/headings';
import { normalise } from '../vocabulary/units';
import type { Column, Table } from './table';

const NUMBER = '\\d+(?:\\.\\d+)?';
const SPACE = '[ ()[\\]]{0,4}';

const TIMES = `${SPACE}[*x×·•]?${SPACE}`;
const POWER = `(?<![\\d.]|/${SPACE})(?<power>${NUMBER})${SPACE}(?:mw)?`;
const OVER_DISTANCE = `${SPACE}/${SPACE}(?<distance>${NUMBER})${SPACE}(?:mm)?`;
const FREQUENCY = `(?<frequency>${NUMBER})${SPACE}(?:(?<mega>mhz|/ ?1000)|ghz)?`;
const ROOT = `(?:√|sqrt)${SPACE}${FREQUENCY}`;
const EQUALS = `${SPACE}(?:[=≈]${SPACE}(?<value>${NUMBER})|[<≤] ?(?:3|7\\.5))`;

/** (P mW / d mm) × √f = value, however it is ordered and bracketed. */
const EXCLUSIONS = [
  `${POWER}${OVER_DISTANCE}${TIMES}${ROOT}${EQUALS}`,
  `${POWER}${TIMES}${ROOT}${OVER_DISTANCE}${EQUALS}`,
  `${POWER}${OVER_DISTANCE}${SPACE}[*x×·•]${SPACE}${FREQUENCY}${SPACE}\\^${SPACE}(?:0\\.5|1/2)${EQUALS}`,
].map((pattern) => new RegExp(pattern, 'g'));

/** With the root taken already, only the rest of the file says what the working is. */
const WITHOUT_ROOT = new RegExp(
  `${POWER}${SPACE}/${SPACE}(?<distance>[1-4]?\\d|50)(?:\\.0+)?${SPACE}(?:mm)?${SPACE}[*x×·•]${SPACE}(?<root>[0-2]\\.\\d{2,6})${EQUALS}(?![\\d.]* ?m?w ?/)`,
  'g',
);
const HAS_ROOT = /√|sqrt|\^ ?\(?(0\.5|1\/2)/i;

function gigahertzOf({ frequency, mega, root }: Partial<Record<string, string>>): string {
  if (root === undefined) return mega ? String(tidy(Number(frequency) / 1000)) : frequency!;
  // The highest frequency that rounds to this root is the strictest.
  return ((Number(root) + 0.5 * 10 ** (2 - root.length)) ** 2).toFixed(3);
}

const HEADINGS = ['Conducted power (mW)', 'Distance (mm)', 'Frequency (GHz)', 'Exclusion value'];

/** The SAR test exclusions that a file works out in its text, as a table. */
export function exclusionsInText(sheets: readonly Sheet[]): Table | undefined {
  const found: { place: Place; position: number; texts: string[] }[] = [];
  const hasRoot = (cells: string[]): boolean => cells.some((text) => HAS_ROOT.test(text));
  if (!sheets.some(({ rows }) => rows.some(hasRoot))) return undefined;
  let position = 0;
  for (const { name, rows } of sheets) {
    rows.forEach((cells, row) => {
      position++;
      if (!hasRoot(cells) && !cells.some((text) => /\/.{1,15}[*x×·•]/.test(text))) return;
      const line = normalise([...new Set(cells)].join(' ').slice(0, 2000));
      for (const { groups = {} } of [...EXCLUSIONS, WITHOUT_ROOT].flatMap((pattern) => [
        ...line.matchAll(pattern),
      ])) {
        const { value = '' } = groups;
        const texts = [groups.power, groups.distance, gigahertzOf(groups), value];
        found.push({ place: { sheet: name, row }, position, texts });
      }
    });
  }
  if (found.length === 0) return undefined;
  const columns = HEADINGS.map((heading, c): Column => ({
    label: `figure ${c + 1}`,
    heading,
    meaning: recognise(heading),
    cells: found.map(({ texts }) => texts[c]),
    placeOf: (record) => found[record].place,
  }));
  return {
    columns,
    records: found.map(({ place }) => ({ place })),
    position: found[0].position,
    skipped: [],
    misaligned: [],
    isAside: true,
    isWorkedOut: true,
  };
}

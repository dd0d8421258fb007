import type { Sheet } from '../formats/sheet';
import { bandsIn, technologiesIn, UNIT_NAME } from '../vocabulary/technologies';
import { distinct } from './table';

const LONGEST_CAPTION = 120;
const LONGEST_BAND_NAME = 30;
const FURTHEST_LINES = 3;

/** The nearest of the lines just above a table that names a technology or a unit, or failing that a band. */
export function captionAbove(sheet: Sheet, top: number, before: Sheet | undefined): string | undefined {
  const rows = [
    ...(top < FURTHEST_LINES && sheet.isInDocument && !before?.isInDocument
      ? (before?.rows.slice(-FURTHEST_LINES) ?? [])
      : []),
    ...sheet.rows.slice(Math.max(0, top - 2 * FURTHEST_LINES), top),
  ];
  let ofBand: string | undefined;
  for (const texts of rows
    .map(distinct)
    .filter(({ length }) => length > 0)
    .slice(-FURTHEST_LINES)
    .reverse()) {
    if (texts.length > 2 || texts.join(' ').length > LONGEST_CAPTION) break;
    const line = texts.join(' ');
    if (technologiesIn(line).length > 0 || UNIT_NAME.test(line)) return line;
    if (line.length < LONGEST_BAND_NAME && /ghz/i.test(line) && bandsIn(line).length === 1) ofBand ??= line;
  }
  return ofBand;
}

import { CsvError, parse } from 'csv-parse/sync';
import { LIMITS } from '../../limits';
import { looksNumeric } from '../vocabulary/figures';
import { recognise } from '../vocabulary/headings';
import { readAlignedText } from './aligned-text';
import { cleanCell, refuseFile, refuseSize, SheetBuilder, type Sheet } from './sheet';
import { readSpacedText } from './spaced-text';

const SPACES = 'spaces';
const SEPARATORS = ['\t', ';', ',', '|', SPACES];
const SAMPLE_CHARACTERS = 20_000;

/** Spreadsheets are kept from running a name as a formula by a leading apostrophe. */
const unguard = (text: string): string => text.replace(/^'(?='*[=+\-@])/, '');

function split(text: string, separator: string, visit: (cells: string[]) => void): void {
  const options = {
    delimiter: separator,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    max_record_size: 1_000_000,
  };
  parse(text, { ...options, on_record: (cells) => void visit(cells) });
}

/** In sentences a comma or semicolon is on few lines or sets no value apart, and has a space after it. */
function isProse(sample: string, separator: string): boolean {
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const parted = lines.filter((line) => line.includes(separator));
  const isSpaced = (line: string): boolean => /[,;]( |$)/.test(line) && !/[,;][^ \d]/.test(line);
  const hasSentences = lines.some((line) => line.split(/ [a-z]/).length > 6);
  const partsNoValue =
    parted.length > 0 &&
    parted.every(
      (line) =>
        !line
          .split(separator)
          .slice(1)
          .map(cleanCell)
          .some((cell) => looksNumeric(cell) && !cell.includes('=')),
    );
  const isRare = hasSentences && parted.length < lines.length / 2;
  return (isRare || partsNoValue) && parted.every(isSpaced) && !/[\t"]/.test(sample);
}

/** The right separator is the one that leaves headings and numbers in cells of their own. */
function bestSeparator(text: string): string {
  const sample = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, (quoted) => quoted.replace(/[\t;,|\n"]/g, ''));
  const scores = SEPARATORS.map((separator) => {
    const rows = sample
      .split('\n')
      .map((line) => line.split(separator === SPACES ? / {2,}/ : separator).map(cleanCell));
    const isClean = (cell: string): boolean =>
      !/[;|]/.test(cell) && (looksNumeric(cell) || recognise(cell).quantity !== 'IGNORE');
    // Splitting "Power: 20,5 dBm" at its comma is no gain.
    const cells = rows.filter((row) => row.length > 1 && !/[:=]\s*[-+]?\d+$/.test(row[0])).flat();
    return cells.filter(isClean).reduce((score, cell) => score + (looksNumeric(cell) ? 1 : 3), 0);
  });
  const commas = SEPARATORS.indexOf(',');
  // Decimal commas also split into clean numbers, so commas must win by a wide margin over a tab or semicolon.
  if (scores[0] + scores[1] > 0) scores[commas] /= 2;
  const best = SEPARATORS[scores.indexOf(Math.max(...scores))];
  return isProse(sample, best) ? SPACES : best;
}

/** CSV, TSV and pasted text. */
export function readDelimited(whole: string): Sheet[] {
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  for (let lines = 0, at = 0; (at = text.indexOf('\n', at) + 1) > 0;)
    if (++lines > LIMITS.rows) refuseSize('rows', LIMITS.rows);
  const spaced = declared ? undefined : readSpacedText(text);
  if (spaced) return spaced;
  const separator = declared?.[1] ?? bestSeparator(text);
  if (separator === SPACES) return readAlignedText(text);
  const builder = new SheetBuilder();
  const sheet = builder.add('');
  if (separator === ',') sheet.shifts = 'when longer';
  try {
    split(text, separator, (cells) => {
      builder.append(
        sheet,
        cells.map((cell) => unguard(cleanCell(cell))),
      );
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    refuseFile(
      `Row ${sheet.rows.length + 1} cannot be split into cells: ${error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : error.message.slice(0, 120)}.`,
    );
  }
  return builder.sheets;
}

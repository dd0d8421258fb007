import { looksNumeric, parseFigures } from '../figures';
import type { Sheet } from '../formats/sheet';
import { IGNORED } from '../headings';
import { FRACTION, PERCENT } from '../units';
import type { Printed } from './printed';

const WRITTEN_OUT = /\+[^=]{1,200}= ?(\d+[.,]\d+ ?%?) ?(?:[<>≤]|\\le|$)/;
const SUM_LABEL = /^(total|sum|worst[- ]case)\b.{0,40}\b(ratios?|sum)\b/i;

/** The first sum of ratios that a file prints: written out, as "a + b = c < 1", or beside a label. */
export function findPrintedSum(sheets: Sheet[]): Printed | undefined {
  for (const { name, rows } of sheets) {
    for (const [row, cells] of rows.entries()) {
      const first = cells.find(Boolean) ?? '';
      const written =
        first.length < 5000 && !/fraction/i.test(first) ? WRITTEN_OUT.exec(first)?.[1] : undefined;
      const text = written ?? (SUM_LABEL.test(first) ? cells.find(looksNumeric) : undefined);
      const figure = text === undefined ? undefined : parseFigures(text).figures.at(0);
      if (!figure || (figure.unit ?? PERCENT) !== PERCENT) continue;
      const unit = figure.unit ?? FRACTION;
      return {
        ...figure,
        unit,
        base: unit.toBase(figure.value),
        heading: 'Sum of ratios',
        place: { sheet: name, row },
        meaning: IGNORED,
      };
    }
  }
  return undefined;
}

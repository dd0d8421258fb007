import type { FrequencyRange } from '../../exposure/device/device';
import { tidy } from '../../exposure/units';
import { refuseMissing, type Cell, type Source } from './cell';

const HIGHEST_MHZ = 300_000;

const looksLikeGHz = (value: number): boolean =>
  (value >= 2.4 && value <= 2.5) || (value >= 4.9 && value <= 6);

function frequenciesIn(cell: Cell): number[] {
  // Under "Channel / Frequency", the first of two figures is the channel.
  const isPair = /^n(\/n|\(n\))$/.test(cell.shape) && /\bch(annel)?\.? ?[/(]/i.test(cell.column.heading);
  const { figures, shape } = isPair
    ? { figures: cell.figures.slice(1), shape: 'n' }
    : { figures: cell.figures, shape: cell.shape.replace(/^\((.*)\)$/, '$1') };
  if (!/^n([-~/,;&]?n)*$/.test(shape) && shape !== 'n±n') cell.refuse();
  // In "4.9 to 4.99 GHz" the last unit holds for both.
  const amounts = figures.map((figure, f) =>
    cell.amount(
      figure,
      figures.slice(f).find(({ unit }) => unit)?.unit ?? figures.find(({ unit }) => unit)?.unit,
    ),
  );
  const values = amounts.map(({ base }) => tidy(base));
  if (shape === 'n±n') return [tidy(values[0] - values[1]), tidy(values[0] + values[1])];
  if (values.some((value) => value <= 0 || value > HIGHEST_MHZ))
    cell.refuse('is not a radio frequency of up to 300 GHz. Is its unit right?', 'OUT_OF_RANGE');
  // Below 10 MHz the limits are lax, so a frequency in GHz under a heading of MHz would pass unearned.
  if (
    !cell.isMarkGiven &&
    amounts.some(
      ({ value, unit }, f) =>
        unit.symbol === 'MHz' &&
        value < 10 &&
        (figures[f].mayBeThousands || (!figures[f].unit && figures[f].step > 0.0005 && looksLikeGHz(value))),
    )
  ) {
    cell.refuse(
      "is under 10 MHz, but looks like GHz or thousands. Say the column's unit, or which decimal mark the file uses.",
      'AMBIGUOUS',
    );
  }
  if (/^n[-~]n$/.test(shape) && values[1] < values[0]) cell.refuse('is a reversed range.', 'OUT_OF_RANGE');
  if (!/^n([-~]n)?$/.test(shape))
    cell.assume(
      'FREQUENCY_LIST',
      'several frequencies in a cell were read as one range, from the lowest to the highest.',
    );
  return values;
}

/** The span of all its frequency cells, so a low and a high column need no telling apart. */
export function readFrequency(source: Source): FrequencyRange {
  const values = source.cells('FREQUENCY').flatMap(frequenciesIn);
  if (values.length === 0) refuseMissing(source, ['FREQUENCY'], 'the mode has no frequency.');
  return { lowMHz: Math.min(...values), highMHz: Math.max(...values) };
}

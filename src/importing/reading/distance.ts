import { tidy } from '../../exposure/units';
import type { Cell, Source } from './cell';

const DEFAULT_DISTANCE_CM = 20;
const NEAREST_IN_RULES_CM = 0.5;

function distanceIn(cell: Cell): number {
  if (!/^[<>]?n(\(n\))?$/.test(cell.shape)) cell.refuse();
  const distanceCm = tidy(cell.amount(cell.figures[0]).base);
  if (distanceCm <= 0) cell.refuse('must be above 0.', 'OUT_OF_RANGE');
  if (cell.shape.startsWith('<')) {
    if (distanceCm > NEAREST_IN_RULES_CM)
      cell.refuse('does not say how close a person can come.', 'AMBIGUOUS');
    cell.assume(
      'UNDER_5_MM',
      'a distance of "less than" 5 mm was taken at that figure, as filings do. The rule itself gives no threshold below it.',
    );
  }
  return distanceCm;
}

const SIZE_OF_A_PART = /height|diameter|length|width|size|dimension|aperture|λ|lambda/i;

/** Assuming 20 cm would be a false pass if an unread column says that a person comes closer. */
function refuseUnreadDistance(source: Source): void {
  for (const cell of source.cells('IGNORE')) {
    if (cell.meaning.isGiven || SIZE_OF_A_PART.test(cell.column.heading) || !/^[<>]?n/.test(cell.shape))
      continue;
    const [{ value, unit = cell.meaning.unit }] = cell.figures;
    if (unit?.dimension === 'length' && unit.toBase(value) < DEFAULT_DISTANCE_CM)
      cell.refuse(
        'may be the distance to a person. Say which the column is, or give the distance.',
        'AMBIGUOUS',
      );
  }
}

/** The least of the distances in its cells and in the headings of its results. */
export function readDistanceCm(source: Source, inHeadingsCm: readonly number[]): number {
  const distances = [...source.cells('DISTANCE').map(distanceIn), ...inHeadingsCm];
  if (distances.length === 0) {
    refuseUnreadDistance(source);
    source.assume('DEFAULT_DISTANCE', `No distance is given, so ${DEFAULT_DISTANCE_CM} cm was used.`);
  } else if (Math.max(...distances) > Math.min(...distances) * 1.02)
    source.assume('LEAST_DISTANCE', 'Of several distances, the least was used.', source.place);
  return distances.length > 0 ? Math.min(...distances) : DEFAULT_DISTANCE_CM;
}

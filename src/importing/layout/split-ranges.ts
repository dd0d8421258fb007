import { isUnitOnly } from '../vocabulary/headings';
import type { Column } from './table';

/** "2402", "~", "2480" and "12", "±", "1" are each one value in three cells. */
export function joinSplitRanges(columns: Column[]): Column[] {
  const joined: Column[] = [];
  const bare = (heading = ''): string => heading.replace(/ ?[([][^([]*$/, '');
  for (let c = 0; c < columns.length; c++) {
    const [left, middle, right] = [joined.at(-1), columns[c], columns[c + 1] as Column | undefined];
    const isOwn = (column: Column): boolean =>
      column.heading !== '' && bare(column.heading) !== bare(left?.heading) && !isUnitOnly(column.heading);
    const isSign =
      middle.cells.some(Boolean) && middle.cells.every((text) => /^([-–—~～±]|to|\+\/-)?$/i.test(text));
    if (left && right && isSign && !isOwn(middle) && !isOwn(right)) {
      left.cells = left.cells.map((text, i) =>
        right.cells[i] ? `${text} ${middle.cells[i] || '~'} ${right.cells[i]}` : text,
      );
      // A unit that is centred under the heading stands over the sign alone.
      if (!left.meaning.unit && middle.meaning.unit && middle.meaning.quantity === left.meaning.quantity)
        Object.assign(left, { heading: middle.heading, meaning: middle.meaning });
      c++;
    } else joined.push(middle);
  }
  return joined;
}

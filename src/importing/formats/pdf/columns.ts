import { lineOf } from './lines';
import { least, middleOf, overlapOf, runsOf, spanOf, type Line, type Span, type Word } from './model';

/** A line of text, as its phrases. */
export type Phrases = Line[];

/** Far more than fit on a page. The work grows with the square of their number. */
export const MOST_COLUMNS = 100;

const under = (columns: Span[], phrase: Span): Span[] =>
  columns.filter((column) => overlapOf(column, phrase) > 0);
const distanceOf = (a: Span, b: Span): number => Math.max(0, -overlapOf(a, b));

function add(columns: Span[], { left, right }: Span): void {
  if (columns.length < MOST_COLUMNS) columns.push({ left, right });
  columns.sort((a, b) => a.left - b.left);
}

/** The fullest lines set the columns, so that a phrase across two does not make them one. */
function columnsOfBody(body: Phrases[]): Span[] {
  const columns: Span[] = [];
  for (const line of body.toSorted((a, b) => b.length - a.length)) {
    for (const phrase of line) {
      const [column, other] = under(columns, phrase);
      if (!column) add(columns, phrase);
      else if (!other) Object.assign(column, spanOf([column, phrase]));
    }
  }
  return columns;
}

/** Values of unlike lengths may miss each other under one heading. */
function mergeHalves(columns: Span[], headings: Line[], body: Phrases[]): void {
  for (let c = columns.length - 1; c > 0; c--) {
    const pair = columns.slice(c - 1, c + 1);
    const over = headings.filter((phrase) => under(pair, phrase).length > 0);
    const isShared = over.length > 0 && over.every((phrase) => under(pair, phrase).length === 2);
    const fillsBoth = (line: Phrases): boolean => pair.every((column) => under(line, column).length > 0);
    // Where each row fills just one of the two, it is enough that no heading is the other's own.
    const hasOwnHeading = (column: Span): boolean =>
      under(over, column).some((phrase) => under(pair, phrase).length === 1);
    const isShifted =
      over.length > 0 &&
      !pair.every(hasOwnHeading) &&
      body.every((line) => pair.some((column) => under(line, column).length > 0));
    if ((isShared || isShifted) && !body.some(fillsBoth)) columns.splice(c - 1, 2, spanOf(pair));
  }
}

/** The columns of aligned text. One that has a heading and no values is kept. */
export function columnsOf(heading: Phrases[], body: Phrases[]): Span[] {
  const columns = columnsOfBody(body);
  const headings = heading.toReversed().flat();
  mergeHalves(columns, headings, body);
  for (const phrase of headings) {
    const [column, other] = under(columns, phrase);
    if (other) continue;
    const next = columns.findIndex(({ left }) => left > phrase.left);
    const sides = next < 0 ? columns.slice(-1) : columns.slice(Math.max(0, next - 1), next + 1);
    const bare = sides.filter((side) => under(headings, side).length === 0);
    const nearest = bare.sort((a, b) => distanceOf(a, phrase) - distanceOf(b, phrase))[0] as Span | undefined;
    const isBelow = (side: Span): boolean =>
      under(
        headings.filter(({ baseline }) => baseline <= phrase.baseline),
        side,
      ).length === 0;
    // A short line of a heading may miss the values that its other lines stand over.
    const level = headings.filter(({ baseline }) => baseline === phrase.baseline);
    const stacked = sides.find(
      (side) =>
        under(level, side).length === 0 &&
        under(under(headings, side), phrase).some((line) => under(columns, line).length === 1),
    );
    const own = column ?? stacked ?? nearest;
    if (own) Object.assign(own, spanOf([own, phrase]));
    // Otherwise it stands between two headings of a lower line, and is over both.
    else if (sides.length < 2 || !sides.every(isBelow)) add(columns, phrase);
  }
  return columns;
}

/** The indexes of the columns that a phrase stands in, or between. */
export function placesOf(columns: Span[], phrase: Span): number[] {
  const places = [...columns.keys()].filter((c) => overlapOf(columns[c], phrase) > 0);
  if (places.length > 0) return places;
  const next = columns.findIndex(({ left }) => left > phrase.left);
  return next < 0 ? [columns.length - 1] : next === 0 ? [0] : [next - 1, next];
}

/** Parts a phrase whose words each stand in one column, as when a single space is all that is between two cells. */
export function partedAt(columns: Span[], phrase: Line): Line[] {
  const straddles = (word: Word): boolean =>
    columns.filter((column) => overlapOf(column, word) > word.sizePt).length > 1;
  if (under(columns, phrase).length < 2 || phrase.words.some(straddles)) return [phrase];
  const nearest = (word: Span): Span =>
    columns.reduce((a, b) => (overlapOf(b, word) > overlapOf(a, word) ? b : a));
  const parts = runsOf(phrase.words, (word, before) => nearest(word) !== nearest(before)).map(lineOf);
  const isAligned = (part: Line): boolean => {
    const column = nearest(part);
    const offsets = [part.left - column.left, part.right - column.right, middleOf(part) - middleOf(column)];
    return least(offsets.map(Math.abs)) <= (part.words.length > 1 ? 1.6 : 0.55) * part.sizePt;
  };
  return parts.every(isAligned) ? parts : [phrase];
}

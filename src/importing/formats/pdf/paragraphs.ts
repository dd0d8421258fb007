import { lineOf, phrasesOf } from './lines';
import { widthOf, type Line, type Paragraph } from './model';
import { LIST_MARK } from './wording';

const CELL_GAP_EM = 1.4;
const WRAP_GAP_EM = 2.05;
const SHORTEST_WRAPPED_CHARACTERS = 45;
const FULL_LINE_CHARACTERS = 85;
const OWN_ROW =
  /^(?:[^:.,]{1,45}[:：](?!\d)|\S{1,12}(?: ?\(\S+\))? ?=|(?:table|figure|note)s? ?\d|\d+(?:\.\d+)+\.? [A-Z][a-z]{2}|[☐☒•◎])/i;

/** A list's mark, or a section's number, stays with its text. */
function cellsOf(line: Line): Line[] {
  const phrases = phrasesOf(line, CELL_GAP_EM);
  const [mark, text, ...rest] = phrases;
  const isMarked =
    text &&
    (LIST_MARK.test(mark.text) ||
      (/^\d{1,2}(\.\d{1,2})*$/.test(mark.text) && /^[A-Z][A-Za-z]/.test(text.text)));
  return isMarked ? [lineOf([...mark.words, ...text.words]), ...rest] : phrases;
}

/** A line wraps only if the next word had no room on it. */
function wraps(above: Line, line: Line, marginPt: number): boolean {
  const isBold = ({ words }: Line): boolean => words.every((word) => word.isBold);
  const isStruck = ({ words }: Line): boolean => words.every((word) => word.isStruck);
  const gapEm = (line.baseline - above.baseline) / line.sizePt;
  const isAlike =
    Math.abs(above.sizePt - line.sizePt) < 0.6 &&
    isBold(above) === isBold(line) &&
    isStruck(above) === isStruck(line);
  if (gapEm > WRAP_GAP_EM || !isAlike || LIST_MARK.test(line.words[0].text)) return false;
  const isMidSentence = /\b(the|of|an?|and|or|to|is|are|be|with|for|in|at|by|than)$/.test(above.text);
  if (OWN_ROW.test(line.text) && !isMidSentence && !/^[a-z][^:]*:$/.test(line.text)) return false;
  const isLower = /^[a-z]{2}/.test(line.text) && !/[.:]$/.test(above.text);
  const slackPt = (isLower || isMidSentence ? 12 : 2) * line.sizePt;
  const isLong = above.text.length >= SHORTEST_WRAPPED_CHARACTERS || isMidSentence;
  const isEnded = above.text.endsWith(':') || (above.text.endsWith('.') && gapEm > 1.55);
  // In pasted text a table runs further to the right than any sentence does.
  const isCutOff =
    above.text.length >= FULL_LINE_CHARACTERS &&
    (isLower || isMidSentence || /^\([\d.]+ ?[a-z]/i.test(line.text));
  return isLong && !isEnded && (isCutOff || above.right + widthOf(line.words[0]) + slackPt > marginPt);
}

/** `marginPt` is how far to the right the page's text runs. */
export function paragraphsOf(lines: Line[], marginPt: number): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const line of lines) {
    const phrases = cellsOf(line);
    const cells = paragraphs.at(-1)?.cells ?? [];
    const above = cells.at(-1)?.lines.at(-1);
    const isUnder = above && (cells.length === 1 || Math.abs(above.left - line.left) < line.sizePt);
    if (phrases.length === 1 && isUnder && wraps(above, line, marginPt))
      cells[cells.length - 1].lines.push(line);
    else
      paragraphs.push({
        kind: 'paragraph',
        top: line.baseline,
        cells: phrases.map((phrase) => ({ lines: [phrase] })),
      });
  }
  return paragraphs;
}

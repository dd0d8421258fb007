import type { Setting } from '../ledger/scan';
import { parseFigures } from '../vocabulary/figures';
import { recognise } from '../vocabulary/headings';
import { sentencesOf } from '../vocabulary/sentences';
import { subjectOf, type Subject } from '../vocabulary/subjects';
import { FRACTION } from '../vocabulary/units';
import type { Draft, Reading } from './reading';
import { limitOf } from './strictest';
import { bandOf, isUnread, transmitterWith } from './unread';

/** One transmitter's share of its limit, outside the tables of modes. */
export interface StatedRatio extends Pick<Draft, 'place' | 'quote'> {
  subject: Subject;
  ratio: number;
}

const IN_SENTENCE = /\b(?:mpe|exposure|density) ratio\b[^.;:=]{0,30}?(?:\b(?:of|is)|[:=]) ?(\d+[.,]\d+ ?%?)/i;

export function ratiosIn(
  cell: string,
  { place, heading, label, row, headings, withdrawn }: Setting,
): StatedRatio[] {
  if (withdrawn || !/\d/.test(cell)) return [];
  const stated = (quote: string, words: string, number: string, unit = FRACTION): StatedRatio[] => {
    const { figures, shape } = parseFigures(number);
    const own = figures.at(0)?.unit ?? unit;
    return shape === 'n' && own.dimension === 'fraction' && figures[0].value > 0
      ? [{ place, quote, subject: subjectOf(words), ratio: own.toBase(figures[0].value) }]
      : [];
  };
  const meaning = [heading, label].map(recognise).find(({ quantity }) => quantity === 'RATIO');
  // A density beside it is weighed already.
  if (meaning && !/w ?\/ ?c?m/i.test(headings))
    return stated([label, heading, cell].filter(Boolean).join(': '), `${heading} ${row}`, cell, meaning.unit);
  if (!/ratio/i.test(cell)) return [];
  return sentencesOf(cell).flatMap((sentence) => {
    const number = /total|sum|combined/i.test(sentence) ? undefined : IN_SENTENCE.exec(sentence)?.[1];
    return number === undefined ? [] : stated(sentence, sentence, number);
  });
}

/** That of a transmitter without a mode is missing from the sum. */
export const doubtsOfRatios = (ratios: StatedRatio[], reading: Reading): Draft[] =>
  ratios
    .filter(({ subject }) => isUnread(subject, reading.modes))
    .map(({ place, quote, subject, ratio }) => ({
      place,
      quote,
      ...transmitterWith(subject, ratio * limitOf(bandOf(subject), reading), reading),
      group: `ratio ${subject.technologies[0]}`,
    }));

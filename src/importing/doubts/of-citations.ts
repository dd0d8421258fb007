import type { Setting } from '../ledger/scan';
import { namesOf, type Draft, type Reading } from './reading';
import { NEAREST_CM } from './strictest';

const FOR_CLOSE_USE =
  /\b2\.1093\b|\b(62479|50663)\b|\bportable (device|equipment|transmitter)|\bSAR[- ](based )?(exempt|exclu)/i;
const FOR_DISTANT_USE = /\b2\.1091\b|\b(62311|50665|50385)\b|\bMPE\b|\b(20 ?cm|0[.,]2 ?m)\b/i;

/** A file that cites only rules for use against the body gives no ground for the 20 cm that were assumed. */
export function doubtOfCitation(texts: [string, Setting][], { modes }: Reading): Draft[] {
  const assumed = modes.filter(
    ({ distanceCm, rows: [{ isDistanceAssumed, printed }] }) =>
      isDistanceAssumed &&
      distanceCm > NEAREST_CM &&
      printed.every(({ meaning }) => !/DENSITY|THRESHOLD/.test(meaning.quantity)),
  );
  if (assumed.length === 0 || texts.some(([text]) => FOR_DISTANT_USE.test(text))) return [];
  const citation = texts.find(([text]) => FOR_CLOSE_USE.test(text));
  if (!citation) return [];
  const [quote, { place }] = citation;
  const question =
    'This rule is for close use, and no distance is given. Is the device used against the body?';
  return [{ place, quote, question, effects: [{ distanceCm: NEAREST_CM, modes: namesOf(assumed) }] }];
}

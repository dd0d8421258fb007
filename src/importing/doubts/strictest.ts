import type { DoubtEffect, FrequencyRange } from '../../exposure/device/device';
import { powerDensityMwCm2, REFLECTION_FACTORS } from '../../exposure/routes/sources';
import { RULE_SETS } from '../../exposure/rules';
import { limitOver } from '../../exposure/rules/limits';
import { DIPOLE_GAIN, fromDb, toDb } from '../../exposure/units';
import { isRounding } from '../reading/printed';
import { type Subject } from '../vocabulary/subjects';
import { FRACTION } from '../vocabulary/units';
import type { Leftover } from './leftovers';
import { namesOf, type ReadMode, type Reading } from './reading';

/** The distance of a device that may be used against the body. */
export const NEAREST_CM = 0.5;
/** A threshold up to this is one for close use. */
export const HIGHEST_LOW_POWER_MW = 200;

/** What a figure means at its strictest, or the reason why it changes nothing. */
export type Meaning = { question: string; effects: DoubtEffect[] } | string;

export const RESTATED = 'a figure that was read, or follows from one';
export const COVERED = 'no stricter than what was read';

export const OF_ALL = /\b(all|both|every|each|same|any)\b/i;
export const NOISE_DB = 0.03;

export const inDb = (value: number): number => Number(toDb(value).toFixed(3));
export const aboutOf = ({ heading, label, lead, trail, sentence }: Leftover): string =>
  `${heading} ${label} ${lead.slice(-60)} ${trail} ${sentence.length < 40 ? sentence : ''}`.toLowerCase();

export const densityOf = ({ eirpMw, distanceCm }: ReadMode, { device }: Reading): number =>
  powerDensityMwCm2(eirpMw ?? NaN, distanceCm, REFLECTION_FACTORS[device.reflection]);

export const limitOf = (range: FrequencyRange, { device, ruleSet }: Reading): number =>
  limitOver(RULE_SETS[ruleSet].tables[device.population], range)?.densityMwCm2 ?? NaN;

export function restates({ value, step, unit = FRACTION }: Leftover, values: (number | null)[]): boolean {
  const amount = {
    value,
    step: Math.min(step, unit.isLog ? 0.1 : 0.05 * value),
    unit,
    base: unit.toBase(value),
  };
  return values.some((each) => each !== null && each > 0 && isRounding(amount, [each]));
}

export const powersOf = ({ conductedMw, peakEirpMw, eirpMw, mode }: ReadMode): (number | null)[] => [
  conductedMw,
  peakEirpMw,
  eirpMw,
  ...[peakEirpMw, eirpMw].map((each) => each && each / DIPOLE_GAIN),
  ...[conductedMw, peakEirpMw].map((each) => each && each / fromDb(mode.toleranceDb)),
];

export const onModes = (question: string, modes: ReadMode[], effect: DoubtEffect): Meaning =>
  modes.length > 0 ? { question, effects: [{ ...effect, modes: namesOf(modes) }] } : COVERED;

export interface Case {
  figure: Leftover;
  base: number;
  subject: Subject;
  /** The modes that it may be about. */
  modes: ReadMode[];
  reading: Reading;
  neighbours: Leftover[];
}

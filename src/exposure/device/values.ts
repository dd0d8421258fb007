import { z } from 'zod';
import { SIZES } from './bounds';
import { list, quantity, unlessUsual } from './fields';
import { RULE_SET_IDS } from './markets';

export const powerDbm = quantity('powerDbm', 'dBm');
export const frequencyMHz = quantity('frequencyMHz', 'MHz');
export const distanceCm = quantity('distanceCm', 'cm');
export const gainDbi = quantity('gainDbi', 'dBi');
export const cableLossDb = quantity('cableLossDb', 'dB');
export const dutyCycle = quantity('dutyCycle', '(a fraction: 0.5 is 50%)');

export const flag = unlessUsual(z.boolean(), false);

/** In one order, and each once. None means all. */
export const markets = list(z.enum(RULE_SET_IDS), SIZES.radios)
  .nullish()
  .transform((given) => (given?.length ? RULE_SET_IDS.filter((id) => given.includes(id)) : undefined))
  .optional();

export const partVersion = z
  .int()
  .min(1, 'Versions are counted from 1.')
  .max(1_000_000, 'Must be at most 1000000.');

export function isSameList(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

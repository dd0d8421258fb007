import { DIPOLE_GAIN, fieldStrengthToEirpMw, fromDb, tidy, toMilliwatts } from '../units';
import type { Power } from './device';

/** Conducted power as it is, and every radiated kind as EIRP. */
export function powerToMw({ value, unit, kind, measuredAtM = NaN }: Power): number {
  if (unit === 'DBUV_PER_M') return fieldStrengthToEirpMw(value, measuredAtM);
  return toMilliwatts(value, unit) * (kind === 'ERP' ? DIPOLE_GAIN : 1);
}

/** Keeps the unit that the power was entered in. */
export function shiftPower(power: Power, deltaDb: number): Power {
  const linear = power.unit === 'MW' || power.unit === 'W';
  return { ...power, value: tidy(linear ? power.value * fromDb(deltaDb) : power.value + deltaDb) };
}

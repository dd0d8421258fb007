import type { Device, Power, Reflection } from './device/device';
import type { Emission, GainMethod } from './device/emission';
import { powerToMw } from './device/power';
import { limitOver, type RuleSet } from './rules/rule-set';
import { DIPOLE_GAIN, fromDb, roundTo, toDb } from './units';

export const ROUNDINGS = ['EXACT', 'REPORT'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** OET Bulletin 65, equations 6 and 7. */
export const REFLECTION_FACTORS: Record<Reflection, number> = { NONE: 1, GROUND: 2.56, FULL: 4 };

/** One row of a lab's table. */
export interface ModeExposure {
  name: string;
  radio: string;
  antennas: string[];
  lowMHz: number;
  highMHz: number;
  powerKind: Power['kind'];
  gainMethod: GainMethod | null;
  /** Before cable loss. */
  antennaGainDbi: number | null;
  cableLossDb: number | null;
  /** Net of cable loss. */
  gainDbi: number | null;
  gainNumeric: number | null;
  /** Conducted, with tolerance, before duty cycle. */
  powerDbm: number | null;
  powerMw: number | null;
  toleranceDb: number;
  dutyCycle: number;
  peakEirpDbm: number;
  /** Time-averaged. */
  eirpMw: number;
  erpMw: number;
  distanceCm: number;
  reflectionFactor: number;
  powerDensityMwCm2: number;
  limitMwCm2: number | null;
  limitFrequencyMHz: number | null;
  limitClause: string | null;
  ratio: number | null;
  /** Whether the ratio can show compliance: there is a limit, and the mode is far enough away. */
  limitApplies: boolean;
  minDistanceCm: number | null;
  /** Before cable loss. */
  maxGainDbi: number | null;
  capEirpDbm: number | null;
  exceedsCap: boolean;
}

/** S = k·EIRP / 4πR², in mW/cm². OET Bulletin 65, equation 3, with k for reflection. */
export const powerDensityMwCm2 = (eirpMw: number, distanceCm: number, reflectionFactor: number): number =>
  (reflectionFactor * eirpMw) / (4 * Math.PI * distanceCm ** 2);

// 24 dBm + 6 dBi meets a 1 W cap, although the product in milliwatts may be a last digit above it.
const CAP_NOISE = 1 + 1e-12;

export function modeExposure(emission: Emission, device: Device, rules: RuleSet): ModeExposure {
  const { mode, gain, conductedMw, eirpMw, distanceCm } = emission;
  const reflectionFactor = REFLECTION_FACTORS[device.reflection];
  const density = powerDensityMwCm2(eirpMw, distanceCm, reflectionFactor);
  const limit = limitOver(rules, device.population, mode);
  const ratio = limit && density / limit.densityMwCm2;
  const capEirpMw = mode.radiatedCap ? powerToMw(mode.radiatedCap) : null;
  return {
    name: mode.name,
    radio: emission.radio,
    antennas: mode.antennas,
    lowMHz: mode.lowMHz,
    highMHz: mode.highMHz,
    powerKind: mode.power.kind,
    gainMethod: gain && gain.method,
    antennaGainDbi: gain && gain.antennaDbi,
    cableLossDb: gain && roundTo(gain.antennaDbi - gain.netDbi, 10),
    gainDbi: gain && gain.netDbi,
    gainNumeric: gain && fromDb(gain.netDbi),
    powerDbm: conductedMw && roundTo(toDb(conductedMw), 10),
    powerMw: conductedMw,
    toleranceDb: mode.toleranceDb,
    dutyCycle: mode.dutyCycle,
    peakEirpDbm: toDb(emission.peakEirpMw),
    eirpMw,
    erpMw: eirpMw / DIPOLE_GAIN,
    distanceCm,
    reflectionFactor,
    powerDensityMwCm2: density,
    limitMwCm2: limit && limit.densityMwCm2,
    limitFrequencyMHz: limit && limit.frequencyMHz,
    limitClause: limit && limit.clause,
    ratio,
    limitApplies: limit !== null && !rules.isTooClose(emission),
    minDistanceCm: ratio && distanceCm * Math.sqrt(ratio),
    maxGainDbi: ratio && gain && gain.antennaDbi - toDb(ratio),
    capEirpDbm: capEirpMw && toDb(capEirpMw),
    exceedsCap: capEirpMw !== null && emission.peakEirpMw > capEirpMw * CAP_NOISE,
  };
}

/** Rounds as a lab's table does: gain and mW to 2 places, the rest to 4, each from the rounded figures before it. */
export function roundAsReport(exact: ModeExposure): ModeExposure {
  const gainNumeric = exact.gainNumeric && roundTo(exact.gainNumeric, 2);
  const powerMw = exact.powerMw && roundTo(exact.powerMw, 2);
  const eirpMw = powerMw === null ? roundTo(exact.eirpMw, 2) : powerMw * gainNumeric! * exact.dutyCycle;
  const density = roundTo(powerDensityMwCm2(eirpMw, exact.distanceCm, exact.reflectionFactor), 4);
  const limitMwCm2 = exact.limitMwCm2 && roundTo(exact.limitMwCm2, 4);
  return {
    ...exact,
    gainNumeric,
    powerMw,
    eirpMw: roundTo(eirpMw, 2),
    erpMw: roundTo(eirpMw / DIPOLE_GAIN, 2),
    powerDensityMwCm2: density,
    limitMwCm2,
    ratio: limitMwCm2 && roundTo(density / limitMwCm2, 4),
  };
}

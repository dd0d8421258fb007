/** Gain of a half-wave dipole over an isotropic radiator, 47 CFR 1.1307(b)(3)(i)(C). */
export const DIPOLE_GAIN = 1.64;

export const W_M2_PER_MW_CM2 = 10;

const FREE_SPACE_OHMS = 377;

/** B = µ0·H. */
export const MICROTESLA_PER_A_PER_M = 0.4 * Math.PI;

/** The plane-wave equivalents: S = E²/377 Ω = H²·377 Ω. */
export const electricFieldToMwCm2 = (fieldVPerM: number): number =>
  fieldVPerM ** 2 / FREE_SPACE_OHMS / W_M2_PER_MW_CM2;
export const magneticFieldToMwCm2 = (fieldAPerM: number): number =>
  (fieldAPerM ** 2 * FREE_SPACE_OHMS) / W_M2_PER_MW_CM2;

const SLOTS = 1024;
const knownDb = new Float64Array(SLOTS).fill(NaN);
const knownRatios = new Float64Array(SLOTS);

/** A device repeats a few powers and gains in all its modes, and a look-up is far cheaper than a power of ten. */
export function fromDb(db: number): number {
  const slot = (db * 100) & (SLOTS - 1);
  if (knownDb[slot] !== db) {
    knownDb[slot] = db;
    knownRatios[slot] = 10 ** (db / 10);
  }
  return knownRatios[slot];
}

export const toDb = (ratio: number): number => 10 * Math.log10(ratio);

export function toMilliwatts(value: number, unit: 'DBM' | 'MW' | 'W'): number {
  if (unit === 'DBM') return fromDb(value);
  return unit === 'W' ? value * 1000 : value;
}

/** EIRP (W) = (E·d)² / 30, with E in V/m and d in m. */
export function fieldStrengthToEirpMw(fieldDbuvPerM: number, measuredAtM: number): number {
  const fieldVPerM = 10 ** (fieldDbuvPerM / 20) / 1e6;
  return ((fieldVPerM * measuredAtM) ** 2 / 30) * 1000;
}

/** λ/2π: inside it the field is reactive, and a far-field formula says little. */
export const reactiveNearFieldCm = (frequencyMHz: number): number =>
  29_979.2458 / frequencyMHz / (2 * Math.PI);

/** Drops binary noise, so that 0.8 + 0.1 is stored as 0.9. */
export const tidy = (value: number): number => Number(value.toPrecision(14));

/** Drops the noise of a trip through milliwatts from a figure in decibels. */
export const tidyDb = (db: number): number => Math.round(db * 1e10) / 1e10 + 0;

/** Rounds half away from zero on the decimal value, as a spreadsheet does. */
export function roundTo(value: number, places: number): number {
  const scale = 10 ** places;
  return (Math.sign(value) * Math.round(tidy(Math.abs(value) * scale))) / scale;
}

/** Adds smallest first, so that the order of a device's modes changes no digit. */
export function sum(values: readonly number[]): number {
  if (values.length <= 2) return (values[0] ?? 0) + (values[1] ?? 0);
  const sorted = values.slice();
  if (sorted.length > 16) sorted.sort((a, b) => a - b);
  // For a few terms, as in an array of antennas, insertion is several times faster than `sort`.
  for (let i = 1; i < sorted.length; i++) {
    const value = sorted[i];
    let place = i;
    for (; place > 0 && sorted[place - 1] > value; place--) sorted[place] = sorted[place - 1];
    sorted[place] = value;
  }
  let total = 0;
  for (const value of sorted) total += value;
  return total;
}

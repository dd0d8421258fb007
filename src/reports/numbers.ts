import type { FrequencyRange } from '../exposure/device/device';
import { roundTo, tidy } from '../exposure/units';

const MOST_PLACES = 17;

export const fixed = (value: number, places: number): string =>
  (places > 12 ? value : roundTo(value, places) + 0).toFixed(places);

/** As `fixed`, but a small value keeps three digits instead of becoming 0.0000. */
export const precise = (value: number, places: number): string =>
  value !== 0 && Math.abs(value) < 10 ** (1 - places)
    ? Math.abs(value) < 1e-4
      ? value.toExponential(2).toUpperCase()
      : value.toPrecision(3)
    : fixed(value, places);

export const plain = (value: number): string => String(tidy(value));

/** The fewest decimal places, from `least`, with which `holds` is true of the rounded figures. */
export function placesWhere(least: number, holds: (round: (value: number) => number) => boolean): number {
  let places = least;
  const round = (value: number): number => Number(fixed(value, places));
  while (places < MOST_PLACES && !holds(round)) places++;
  return places;
}

/** Rounded toward `safeSide`, and with enough places to stay on its true side of `against`. */
export function toward(safeSide: 'down' | 'up', value: number, against: number): string {
  const cut = (places: number): number =>
    (safeSide === 'down' ? Math.floor : Math.ceil)(tidy(value * 10 ** places)) / 10 ** places;
  const places =
    [2, 4, 6].find(
      (each) =>
        Math.sign(cut(each) - against) === Math.sign(value - against) ||
        (cut(each) === against && value > against === (safeSide === 'down')),
    ) ?? 9;
  return (cut(places) + 0).toFixed(places);
}

/** 3.573 MHz is written 3.5730, which cannot be taken for thousands or for GHz. */
export const frequencyText = (frequencyMHz: number): string =>
  /^\d(\.\d{1,3})?$/.test(String(frequencyMHz)) ? frequencyMHz.toFixed(4) : String(frequencyMHz);

export const rangeText = ({ lowMHz, highMHz }: FrequencyRange): string =>
  [...new Set([lowMHz, highMHz])].map(frequencyText).join('–');

import type { Device, TransmitterGroup } from '../device/device';
import { isSameList } from '../device/values';

// A class, as `Pool` is: once V8 has seen a literal's objects last, it makes them all in the old heap, at thrice the cost.
export class SimultaneousSet {
  constructor(
    /** Whether it lists each of the device's radios. Sets that list the same radios share this array. */
    readonly radios: boolean[],
    /** Those that it lists by name. */
    readonly modes: number[],
  ) {}
}

/** Which modes may transmit together. A mode is its index in the device. */
export interface Coexistence {
  radios: { modes: number[]; capacity: number }[];
  radioOf: number[];
  /** Groups of members, a member being its modes. At most one member of a group transmits. */
  exclusiveGroups: number[][][];
  /** If there are any, two or more modes transmit together only within one of them. */
  sets: SimultaneousSet[];
  /** Where there are sets: the modes that are in none, and so transmit alone. */
  alone: number[];
}

/** A mode's part in a sum. Null leaves the mode out of every combination. */
export type Weights = readonly (number | null)[];

export function withoutSets(radios: Coexistence['radios'], exclusiveGroups: number[][][]): Coexistence {
  const radioOf: number[] = [];
  for (let r = 0; r < radios.length; r++) for (const mode of radios[r].modes) radioOf[mode] = r;
  return { radios, radioOf, exclusiveGroups, sets: [], alone: [] };
}

function setsOf({ radios, simultaneousSets }: Device, placeOf: Map<string, number>): SimultaneousSet[] {
  const lists = new Map<string, boolean[]>();
  let names: string[] | undefined;
  let listed: boolean[] = [];
  const modeNamed = (name: string): number => placeOf.get(name)!;
  return simultaneousSets.map((set) => {
    // Hundreds of sets in a row list the same radios, and differ in a mode or two.
    if (!names || !isSameList(names, set.radios)) {
      names = set.radios;
      const flags = radios.map(({ name }) => set.radios.includes(name));
      const key = flags.map(Number).join('');
      lists.set(key, (listed = lists.get(key) ?? flags));
    }
    return new SimultaneousSet(listed, set.modes.map(modeNamed));
  });
}

function modesInNoSet(sets: SimultaneousSet[], radioOf: number[]): number[] {
  if (sets.length === 0) return [];
  const isNamed = radioOf.map(() => false);
  let last = sets[0].radios;
  let isWhole = last;
  for (const { radios, modes } of sets) {
    for (const mode of modes) isNamed[mode] = true;
    if (radios !== last) isWhole = isWhole.map((known, r) => known || radios[r]);
    last = radios;
  }
  const alone: number[] = [];
  for (let mode = 0; mode < radioOf.length; mode++)
    if (!isNamed[mode] && !isWhole[radioOf[mode]]) alone.push(mode);
  return alone;
}

function build(device: Device): Coexistence {
  let next = 0;
  const radios = device.radios.map((radio) => ({
    modes: radio.modes.map(() => next++),
    capacity: radio.maxConcurrentModes,
  }));
  if (device.neverTogether.length + device.simultaneousSets.length === 0) return withoutSets(radios, []);

  const ofRadio = new Map(device.radios.map(({ name }, r) => [name, radios[r].modes]));
  const placeOf = new Map<string, number>();
  next = 0;
  for (const radio of device.radios) for (const { name } of radio.modes) placeOf.set(name, next++);
  // Made by `map` and `slice`, for the reason that sets are of a class.
  const singles =
    device.neverTogether.length > 0
      ? radios.flatMap(({ modes }) => modes.map((_, m) => modes.slice(m, m + 1)))
      : [];
  const modeNamed = (name: string): number[] => singles[placeOf.get(name)!];
  const members = (group: TransmitterGroup): number[][] =>
    group.radios.length === 0
      ? group.modes.map(modeNamed)
      : group.radios.map((name) => ofRadio.get(name)!).concat(group.modes.map(modeNamed));
  const coexistence = withoutSets(radios, device.neverTogether.map(members));
  coexistence.sets = setsOf(device, placeOf);
  coexistence.alone = modesInNoSet(coexistence.sets, coexistence.radioOf);
  return coexistence;
}

const hasSameRadios = (a: Device, b: Device): boolean =>
  a.radios.length === b.radios.length &&
  a.radios.every((radio, r) => {
    const { name, maxConcurrentModes, modes } = b.radios[r];
    const isAlike =
      radio.name === name &&
      radio.maxConcurrentModes === maxConcurrentModes &&
      radio.modes.length === modes.length;
    return isAlike && radio.modes.every((mode, m) => mode.name === modes[m].name);
  });

// A what-if keeps the device's own list of sets, so its variants share what has been worked out.
// Only the last is kept: more would outlive a collection, which costs as much as to work them out again.
let last: { device: Device; coexistence: Coexistence } | undefined;

export function coexistenceOf(device: Device): Coexistence {
  if (device.simultaneousSets.length === 0) return build(device);
  const isKnown =
    last?.device.simultaneousSets === device.simultaneousSets &&
    last.device.neverTogether === device.neverTogether &&
    hasSameRadios(last.device, device);
  if (!isKnown) last = { device, coexistence: build(device) };
  return last!.coexistence;
}

export const modesOfSet = ({ radios }: Coexistence, set: SimultaneousSet): number[] => [
  ...radios.flatMap(({ modes }, r) => (set.radios[r] ? modes : [])),
  ...set.modes,
];

function holdsAll(set: SimultaneousSet, modes: readonly number[], radioOf: number[]): boolean {
  for (const mode of modes) if (!set.radios[radioOf[mode]] && !set.modes.includes(mode)) return false;
  return true;
}

/** Tells whether one more mode may join these, which may transmit together themselves. */
export function mayJoin(
  { radios, radioOf, exclusiveGroups, sets }: Coexistence,
  modes: readonly number[],
): (other: number) => boolean {
  const barred = new Set<number>();
  for (const members of exclusiveGroups) {
    const on = members.find((member) => modes.some((mode) => member.includes(mode)));
    if (on) for (const member of members) if (member !== on) for (const mode of member) barred.add(mode);
  }
  const needsSet = modes.length > 0 && sets.length > 0;
  let holding: SimultaneousSet[] | undefined;
  return (other) => {
    const r = radioOf[other];
    if (barred.has(other) || modes.filter((mode) => radioOf[mode] === r).length >= radios[r].capacity)
      return false;
    holding ??= sets.filter((set) => holdsAll(set, modes, radioOf));
    return !needsSet || holding.some((set) => set.radios[r] || set.modes.includes(other));
  };
}

/** A wanted mode, of another radio, that may transmit with this one. */
export function companionOf(
  coexistence: Coexistence,
  mode: number,
  isWanted: (other: number) => boolean,
): number | undefined {
  const joins = mayJoin(coexistence, [mode]);
  const { radioOf } = coexistence;
  const found = radioOf.findIndex((r, other) => r !== radioOf[mode] && isWanted(other) && joins(other));
  return found < 0 ? undefined : found;
}

/** Ratios that agree to 13 digits are one ratio reached by two routes, such as 17 + 3 dB and 20 dB. */
export const isTie = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-13 * Math.max(a, b);

import { withoutSets, type Coexistence, type SimultaneousSet } from './coexistence';

/** The modes of one radio that one set lets transmit. */
export type Pick = Coexistence['radios'][number];

/** The picks of one set whose radios are tied by exclusive groups, as a small problem of its own. */
export interface Knot {
  picks: number[];
  /** The device's mode for each of the small problem's. */
  modes: number[];
  coexistence: Coexistence;
}

/** What a set lets transmit, but for its single modes. */
export interface Core {
  free: number[];
  knot: number | null;
}

/** One set, or one mode that is in none. */
export class Pool {
  constructor(
    readonly core: number,
    /** Each is the only one of its radio here, and no exclusive group touches that radio. */
    readonly singles: number[],
  ) {}
}

/** Hundreds of sets are made of the same few picks, knots and cores, so each of those is listed, and solved, once. */
export interface Pools {
  picks: Pick[];
  knots: Knot[];
  cores: Core[];
  pools: Pool[];
}

function knotOf(picks: number[], all: Pick[], { exclusiveGroups }: Coexistence): Knot {
  const modes = picks.flatMap((pick) => all[pick].modes);
  const places = new Map(modes.map((mode, place) => [mode, place]));
  const inside = (member: number[]): number[] => member.flatMap((mode) => places.get(mode) ?? []);
  return {
    picks,
    modes,
    coexistence: withoutSets(
      picks.map((pick) => ({ modes: inside(all[pick].modes), capacity: all[pick].capacity })),
      exclusiveGroups
        .map((members) => members.map(inside).filter(({ length }) => length > 0))
        .filter(({ length }) => length > 1),
    ),
  };
}

/** Gives each distinct list of numbers its place in `items`. */
function lister<Item>(items: Item[], make: (list: number[]) => Item): (list: number[]) => number {
  const places = new Map<string, number>();
  return (list) => {
    const key = list.join();
    if (!places.has(key)) places.set(key, items.push(make(list)) - 1);
    return places.get(key)!;
  };
}

function build(coexistence: Coexistence): Pools {
  const { radios, radioOf, exclusiveGroups, sets, alone } = coexistence;
  const isTied = radios.map(() => false);
  for (const members of exclusiveGroups) for (const [mode] of members) isTied[radioOf[mode]] = true;
  const result: Pools = { picks: [], knots: [], cores: [], pools: [] };
  const { picks, knots, cores, pools } = result;

  const pickOf = lister(picks, (modes) => ({ modes, capacity: radios[radioOf[modes[0]]].capacity }));
  const knotIdOf = lister(knots, (tied) => knotOf(tied, picks, coexistence));
  const coreOf = lister(cores, (some) => {
    const isFree = (pick: number): boolean => !isTied[radioOf[picks[pick].modes[0]]];
    const tied = some.filter((pick) => !isFree(pick));
    return { free: some.filter(isFree), knot: tied.length > 0 ? knotIdOf(tied) : null };
  });
  const wholePicks: number[] = [];
  const coreOfListed = ({ radios: isWhole, modes: named }: SimultaneousSet): number => {
    const some: number[] = [];
    for (let r = 0; r < radios.length; r++) {
      if (isWhole[r]) some.push((wholePicks[r] ??= pickOf(radios[r].modes)));
      else if (named.some((mode) => radioOf[mode] === r))
        some.push(pickOf(named.filter((mode) => radioOf[mode] === r).sort((a, b) => a - b)));
    }
    return coreOf(some);
  };

  const counts = radios.map(() => 0);
  const plainCores = new Map<boolean[], number>();
  const addPool = ({ radios: isWhole, modes }: SimultaneousSet): void => {
    const isSingle = (mode: number): boolean => {
      const r = radioOf[mode];
      return counts[r] === 1 && !isWhole[r] && !isTied[r];
    };
    for (const mode of modes) counts[radioOf[mode]]++;
    if (modes.every(isSingle)) {
      let core = plainCores.get(isWhole);
      if (core === undefined) plainCores.set(isWhole, (core = coreOfListed({ radios: isWhole, modes: [] })));
      pools.push(new Pool(core, modes));
    } else {
      const core = coreOfListed({ radios: isWhole, modes: modes.filter((mode) => !isSingle(mode)) });
      pools.push(new Pool(core, modes.filter(isSingle)));
    }
    for (const mode of modes) counts[radioOf[mode]] = 0;
  };
  if (sets.length === 0) addPool({ radios: radios.map(() => true), modes: [] });
  for (const set of sets) addPool(set);
  const none = radios.map(() => false);
  for (const mode of alone) addPool({ radios: none, modes: [mode] });
  return result;
}

export const poolsOf = (coexistence: Coexistence & { pools?: Pools }): Pools =>
  (coexistence.pools ??= build(coexistence));

/** The most that a pick can add to a sum. */
export function heaviestOf({ modes, capacity }: Pick, weights: ArrayLike<number | null>): number {
  if (capacity === 1) {
    let heaviest = 0;
    for (const mode of modes) if (weights[mode]! > heaviest) heaviest = weights[mode]!;
    return heaviest;
  }
  const sorted = modes.map((mode) => weights[mode] ?? 0).sort((a, b) => b - a);
  return sorted.slice(0, capacity).reduce((total, weight) => total + weight, 0);
}

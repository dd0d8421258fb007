import { sum } from '../units';
import type { Budget } from './budget';
import { isTie, type Coexistence, type Weights } from './coexistence';
import { heaviestOf, poolsOf, type Core, type Pool } from './pools';
import { inDeviceOrder, Search } from './search';

export interface WorstCase {
  /** In the device's order. Empty if every mode is left out. */
  modes: number[];
  sum: number;
  /** Proven: no combination sums above this. */
  upperBound: number;
  /** False where the budget ran out, so that `modes` is only the worst found. */
  complete: boolean;
}

/** With no rules between radios, the worst case is each radio's worst modes. */
function worstOfEachRadio(radios: Coexistence['radios'], weights: Weights): number[] {
  const chosen: number[] = [];
  const isWorse = (a: number, b: number): boolean =>
    weights[a]! > weights[b]! && !isTie(weights[a]!, weights[b]!);
  for (const { modes, capacity } of radios) {
    if (capacity === 1) {
      let worst = -1;
      for (const mode of modes)
        if (weights[mode] !== null && (worst < 0 || isWorse(mode, worst))) worst = mode;
      if (worst >= 0) chosen.push(worst);
      continue;
    }
    const rated = modes.filter((mode) => weights[mode] !== null);
    chosen.push(
      ...inDeviceOrder(
        rated.sort((a, b) => Number(isWorse(b, a)) - Number(isWorse(a, b))).slice(0, capacity),
      ),
    );
  }
  return chosen;
}

/** Whether `a` has the first mode that the two do not share. Both are in the device's order. */
function comesFirst(a: number[], b: number[]): boolean {
  const differsAt = a.findIndex((mode, i) => mode !== b[i]);
  return differsAt >= 0 && a[differsAt] < (b[differsAt] ?? Infinity);
}

// Steps of adding up that take as long as one node of a search.
const STEPS_PER_NODE = 40;

/** Each set is bounded by its radios' worst modes. Only a set whose bound can win has its exclusive groups searched. */
function worstOfSets(coexistence: Coexistence, weights: Weights, budget: Budget): WorstCase {
  const { picks, knots, cores, pools } = poolsOf(coexistence);
  budget.charge(Math.ceil((weights.length + pools.length * coexistence.radios.length) / STEPS_PER_NODE));
  const values = picks.map((pick) => heaviestOf(pick, weights));
  const totalOf = (some: number[]): number => {
    let total = 0;
    for (const pick of some) total += values[pick];
    return total;
  };
  const freeSums = cores.map(({ free }) => totalOf(free));
  const knotBounds = knots.map((knot) => totalOf(knot.picks));
  const solved: (WorstCase | undefined)[] = [];
  const bounds = new Array<number>(pools.length).fill(0);

  for (;;) {
    const coreBounds = cores.map(({ knot }, c) => freeSums[c] + (knot === null ? 0 : knotBounds[knot]));
    let upperBound = 0;
    for (let p = 0; p < pools.length; p++) {
      let bound = coreBounds[pools[p].core];
      for (const mode of pools[p].singles) bound += weights[mode] ?? 0;
      bounds[p] = bound;
      if (bound > upperBound) upperBound = bound;
    }
    const leaders: (Core & Pool)[] = [];
    for (let p = 0; p < pools.length; p++) {
      if (!isTie(bounds[p], upperBound)) continue;
      const { core, singles } = pools[p];
      leaders.push({ core, singles, free: cores[core].free, knot: cores[core].knot });
    }
    const open = leaders.find(({ knot }) => knot !== null && !solved[knot])?.knot;
    if (open != null) {
      const { coexistence: small, modes } = knots[open];
      solved[open] = findWorstCase(
        small,
        modes.map((mode) => weights[mode]),
        budget,
      );
      knotBounds[open] = solved[open].upperBound;
      continue;
    }
    const modes = leaders
      .map(({ free, knot, singles }) =>
        inDeviceOrder([
          ...singles.filter((mode) => weights[mode] !== null),
          ...worstOfEachRadio(
            free.map((pick) => picks[pick]),
            weights,
          ),
          ...(knot === null ? [] : solved[knot]!.modes.map((place) => knots[knot].modes[place])),
        ]),
      )
      .reduce((first, each) => (comesFirst(each, first) ? each : first));
    const worstSum = sum(modes.map((mode) => weights[mode]!));
    const complete = leaders.every(({ knot }) => knot === null || solved[knot]!.complete);
    return {
      modes,
      sum: worstSum,
      upperBound: complete ? worstSum : Math.max(worstSum, upperBound),
      complete,
    };
  }
}

/** The allowed combination with the greatest sum; among equals, the one whose modes come first. */
export function findWorstCase(coexistence: Coexistence, weights: Weights, budget: Budget): WorstCase {
  if (coexistence.sets.length > 0) return worstOfSets(coexistence, weights, budget);
  const total = (modes: number[]): number => sum(modes.map((mode) => weights[mode]!));
  if (coexistence.exclusiveGroups.length === 0 || weights.every((weight) => weight === null)) {
    const modes = worstOfEachRadio(coexistence.radios, weights);
    const worstSum = total(modes);
    return { modes, sum: worstSum, upperBound: worstSum, complete: true };
  }
  const search = new Search(coexistence, weights, budget);
  const { modes, complete } = search.worst();
  const worstSum = total(modes);
  const upperBound = complete
    ? worstSum
    : search.root.upperBound(search.solver) / search.layout.unitsPerWeight;
  return { modes: inDeviceOrder(modes), sum: worstSum, upperBound, complete };
}

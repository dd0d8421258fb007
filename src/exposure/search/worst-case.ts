import { sum } from '../units';
import { Branch, type Found } from './branch';
import type { Budget } from './budget';
import { isTie, type Coexistence, type Weights } from './coexistence';
import { Layout } from './layout';
import { Matching } from './matching';
import { modesIn, Solver } from './solver';

export interface WorstCase {
  /** In the device's order. Empty if every mode is left out. */
  modes: number[];
  sum: number;
  /** Proven: no combination sums above this. */
  upperBound: number;
  /** False where the budget ran out, so that `modes` is only the worst found. */
  complete: boolean;
}

/** Sums within this many units differ only by the rounding of their terms. */
export const TIE_UNITS = 64;

export const inDeviceOrder = (modes: readonly number[]): number[] => modes.toSorted((a, b) => a - b);

/** One weighted problem, with what its solver has learnt so far. */
export class Search {
  readonly layout: Layout;
  readonly solver: Solver;
  readonly root: Branch;

  constructor(
    private readonly coexistence: Coexistence,
    weights: Weights,
    private readonly budget: Budget,
  ) {
    this.layout = new Layout(coexistence, weights);
    this.solver = new Solver(this.layout, Matching.of(this.layout, coexistence), budget);
    this.root = Branch.root(this.layout, coexistence);
  }

  worst(): Found & { complete: boolean } {
    let best: Found | undefined;
    const complete = this.budget.attempt(() => {
      // Sets cut the problem into smaller ones, which the optimum with every mode open says little about.
      if (this.coexistence.sets.length === 0) this.solver.solveDolls();
      best = this.root.heaviest(this.solver, -1)!;
    });
    if (!best) return { ...this.greedy(), complete };
    const optimum = best;
    this.budget.attempt(() => (best = this.hasEqual(optimum) ? this.firstAmongEquals(optimum) : optimum));
    return { ...best, complete };
  }

  /** Whether another combination is as heavy. It asks once for each mode of the optimum, not for each of the device. */
  private hasEqual({ modes, units }: Found): boolean {
    let branch = this.root;
    for (const mode of modes) {
      if (branch.drop(mode).heaviest(this.solver, units - TIE_UNITS)) return true;
      branch = branch.take(mode);
    }
    return false;
  }

  /** Takes each mode, in the device's order, that some combination as heavy as `optimum` still has. */
  private firstAmongEquals(optimum: Found): Found {
    let [branch, witness] = [this.root, optimum];
    for (const mode of this.layout.modes) {
      if (!branch.allows(mode)) continue;
      const taken = branch.take(mode);
      const equal = witness.modes.includes(mode)
        ? witness
        : taken.heaviest(this.solver, optimum.units - TIE_UNITS);
      [branch, witness] = equal ? [taken, equal] : [branch.drop(mode), witness];
    }
    return branch.taken;
  }

  /** The best of filling up, heaviest mode first, from nothing and from the subtrees solved in time. */
  private greedy(): Found {
    const { layout, solver } = this;
    const heaviestFirst = layout.modes.toSorted((a, b) => layout.unitsOf(b) - layout.unitsOf(a));
    const solved = solver.dolls.flatMap((doll, node) =>
      doll && !solver.dolls[layout.tree.parent[node]] ? modesIn(doll) : [],
    );
    const [plain, seeded] = [
      this.root.fill(heaviestFirst).taken,
      this.root.fill(solved).fill(heaviestFirst).taken,
    ];
    return seeded.units > plain.units ? seeded : plain;
  }
}

/** With no rules between radios, the worst case is each radio's worst modes. */
function worstOfEachRadio({ radios }: Coexistence, weights: Weights): number[] {
  const chosen: number[] = [];
  for (const { modes, capacity } of radios) {
    const rated = modes.filter((mode) => weights[mode] !== null);
    const isWorse = (a: number, b: number): boolean =>
      weights[a]! > weights[b]! && !isTie(weights[a]!, weights[b]!);
    if (rated.length <= capacity) chosen.push(...rated);
    else if (capacity === 1)
      chosen.push(rated.reduce((worst, mode) => (isWorse(mode, worst) ? mode : worst)));
    else
      chosen.push(
        ...inDeviceOrder(
          rated.sort((a, b) => Number(isWorse(b, a)) - Number(isWorse(a, b))).slice(0, capacity),
        ),
      );
  }
  return chosen;
}

/** The allowed combination with the greatest sum; among equals, the one whose modes come first. */
export function findWorstCase(coexistence: Coexistence, weights: Weights, budget: Budget): WorstCase {
  const total = (modes: number[]): number => sum(modes.map((mode) => weights[mode]!));
  if (
    coexistence.exclusiveGroups.length + coexistence.sets.length === 0 ||
    weights.every((weight) => weight === null)
  ) {
    const modes = worstOfEachRadio(coexistence, weights);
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

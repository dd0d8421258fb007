import type { Coexistence } from './coexistence';
import { heaviestOf, poolsOf, type Pick } from './pools';

/**
 * The worst sum if the exclusive groups are ignored: an upper bound, and exact where there are none.
 * It is for asking many times with other weights on a few `varied` modes, so all else is added up once.
 */
export class LooseBound {
  private readonly picks: Pick[];
  private readonly values: Float64Array;
  /** Sets that hold the same varied picks count once, with the heaviest of their fixed parts. */
  private readonly sums: { fixed: number; picks: number[] }[];

  constructor(coexistence: Coexistence, weights: readonly number[], varied: ReadonlySet<number>) {
    const { picks: shared, knots, cores, pools } = poolsOf(coexistence);
    const picks = [...shared, ...weights.map((_, mode) => ({ modes: [mode], capacity: 1 }))];
    this.picks = [];
    const places: number[] = [];
    const placeOf = (pick: number): number =>
      (places[pick] ??= picks[pick].modes.some((mode) => varied.has(mode))
        ? this.picks.push(picks[pick]) - 1
        : -1);
    const fixed = picks.map((pick) => heaviestOf(pick, weights));
    const ofCores = cores.map(({ free, knot }) => (knot === null ? free : [...free, ...knots[knot].picks]));
    const sums = new Map<string, (typeof this.sums)[number]>();
    for (const { core, singles } of pools) {
      const sum = { fixed: 0, picks: [] as number[] };
      const add = (pick: number): void => {
        if (placeOf(pick) < 0) sum.fixed += fixed[pick];
        else sum.picks.push(places[pick]);
      };
      for (const mode of singles) add(shared.length + mode);
      for (const pick of ofCores[core]) add(pick);
      const key = sum.picks.join();
      if (sum.fixed >= (sums.get(key)?.fixed ?? 0)) sums.set(key, sum);
    }
    this.sums = [...sums.values()];
    this.values = new Float64Array(this.picks.length);
  }

  at(weights: ArrayLike<number>): number {
    const { picks, values } = this;
    for (let p = 0; p < picks.length; p++) values[p] = heaviestOf(picks[p], weights);
    let worst = 0;
    for (const sum of this.sums) {
      let total = sum.fixed;
      for (const p of sum.picks) total += values[p];
      if (total > worst) worst = total;
    }
    return worst;
  }
}

import { modesOfSet, type Coexistence } from './coexistence';
import { hasBit, type Layout, type State } from './layout';
import { modesIn, type Solver } from './solver';

export interface Found {
  modes: number[];
  units: number;
}

/** The combinations that hold some modes and lack others. Immutable. */
export class Branch {
  private constructor(
    private readonly layout: Layout,
    private readonly state: State,
    /** The simultaneous sets that hold every mode taken. */
    private readonly sets: State[],
    readonly taken: Found,
  ) {}

  static root(layout: Layout, coexistence: Coexistence): Branch {
    const { sets } = coexistence;
    const alone = coexistence.alone.filter((mode) => layout.bitOf[mode] >= 0);
    const lists =
      sets.length === 0
        ? [layout.modes]
        : [...sets.map((set) => modesOfSet(coexistence, set)), ...alone.map((mode) => [mode])];
    const masks = lists.map((modes) => layout.maskOf(modes));
    return new Branch(layout, layout.open, masks, { modes: [], units: 0 });
  }

  allows(mode: number): boolean {
    const { bitOf, nodeOf, offset } = this.layout;
    const bit = bitOf[mode];
    return (
      this.state[offset[nodeOf[mode]]] > 0 &&
      hasBit(this.state, bit) &&
      this.sets.some((set) => hasBit(set, bit))
    );
  }

  take(mode: number): Branch {
    const { layout } = this;
    const { bitOf, nodeOf, offset, conflicts, words } = layout;
    const state = this.without(mode);
    for (let word = 0; word < words; word++) state[word] &= ~conflicts[mode * words + word];
    state[offset[nodeOf[mode]]]--;
    const taken = { modes: [...this.taken.modes, mode], units: this.taken.units + layout.unitsOf(mode) };
    return new Branch(
      layout,
      state,
      this.sets.filter((set) => hasBit(set, bitOf[mode])),
      taken,
    );
  }

  drop(mode: number): Branch {
    return new Branch(this.layout, this.without(mode), this.sets, this.taken);
  }

  /** Takes each of `modes` that still fits. */
  fill(modes: readonly number[]): Branch {
    return modes.reduce<Branch>((branch, mode) => (branch.allows(mode) ? branch.take(mode) : branch), this);
  }

  /** False if `mode`, once dropped, could join every combination of this branch. */
  canShutOut(mode: number): boolean {
    const { bitOf, nodeOf, offset, modes } = this.layout;
    if (this.sets.some((set) => !hasBit(set, bitOf[mode]))) return true;
    const row = this.layout.conflictsOf(mode);
    if (this.taken.modes.some((other) => hasBit(row, bitOf[other]))) return true;
    let room = this.state[offset[nodeOf[mode]]];
    for (const other of modes) {
      const [excludes, competes] = [hasBit(row, bitOf[other]), nodeOf[other] === nodeOf[mode]];
      if (!(excludes || competes) || !this.allows(other)) continue;
      if (excludes) return true;
      room--;
    }
    return room <= 0;
  }

  /** The heaviest combination here, or null unless it outweighs `floor`. */
  heaviest(solver: Solver, floor: number): Found | null {
    let best: Found | null = null;
    for (const set of this.sets) {
      const rest = solver.heaviest(this.within(set), (best?.units ?? floor) - this.taken.units);
      if (rest) best = { modes: modesIn(rest, [...this.taken.modes]), units: this.taken.units + rest.units };
    }
    return best;
  }

  upperBound(solver: Solver): number {
    return this.taken.units + Math.max(...this.sets.map((set) => solver.upperBound(this.within(set))));
  }

  private within(set: State): State {
    const state = this.state.slice();
    for (let word = 0; word < state.length; word++) state[word] &= set[word];
    return state;
  }

  private without(mode: number): State {
    const [state, bit] = [this.state.slice(), this.layout.bitOf[mode]];
    state[bit >> 5] &= ~(1 << bit);
    return state;
  }
}

import { bestAssignment } from './assignment';
import type { Budget } from './budget';
import type { Coexistence } from './coexistence';
import { hasBit, type Layout, type State } from './layout';

const FEWEST_RADIOS = 3;
const MOST_ROWS = 128;
const STEPS_PER_NODE = 40;

export interface Matched {
  units: number;
  modes: number[];
  /** Whether the modes also obey the rules that the matching ignores, and so are the optimum. */
  isAllowed: boolean;
}

/**
 * Where many radios compete for a few exclusive groups, such as shared channels, each radio's best
 * mode is a hopeless bound. Keeping one group per mode and ignoring the rest leaves a matching of
 * radios to groups, which is solved exactly.
 */
export class Matching {
  private constructor(
    private readonly layout: Layout,
    private readonly groupOf: Map<number, number>,
    private readonly groups: number,
  ) {}

  /** Null if no group spans enough radios to be worth it. */
  static of(layout: Layout, { exclusiveGroups }: Coexistence): Matching | null {
    const { bitOf, nodeOf, offset, open } = layout;
    const groupOf = new Map<number, number>();
    let groups = 0;
    for (const members of exclusiveGroups
      .filter(({ length }) => length >= FEWEST_RADIOS)
      .sort((a, b) => b.length - a.length)) {
      // A listed radio that runs two modes at once would use the group twice.
      const single = members.filter(
        (member) =>
          member.length === 1 || member.every((mode) => bitOf[mode] < 0 || open[offset[nodeOf[mode]]] === 1),
      );
      const modes = single.flat().filter((mode) => bitOf[mode] >= 0 && !groupOf.has(mode));
      if (new Set(modes.map((mode) => nodeOf[mode])).size < FEWEST_RADIOS) continue;
      for (const mode of modes) groupOf.set(mode, groups);
      groups++;
    }
    return groups > 0 ? new Matching(layout, groupOf, groups) : null;
  }

  /** An upper bound for the subtree of `top`. A row is one place in a radio; its own column is a mode in no group, or silence. */
  solve(top: number, state: State, budget: Budget): Matched | null {
    const { layout, groupOf, groups } = this;
    const places: { grouped: number[]; own: number | undefined }[] = [];
    for (let node = top; node < layout.tree.end[top]; node++) {
      const modes = layout.openModes(node, state);
      const [grouped, free] = [
        modes.filter((mode) => groupOf.has(mode)),
        modes.filter((mode) => !groupOf.has(mode)),
      ];
      for (let place = 0; place < Math.min(state[layout.offset[node]], modes.length); place++)
        places.push({ grouped, own: free[place] });
    }
    if (places.length > MOST_ROWS || places.filter(({ grouped }) => grouped.length > 0).length < 2)
      return null;

    const columns = groups + places.length;
    const [values, modeAt] = [
      new Float64Array(places.length * columns),
      new Int32Array(places.length * columns).fill(-1),
    ];
    const offer = (row: number, column: number, mode: number): void => {
      if (modeAt[row * columns + column] >= 0) return;
      modeAt[row * columns + column] = mode;
      values[row * columns + column] = layout.unitsOf(mode);
    };
    places.forEach(({ grouped, own }, row) => {
      for (const mode of grouped) offer(row, groupOf.get(mode)!, mode);
      if (own !== undefined) offer(row, groups + row, own);
    });
    const { rowOf, steps } = bestAssignment(values, places.length, columns);
    budget.spend(Math.ceil((steps + values.length) / STEPS_PER_NODE) + layout.tree.end[top] - top);
    const modes = [...rowOf]
      .map((row, column) => (row < 0 ? -1 : modeAt[row * columns + column]))
      .filter((mode) => mode >= 0);
    return {
      modes,
      units: modes.reduce((units, mode) => units + layout.unitsOf(mode), 0),
      isAllowed: modes.every((mode) => {
        const excluded = layout.conflictsOf(mode);
        return modes.every((other) => !hasBit(excluded, layout.bitOf[other]));
      }),
    };
  }
}

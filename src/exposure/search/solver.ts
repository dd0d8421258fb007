import type { Budget } from './budget';
import type { Layout, State } from './layout';
import type { Matching } from './matching';

/** Chosen modes, as a tree that shares its parts with remembered results. */
export interface Choice {
  units: number;
  mode: number;
  parts: Choice[];
}

const NOTHING: Choice = { units: 0, mode: -1, parts: [] };

export function modesIn({ mode, parts }: Choice, modes: number[] = []): number[] {
  if (mode >= 0) modes.push(mode);
  for (const part of parts) modesIn(part, modes);
  return modes;
}

// With a wider context a subtree is hardly ever met twice in one state.
const WIDEST_REMEMBERED_CONTEXT = 3;
const MOST_REMEMBERED = 200_000;

/**
 * Branch and bound for the heaviest allowed set of modes. It solves sibling subtrees apart, skips
 * dominated modes, bounds a subtree by its already solved optimum (Russian-doll search), and
 * remembers subtrees that few radios reach into, which makes chains and trees polynomial.
 */
export class Solver {
  /** Each subtree's optimum with every mode open, where known. */
  readonly dolls: (Choice | undefined)[] = [];
  private readonly dollUnits: Float64Array;
  private readonly bound: Float64Array;
  private readonly boundBelow: Float64Array;
  private readonly frames: State[] = [];
  private readonly dominated: (State | undefined)[] = [];
  /** An exact optimum, or a number that the optimum does not exceed. */
  private readonly remembered = new Map<string, Choice | number>();

  constructor(
    private readonly layout: Layout,
    private readonly matching: Matching | null,
    private readonly budget: Budget,
  ) {
    const nodes = layout.tree.end.length;
    this.dollUnits = new Float64Array(nodes).fill(Infinity);
    this.bound = new Float64Array(nodes);
    this.boundBelow = new Float64Array(nodes);
  }

  /** Solves each subtree with every mode open, smallest first, each bounded by those before it. */
  solveDolls(): void {
    const { open, tree } = this.layout;
    for (let node = tree.end.length - 1; node > 0; node--) {
      const below = this.upperBound(open, node);
      const doll = this.solveSubtree(node, open, below - 1, below, 0)!;
      this.dolls[node] = doll;
      this.dollUnits[node] = doll.units;
    }
  }

  /** The heaviest choice open in `state`, or null unless it outweighs `floor`. */
  heaviest(state: State, floor: number): Choice | null {
    return this.solveChildren(0, state, floor, 0);
  }

  /** No choice below `top` outweighs this. Also leaves each descendant's bounds in place. */
  upperBound(state: State, top = 0): number {
    const { bound, boundBelow, dollUnits } = this;
    const { end, parent } = this.layout.tree;
    for (let node = top; node < end[top]; node++) boundBelow[node] = 0;
    for (let node = end[top] - 1; node > top; node--) {
      bound[node] = Math.min(dollUnits[node], this.radioBound(node, state) + boundBelow[node]);
      boundBelow[parent[node]] += bound[node];
    }
    return boundBelow[top];
  }

  private radioBound(node: number, state: State): number {
    const { offset, unitsAt } = this.layout;
    let room = state[offset[node]];
    let units = 0;
    for (let word = offset[node] + 1; room > 0 && word < offset[node + 1]; word++) {
      for (let bits = state[word]; room > 0 && bits !== 0; bits &= bits - 1, room--) {
        units += unitsAt[word * 32 + 31 - Math.clz32(bits & -bits)];
      }
    }
    return units;
  }

  private solveChildren(node: number, state: State, floor: number, depth: number): Choice | null {
    const { end } = this.layout.tree;
    let hoped = this.upperBound(state, node);
    if (hoped <= floor) return null;
    let all = NOTHING;
    for (let child = node + 1; child < end[node]; child = end[child]) {
      hoped -= this.bound[child];
      const part = this.solveSubtree(child, state, floor - all.units - hoped, this.boundBelow[child], depth);
      if (!part) return null;
      all = all === NOTHING ? part : { units: all.units + part.units, mode: -1, parts: [all, part] };
    }
    return all;
  }

  private solveSubtree(
    node: number,
    state: State,
    floor: number,
    below: number,
    depth: number,
  ): Choice | null {
    const { offset, tree } = this.layout;
    if (tree.contextSize[node] > WIDEST_REMEMBERED_CONTEXT || state[offset[node]] === 0) {
      return this.solveAfresh(node, state, floor, below, depth);
    }
    const [from, to] = [offset[node], offset[tree.end[node]]];
    const key =
      String.fromCharCode(node) + Buffer.from(state.buffer, from * 4, (to - from) * 4).toString('latin1');
    this.budget.spend(1);
    const known = this.remembered.get(key);
    if (typeof known === 'object') return known.units > floor ? known : null;
    if (known !== undefined && known <= floor) return null;
    const best = this.solveAfresh(node, state, floor, below, depth);
    if (this.remembered.size < MOST_REMEMBERED) this.remembered.set(key, best ?? floor);
    return best;
  }

  private solveAfresh(
    node: number,
    state: State,
    floor: number,
    below: number,
    depth: number,
  ): Choice | null {
    const matched = this.matching?.solve(node, state, this.budget);
    if (matched && matched.units <= floor) return null;
    if (!matched?.isAllowed) return this.solveRadio(node, state, floor, below, depth);
    return { units: matched.units, mode: -1, parts: matched.modes.map((mode) => ({ ...NOTHING, mode })) };
  }

  /** Tries the radio's modes heaviest first, and then its silence. */
  private solveRadio(node: number, state: State, floor: number, below: number, depth: number): Choice | null {
    const { offset, tree, words, conflicts, modeAt, unitsAt } = this.layout;
    const from = offset[node];
    const to = offset[tree.end[node]];
    const untried = (this.frames[depth] ??= new Int32Array(words));
    const next = (this.frames[depth + 1] ??= new Int32Array(words));
    for (let word = from; word < offset[node + 1]; word++) untried[word] = state[word];
    let best: Choice | null = null;
    for (let word = from + 1; state[from] > 0 && word < offset[node + 1]; word++) {
      while (untried[word] !== 0) {
        if (Math.min(this.dollUnits[node], this.radioBound(node, untried) + below) <= floor) return best;
        // A node's cost grows with its subtree; this keeps a budget near one running time.
        this.budget.spend(1 + ((to - from) >> 6));
        const lowest = untried[word] & -untried[word];
        const bit = word * 32 + 31 - Math.clz32(lowest);
        const row = modeAt[bit] * words;
        untried[word] ^= lowest;
        for (let w = from; w < offset[node + 1]; w++) next[w] = untried[w] & ~conflicts[row + w];
        for (let w = offset[node + 1]; w < to; w++) next[w] = state[w] & ~conflicts[row + w];
        const rest =
          --next[from] > 0
            ? this.solveRadio(node, next, floor - unitsAt[bit], this.upperBound(next, node), depth + 2)
            : this.solveChildren(node, next, floor - unitsAt[bit], depth + 2);
        if (rest) {
          best = { units: unitsAt[bit] + rest.units, mode: modeAt[bit], parts: [rest] };
          floor = best.units;
        }
        const dominated = (this.dominated[modeAt[bit]] ??= this.dominatedBy(node, bit));
        for (let w = word; w < offset[node + 1]; w++) untried[w] &= ~dominated[w - from];
      }
    }
    return below > floor ? (this.solveChildren(node, state, floor, depth) ?? best) : best;
  }

  /** The radio's lighter modes that exclude all that this one does: no use once this one is passed over. */
  private dominatedBy(node: number, bit: number): State {
    const { offset, tree, words, conflicts, modeAt, unitsAt } = this.layout;
    const [from, to] = [offset[node], offset[tree.end[node]]];
    const dominated = new Int32Array(offset[node + 1] - from);
    const row = modeAt[bit] * words;
    for (let other = bit + 1; other < offset[node + 1] * 32 && unitsAt[other] > 0; other++) {
      const otherRow = modeAt[other] * words;
      let word = from;
      while (word < to && (conflicts[row + word] & ~conflicts[otherRow + word]) === 0) word++;
      if (word === to) dominated[(other >> 5) - from] |= 1 << other;
    }
    return dominated;
  }
}

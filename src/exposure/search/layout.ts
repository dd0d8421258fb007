import type { Coexistence, Weights } from './coexistence';
import { radioTreeOf, type RadioTree } from './radio-tree';

/**
 * What is still open to a combination. Per node of the radio tree: one word for how many more modes
 * the radio may run, then a bit per mode, heaviest first. A subtree is thus one run of words.
 */
export type State = Int32Array;

export const hasBit = (state: State, bit: number): boolean => (state[bit >> 5] & (1 << bit)) !== 0;

/** A weighted search problem, laid out as bits. */
export class Layout {
  readonly tree: RadioTree;
  /** The first word of each node, and one past the last node's. */
  readonly offset: number[] = [0];
  readonly words: number;
  /** The modes that take part, in the device's order. */
  readonly modes: number[];
  readonly bitOf: Int32Array;
  readonly nodeOf: Int32Array;
  readonly modeAt: Int32Array;
  /** Weights by bit, rounded up to whole units: sums are then exact, and a bound can equal a sum. */
  readonly unitsAt: Float64Array;
  readonly unitsPerWeight: number;
  /** Per mode, a row of `words` words: the modes that it excludes. */
  readonly conflicts: Int32Array;
  readonly open: State;

  constructor(coexistence: Coexistence, weights: Weights) {
    const heaviestFirst = coexistence.radios.map((radio) =>
      radio.modes.filter((mode) => weights[mode] !== null).sort((a, b) => weights[b]! - weights[a]!),
    );
    this.modes = [];
    for (let mode = 0; mode < weights.length; mode++) if (weights[mode] !== null) this.modes.push(mode);
    const heaviest = heaviestFirst.map((modes) => (modes.length > 0 ? weights[modes[0]]! : 0));
    this.tree = radioTreeOf(coexistence, heaviest);
    const modesAt = this.tree.radioAt.map((radio) => (radio < 0 ? [] : heaviestFirst[radio]));
    modesAt.forEach((modes, node) => this.offset.push(this.offset[node] + 1 + Math.ceil(modes.length / 32)));
    this.words = this.offset[modesAt.length];

    this.unitsPerWeight = 2 ** (52 - Math.ceil(Math.log2(Math.max(...heaviest) * (this.modes.length + 1))));
    this.bitOf = new Int32Array(weights.length).fill(-1);
    this.nodeOf = new Int32Array(weights.length);
    this.modeAt = new Int32Array(this.words * 32);
    this.unitsAt = new Float64Array(this.words * 32);
    modesAt.forEach((modes, node) =>
      modes.forEach((mode, rank) => {
        const bit = (this.offset[node] + 1) * 32 + rank;
        this.bitOf[mode] = bit;
        this.nodeOf[mode] = node;
        this.modeAt[bit] = mode;
        this.unitsAt[bit] = Math.max(1, Math.ceil(weights[mode]! * this.unitsPerWeight));
      }),
    );
    this.open = this.maskOf(this.modes);
    this.tree.radioAt.forEach(
      (radio, node) => (this.open[this.offset[node]] = radio < 0 ? 0 : coexistence.radios[radio].capacity),
    );
    this.conflicts = new Int32Array(weights.length * this.words);
    this.markConflicts(coexistence.exclusiveGroups);
  }

  unitsOf(mode: number): number {
    return this.unitsAt[this.bitOf[mode]];
  }

  conflictsOf(mode: number): State {
    return this.conflicts.subarray(mode * this.words, (mode + 1) * this.words);
  }

  /** Heaviest first. */
  openModes(node: number, state: State): number[] {
    const modes: number[] = [];
    for (let word = this.offset[node] + 1; word < this.offset[node + 1]; word++) {
      for (let bits = state[word]; bits !== 0; bits &= bits - 1)
        modes.push(this.modeAt[word * 32 + 31 - Math.clz32(bits & -bits)]);
    }
    return modes;
  }

  /** ANDed with a state, leaves only these modes open. */
  maskOf(modes: readonly number[]): State {
    const mask = new Int32Array(this.words);
    for (let node = 0; node < this.tree.end.length; node++) mask[this.offset[node]] = -1;
    for (const mode of modes) {
      const bit = this.bitOf[mode];
      if (bit >= 0) mask[bit >> 5] |= 1 << bit;
    }
    return mask;
  }

  private markConflicts(groups: Coexistence['exclusiveGroups']): void {
    const { bitOf, conflicts, words } = this;
    const others = new Int32Array(words);
    const touched: number[] = [];
    const toggle = (member: number[]): void => {
      for (const mode of member) if (bitOf[mode] >= 0) others[bitOf[mode] >> 5] ^= 1 << bitOf[mode];
    };
    const exclude = (mode: number, other: number): void => {
      if (bitOf[other] >= 0) conflicts[mode * words + (bitOf[other] >> 5)] |= 1 << bitOf[other];
    };
    for (const members of groups) {
      // Most rules are a pair of modes.
      if (members.length === 2 && members[0].length + members[1].length === 2) {
        exclude(members[0][0], members[1][0]);
        exclude(members[1][0], members[0][0]);
        continue;
      }
      touched.length = 0;
      for (const member of members) {
        for (const mode of member) {
          const bit = bitOf[mode];
          if (bit < 0) continue;
          if (others[bit >> 5] === 0) touched.push(bit >> 5);
          others[bit >> 5] |= 1 << bit;
        }
      }
      for (const member of members) {
        toggle(member);
        for (const mode of member) for (const word of touched) conflicts[mode * words + word] |= others[word];
        toggle(member);
      }
      for (const word of touched) others[word] = 0;
    }
  }
}

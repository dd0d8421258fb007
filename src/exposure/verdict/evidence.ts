import type { Device } from '../device/device';
import { MEASURED } from '../routes/measured';
import {
  isOpen,
  type Closed,
  type Held,
  type Method,
  type Route,
  type Source,
  type Sum,
} from '../routes/route';
import { sourcesOf } from '../routes/sources';
import type { RuleSet } from '../rules/rule-set';
import type { Budget } from '../search/budget';
import { coexistenceOf, type Coexistence, type Weights } from '../search/coexistence';
import { findWorstCase, type WorstCase } from '../search/worst-case';
import { sum as total } from '../units';

export interface Basis {
  rules: RuleSet;
  budget: Budget;
}

/** A mode's part in a sum. A mode with no open route has none. */
export class Term {
  constructor(
    readonly route: Route,
    readonly held: Held,
  ) {}
}

/** The value of one sum for one combination. */
export interface Reading {
  sum: Sum;
  modes: number[];
  /** Infinite if a mode has no term. */
  value: number;
}

/** Stands in for the modes that have no term, and outweighs all that have one. */
export function searchable(fractions: number[]): number[] {
  const ceiling = 2 * total(fractions.filter(Number.isFinite)) + 2;
  return fractions.map((fraction) => Math.min(fraction, ceiling));
}

/** Routes that must all be open, each with its result for every mode. */
type Choice = { route: Route; results: (Held | Closed)[] }[];

function greatestOf(choice: Choice, m: number): Term | null {
  let greatest: Term | null = null;
  for (const { route, results } of choice) {
    const held = results[m];
    if (!isOpen(held)) return null;
    if (!greatest || held.fraction > greatest.held.fraction) greatest = new Term(route, held);
  }
  return greatest;
}

const NODES_PER_MODE = 2;

const remembered = <Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value => {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
};

/** One device's routes and sums under one rule set. Each is worked out once, when first asked for. */
export class Evidence {
  readonly rules: RuleSet;
  readonly budget: Budget;
  readonly coexistence: Coexistence;
  private readonly routeResults = new Map<Route, (Held | Closed)[]>();
  private readonly sumTerms = new Map<Sum, (Term | null)[]>();
  private knownRatios: Weights | undefined;
  private readonly searches: { weights: Weights; worst: WorstCase }[] = [];

  /** `device` has only the modes of this market. */
  constructor(
    readonly device: Device,
    { rules, budget }: Basis,
    readonly sources: Source[] = sourcesOf(device, rules),
  ) {
    this.rules = rules;
    this.budget = budget;
    this.coexistence = coexistenceOf(device);
    budget.charge(NODES_PER_MODE * (this.sources.length + device.neverTogether.length));
  }

  /** Whether every search so far has finished. */
  get searchComplete(): boolean {
    return this.searches.every(({ worst }) => worst.complete);
  }

  /** Each mode's power density over its limit, be it too close for that to count. */
  get ratios(): Weights {
    return (this.knownRatios ??= this.sources.map(({ densityMwCm2, limit }) =>
      densityMwCm2 === null || !limit ? null : densityMwCm2 / limit.densityMwCm2,
    ));
  }

  results(route: Route): (Held | Closed)[] {
    return remembered(this.routeResults, route, () => this.sources.map((source) => route.hold(source)));
  }

  terms(sum: Sum): (Term | null)[] {
    return remembered(this.sumTerms, sum, () => {
      const choices = sum.routes.map((choice) =>
        [choice].flat().map((route) => ({ route, results: this.results(route) })),
      );
      return this.sources.map((_, m) => this.termOf(sum, choices, m));
    });
  }

  fractions(sum: Sum): number[] {
    return this.terms(sum).map((term) => term?.held.fraction ?? Infinity);
  }

  /** The allowed combination with the greatest sum of these weights. */
  search(weights: Weights): WorstCase {
    const known = this.searches.find((each) => each.weights.every((weight, m) => weight === weights[m]));
    if (known) return known.worst;
    const worst = findWorstCase(this.coexistence, weights, this.budget);
    this.searches.push({ weights, worst });
    return worst;
  }

  read(sum: Sum, modes: number[]): Reading {
    const terms = this.terms(sum);
    const fractions = modes.map((m) => terms[m]?.held.fraction ?? Infinity);
    return { sum, modes, value: sum.isEachAlone ? Math.max(0, ...fractions) : total(fractions) };
  }

  /** The highest of a method's sums for one combination. */
  readMethod({ sums }: Method, modes: number[]): Reading {
    return sums.map((sum) => this.read(sum, modes)).reduce((a, b) => (b.value > a.value ? b : a));
  }

  /** A sum's worst combination, and a proven bound on it. A mode without a term is by itself the worst. */
  worst(sum: Sum): Reading & { upperBound: number } {
    const fractions = this.fractions(sum);
    const highest = Math.max(0, ...fractions);
    if (sum.isEachAlone || highest === Infinity)
      return { sum, modes: [fractions.indexOf(highest)], value: highest, upperBound: highest };
    const { modes, sum: value, upperBound } = this.search(fractions);
    return { sum, modes, value, upperBound };
  }

  private termOf({ omitsMeasurements }: Sum, choices: Choice[], m: number): Term | null {
    let least: Term | null = null;
    for (const choice of choices) {
      const term = greatestOf(choice, m);
      if (term && (!least || term.held.fraction < least.held.fraction)) least = term;
    }
    const { measured } = this.sources[m];
    // No calculation overrules a measurement.
    if (least && measured && !omitsMeasurements && measured.fraction > least.held.fraction)
      return new Term(MEASURED, measured);
    return least;
  }
}

export const isWithin = ({ sum, modes, value }: Reading): boolean =>
  value < 1 || (value === 1 && !(sum.isStrict && modes.length > 1));

/** Drops each list that another is at least as high as in every place, since that one's worst case bounds its own. */
export function undominated<Item>(items: Item[], weightsOf: (item: Item) => Weights): Item[] {
  if (items.length === 1) return items;
  const lists = items.map(weightsOf);
  const covers = (a: Weights, b: Weights): boolean => a.every((weight, m) => (weight ?? 0) >= (b[m] ?? 0));
  const isDominated = (i: number): boolean =>
    lists.some((other, o) => o !== i && covers(other, lists[i]) && (o < i || !covers(lists[i], other)));
  return items.filter((_, i) => !isDominated(i));
}

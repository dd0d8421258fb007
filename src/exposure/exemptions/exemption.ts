import type { Emission } from '../device/emission';
import type { Budget } from '../search/budget';
import type { Coexistence } from '../search/coexistence';
import { rankCombinations } from '../search/ranking';
import { findWorstCase } from '../search/worst-case';
import { sum } from '../units';
import type { ExemptionRoute, ExemptionRule, RouteResult } from './route';

export interface ExemptionTerm {
  mode: string;
  /** Null, like the fraction, where no route is open to the mode. */
  route: ExemptionRoute | null;
  fraction: number | null;
}

export interface ModeExemption {
  name: string;
  routes: RouteResult[];
  /** The route that gives its least term in a sum of fractions. The 1 mW route is never one. */
  bestRoute: ExemptionRoute | null;
  fraction: number | null;
  exemptAlone: boolean;
}

export interface Exemption {
  clause: string;
  exempt: boolean;
  modes: ModeExemption[];
  /** The combination that is furthest from being exempt. */
  terms: ExemptionTerm[];
  fractionSum: number | null;
  /** Proven: no combination's sum is above this. */
  fractionUpperBound: number | null;
  searchComplete: boolean;
}

// Only devices of many sources under 1 mW need a list, and their worst case is near its top.
const MOST_COMBINATIONS_LISTED = 200;

function exemptMode(rule: ExemptionRule, emission: Emission): ModeExemption {
  const routes = rule.routes(emission);
  const open = routes.filter(({ fraction }) => fraction !== null).sort((a, b) => a.fraction! - b.fraction!);
  const best = open.find(({ route }) => route !== 'ONE_MILLIWATT');
  return {
    name: emission.mode.name,
    routes,
    bestRoute: best?.route ?? null,
    fraction: best?.fraction ?? null,
    exemptAlone: open.some(({ fraction }) => fraction! <= 1),
  };
}

/** Stands in for the modes that have no term, and outweighs all that have one. */
function searchable(terms: number[]): { weights: number[]; ceiling: number } {
  const ceiling = 2 * sum(terms.filter(Number.isFinite)) + 2;
  return { weights: terms.map((term) => Math.min(term, ceiling)), ceiling };
}

/**
 * A combination is exempt if its fractions sum to at most 1, or else if its conducted powers total
 * under 1 mW (at most 1 mW for one source). The two tests never mix: 47 CFR 1.1307(b)(3)(ii).
 */
export function assessExemption(
  rule: ExemptionRule,
  emissions: Emission[],
  coexistence: Coexistence,
  budget: Budget,
): Exemption {
  const modes = emissions.map((emission) => exemptMode(rule, emission));
  const fractions = modes.map(({ fraction }) => fraction ?? Infinity);
  const milliwatts = modes.map(
    ({ routes }) => routes.find(({ route }) => route === 'ONE_MILLIWATT')?.fraction ?? Infinity,
  );

  const score = (combination: number[]) => {
    const fractionSum = sum(combination.map((m) => fractions[m]));
    const totalMw = sum(combination.map((m) => milliwatts[m]));
    const byPower = totalMw < fractionSum && (totalMw < 1 || (totalMw === 1 && combination.length === 1));
    return { combination, byPower, value: byPower ? totalMw : fractionSum };
  };
  const [byFraction, byMilliwatt] = [searchable(fractions), searchable(milliwatts)];
  const unlessAtCeiling = (bound: number, ceiling: number): number => (bound < ceiling ? bound : Infinity);

  const top = findWorstCase(coexistence, byFraction.weights, budget);
  let worst = score(top.modes);
  let upperBound = unlessAtCeiling(top.upperBound, byFraction.ceiling);
  let searchComplete = top.complete;
  if (worst.byPower) {
    const strongest = findWorstCase(coexistence, byMilliwatt.weights, budget);
    const listed = rankCombinations(coexistence, byFraction.weights, MOST_COMBINATIONS_LISTED, budget);
    worst = [strongest.modes, ...listed.combinations]
      .map(score)
      .reduce((a, b) => (b.value > a.value ? b : a), worst);
    const last = listed.combinations.at(-1);
    const listedAll = listed.complete && listed.combinations.length < MOST_COMBINATIONS_LISTED;
    const unlistedBound = listedAll ? 0 : last ? sum(last.map((m) => fractions[m])) : upperBound;
    upperBound = Math.max(
      worst.value,
      Math.min(unlistedBound, strongest.upperBound < 1 ? strongest.upperBound : Infinity),
    );
    searchComplete = upperBound <= worst.value;
  }

  const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);
  return {
    clause: rule.clause,
    exempt: upperBound <= 1,
    modes,
    terms: worst.combination.map((m) => ({
      mode: modes[m].name,
      route: worst.byPower ? 'ONE_MILLIWATT' : modes[m].bestRoute,
      fraction: worst.byPower ? milliwatts[m] : modes[m].fraction,
    })),
    fractionSum: finite(worst.value),
    fractionUpperBound: finite(upperBound),
    searchComplete,
  };
}

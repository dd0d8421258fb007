import type { Device } from './device/device';
import { bandGainLimits, type BandGainLimit } from './edges/band-gains';
import { antennaHeadrooms, type AntennaHeadroom } from './edges/headroom';
import { waysToPass, type WayToPass } from './edges/ways-to-pass';
import { assessExemption, type Exemption } from './exemptions/exemption';
import { isPass, judge, worstOfAllRatios, type Basis, type Judgement, type Verdict } from './judge';
import { roundAsReport, type ModeExposure, type Rounding } from './mode-exposure';
import { RULE_SETS } from './rules';
import type { RuleSetId } from './rules/rule-set';
import { Budget } from './search/budget';
import { isTie, mayTransmitTogether } from './search/coexistence';
import { rankCombinations } from './search/ranking';
import { findWorstCase } from './search/worst-case';
import { sweepDevice, type SweepInput, type SweepPoint } from './sweep';
import { roundTo, sum } from './units';
import { notice, warningsOf, type Notice } from './warnings';

/** Raise it with any change that can alter a verdict or a figure: stored summaries are then recomputed. */
export const ENGINE_VERSION = 1;

export interface AssessOptions {
  ruleSet?: RuleSetId;
  rounding?: Rounding;
  /** Search work allowed for the verdict, and again for each figure that is asked for afterwards. */
  searchNodes?: number;
}

export interface CombinationTerm {
  mode: ModeExposure;
  /** Its part of the sum, from 0 to 1. */
  share: number;
  /** Modes that could take its place and give the same sum. */
  tiedWith: string[];
}

export interface Combination {
  modes: ModeExposure[];
  ratioSum: number;
  terms: CombinationTerm[];
}

/** An assessment's properties, without its methods. */
export type AssessmentResult = {
  [
    Key in keyof Assessment as Assessment[Key] extends (...args: never[]) => unknown ? never : Key
  ]: Assessment[Key];
};

/** A device under one rule set. Properties are ready; each method runs further searches. */
export class Assessment {
  readonly engineVersion: number = ENGINE_VERSION;
  readonly ruleSet: RuleSetId;
  readonly rounding: Rounding;
  readonly verdict: Verdict;
  readonly marginDb: number | null;
  readonly modes: ModeExposure[];
  readonly worstCase: Combination | null;
  readonly searchComplete: boolean;
  /** Proven: no combination sums above this. Null if a mode has no limit. */
  readonly ratioUpperBound: number | null;
  readonly warnings: Notice[];
  readonly #device: Device;
  readonly #judgement: Judgement;
  readonly #newBudget: () => Budget;

  /** `device` must have passed `parseDevice`; `assess` sees to that. */
  constructor(
    device: Device,
    { ruleSet = 'FCC', rounding = 'EXACT', searchNodes }: AssessOptions = {},
    newBudget = () => new Budget(searchNodes),
  ) {
    this.ruleSet = ruleSet;
    this.rounding = rounding;
    this.#device = device;
    this.#newBudget = newBudget;
    const basis = this.#basis();
    const judgement = (this.#judgement = judge(device, basis));
    const worst = worstOfAllRatios(judgement, basis.budget);
    this.verdict = judgement.verdict;
    this.marginDb = judgement.marginDb;
    this.modes = rounding === 'REPORT' ? judgement.modes.map(roundAsReport) : judgement.modes;
    this.worstCase = worst.modes.length > 0 ? this.#combination(worst.modes) : null;
    this.searchComplete = [worst, judgement.limitsCase, judgement.measuredCase].every(
      (search) => search?.complete !== false,
    );
    this.ratioUpperBound = this.modes.every((mode) => mode.ratio !== null) ? worst.upperBound : null;
    this.warnings = warningsOf(device, basis.rules, judgement, this.searchComplete);
    if (this.worstCase && this.worstCase.ratioSum > 1 !== worst.sum > 1) {
      const message = `The rounded figures sum to ${this.worstCase.ratioSum}, but the exact sum, which alone counts, is ${worst.sum}.`;
      this.warnings.push(notice('ROUNDING_CROSSES_LIMIT', message));
    }
  }

  /** The `count` worst combinations that no mode can join. Cut short, never wrong, if not `complete`. */
  ranking(count = 10): { combinations: Combination[]; complete: boolean } {
    const { coexistence, modes } = this.#judgement;
    const { combinations, complete } = rankCombinations(
      coexistence,
      modes.map((mode) => mode.ratio),
      count,
      this.#basis().budget,
    );
    return { combinations: combinations.map((each) => this.#combination(each)), complete };
  }

  /** The one distance, for all antennas, at which the worst sum is 1: √(Σ each mode's own distance²). */
  minDistanceCm(): number | null {
    if (this.ratioUpperBound === null) return null;
    const { coexistence, modes } = this.#judgement;
    const worst = findWorstCase(
      coexistence,
      modes.map((mode) => mode.minDistanceCm! ** 2),
      this.#basis().budget,
    );
    // Up by a few last digits, so that the distance passes when it is entered.
    return Math.sqrt(worst.upperBound) * (1 + 1e-12);
  }

  antennas(): AntennaHeadroom[] {
    return antennaHeadrooms(this.#device, this.#basis());
  }

  /** Null if the rule set has no exemption. */
  exemption(): (Exemption & { decidesVerdict: boolean }) | null {
    const { rules, budget } = this.#basis();
    const { exemption, emissions, coexistence } = this.#judgement;
    if (!rules.exemption) return null;
    const result = exemption ?? assessExemption(rules.exemption, emissions, coexistence, budget);
    return { ...result, decidesVerdict: exemption !== null && this.verdict !== 'NON_COMPLIANT' };
  }

  maxGains(): BandGainLimit[] {
    return bandGainLimits(this.#device, {
      ...this.#basis(),
      needsExemption: this.#judgement.exemption !== null,
    });
  }

  /** Empty for a device that passes. */
  waysToPass(): WayToPass[] {
    return isPass(this.verdict) ? [] : waysToPass(this.#device, this.#basis());
  }

  sweep(sweep: SweepInput): SweepPoint[] {
    return sweepDevice(this.#device, sweep, this.#basis());
  }

  #basis(): Basis {
    return { rules: RULE_SETS[this.ruleSet], budget: this.#newBudget() };
  }

  #combination(indexes: number[]): Combination {
    const { modes: exact, coexistence } = this.#judgement;
    const exactSum = sum(indexes.map((m) => exact[m].ratio!));
    const modes = indexes.map((m) => this.modes[m]);
    const canReplace = (m: number, other: number): boolean =>
      isTie(exact[m].ratio!, exact[other].ratio ?? 0) &&
      !indexes.includes(other) &&
      mayTransmitTogether(
        coexistence,
        indexes.map((each) => (each === m ? other : each)),
      );
    return {
      modes,
      ratioSum: this.rounding === 'REPORT' ? roundTo(sum(modes.map((mode) => mode.ratio!)), 4) : exactSum,
      terms: indexes.map((m) => ({
        mode: this.modes[m],
        share: exact[m].ratio! / exactSum,
        tiedWith: exact.filter((_, other) => canReplace(m, other)).map((mode) => mode.name),
      })),
    };
  }
}

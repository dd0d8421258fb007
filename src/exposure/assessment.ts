import type { Breach } from './conditions/breach';
import { Conditions } from './conditions/conditions';
import type { Device, Doubt } from './device/device';
import type { RuleSetId } from './device/markets';
import { bandGainLimits, type BandGainLimit } from './edges/band-gains';
import { FarFieldModel } from './edges/far-field-model';
import { antennaHeadroom, type AntennaHeadroom } from './edges/headroom';
import { jointGainLimits, type JointGainLimit } from './edges/joint-gains';
import { minDistanceCm } from './edges/min-distance';
import { waysToPass, type WayToPass } from './edges/ways-to-pass';
import type { Workbench } from './edges/workbench';
import {
  modeBasics,
  modeExposure,
  roundAsReport,
  type ModeBasics,
  type ModeExposure,
  type Rounding,
} from './mode-exposure';
import { notice, questionText, type Notice } from './notice';
import { farFieldHolds } from './routes/far-field';
import type { Source } from './routes/route';
import { RULE_SETS } from './rules';
import { inMarkets } from './rules/in-market';
import { ruleNameOf } from './rules/rule-set';
import { Budget } from './search/budget';
import { isTie, mayJoin } from './search/coexistence';
import { rankCombinations } from './search/ranking';
import { sweepDevice, type SweepInput, type SweepPoint } from './sweep';
import { roundTo, sum } from './units';
import { Evidence, type Basis } from './verdict/evidence';
import { exemptionOf, type Exemption } from './verdict/exemption';
import { methodResults, modeRoutes, type MethodResult, type ModeRoutes } from './verdict/explanation';
import { isPass, judge, worstOfAllRatios, type Judgement, type Verdict } from './verdict/judge';
import { openQuestions } from './verdict/questions';
import { warningsOf } from './verdict/warnings';

/** Raise it with any change that can alter a verdict or a figure: stored summaries are then recomputed. */
export const ENGINE_VERSION = 2;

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

/** The sum that a pass or a failure rests on, for its worst combination. */
export interface DecidingSum {
  method: string;
  clause: string;
  name: string;
  total: number;
  modes: string[];
}

/** An assessment's properties, without its methods. */
export type AssessmentResult = {
  [
    Key in keyof Assessment as Assessment[Key] extends (...args: never[]) => unknown ? never : Key
  ]: Assessment[Key];
};

const hasRow = ({ eirpMw }: Source): boolean => eirpMw !== null;

function decidingSumOf({ verdict, worst, evidence }: Judgement): DecidingSum | null {
  if (verdict === 'NEEDS_EVALUATION' || !worst) return null;
  return {
    method: worst.method.name,
    clause: worst.method.clause,
    name: worst.sum.name,
    total: worst.value,
    modes: worst.modes.map((m) => evidence.sources[m].mode.name),
  };
}

/** A device under one rule set. Properties are ready; each method runs further searches. */
export class Assessment {
  readonly engineVersion: number = ENGINE_VERSION;
  readonly ruleSet: RuleSetId;
  /** The rule that applies to the device's population. */
  readonly ruleName: string;
  readonly rounding: Rounding;
  readonly verdict: Verdict;
  readonly marginDb: number | null;
  readonly decidingSum: DecidingSum | null;
  /** This market's modes, but for those in `modesWithoutGain`. */
  declare readonly modes: ModeExposure[];
  /** Conducted powers into an unknown gain, which have no far-field figures. */
  readonly modesWithoutGain: ModeBasics[];
  /** Whether the far field holds for every mode, so that `worstCase` can show compliance. */
  readonly limitsApply: boolean;
  readonly worstCase: Combination | null;
  readonly searchComplete: boolean;
  /** Proven: no combination sums above this. Null if a mode has no ratio. */
  readonly ratioUpperBound: number | null;
  /** The doubts that stand between the device and a pass. */
  readonly openQuestions: Doubt[];
  /** The power caps and conditions of grants that it is past. They leave the verdict as it is. */
  readonly breaches: Breach[];
  /** The least separation that its modules' grants permit. */
  readonly grantDistanceCm: number | null;
  readonly warnings: Notice[];
  readonly #whole: Device;
  /** With only this market's modes and caps. */
  readonly #device: Device;
  /** In the order of the evidence's sources. */
  readonly #rows: ModeExposure[] = [];
  #table: ModeExposure[] | undefined;
  readonly #judgement: Judgement;
  readonly #conditions: Conditions;
  #model: FarFieldModel | null | undefined;
  readonly #newBudget: () => Budget;

  // A verdict needs only the worst case's rows, so the table is made when it is first read.
  static readonly #modesProperty = {
    enumerable: true,
    get(this: Assessment): ModeExposure[] {
      const { sources } = this.#judgement.evidence;
      return (this.#table ??= sources.flatMap((source, m) => (hasRow(source) ? this.#row(m) : [])));
    },
  };

  /** `device` must have passed `parseDevice`; `assess` sees to that. */
  constructor(
    device: Device,
    { ruleSet = 'FCC', rounding = 'EXACT', searchNodes }: AssessOptions = {},
    newBudget = () => new Budget(searchNodes),
  ) {
    this.ruleSet = ruleSet;
    this.ruleName = ruleNameOf(RULE_SETS[ruleSet], device);
    this.rounding = rounding;
    this.#whole = device;
    this.#device = inMarkets(device, [ruleSet]);
    this.#newBudget = newBudget;
    const judgement = (this.#judgement = judge(this.#device, this.#basis()));
    const { verdict, evidence, culprits } = judgement;
    const { sources } = evidence;
    const worst = worstOfAllRatios(evidence);
    this.verdict = verdict;
    this.marginDb = judgement.marginDb;
    this.decidingSum = decidingSumOf(judgement);
    Object.defineProperty(this, 'modes', Assessment.#modesProperty);
    this.modesWithoutGain = sources.filter((source) => !hasRow(source)).map(modeBasics);
    this.limitsApply = sources.length > 0 && sources.every(farFieldHolds);
    this.worstCase = worst.modes.length > 0 ? this.#combination(worst.modes) : null;
    this.searchComplete = evidence.searchComplete && (isPass(verdict) || culprits !== null);
    this.ratioUpperBound = this.worstCase && !evidence.ratios.includes(null) ? worst.upperBound : null;
    const { questioned } = judgement;
    this.openQuestions = questioned ? openQuestions(questioned, this.#basis()) : [];
    this.#conditions = new Conditions(this.#device, ruleSet, sources);
    this.breaches = this.#conditions.breaches();
    this.grantDistanceCm = this.#conditions.grantDistanceCm();
    this.warnings = [
      ...this.openQuestions.map((doubt) => notice('OPEN_QUESTION', questionText(doubt))),
      ...warningsOf(questioned ?? judgement, this.searchComplete),
      ...this.#conditions.grantWarnings(this.breaches),
    ];
    if (this.worstCase && this.worstCase.ratioSum > 1 !== worst.sum > 1) {
      const message = `The rounded figures sum to ${this.worstCase.ratioSum}, but the exact sum, which alone counts, is ${worst.sum}.`;
      this.warnings.push(notice('ROUNDING_CROSSES_LIMIT', message));
    }
  }

  /** The `count` worst combinations that no mode can join. Cut short, never wrong, if not `complete`. */
  ranking(count = 10): { combinations: Combination[]; complete: boolean } {
    const { evidence } = this.#judgement;
    const { combinations, complete } = rankCombinations(
      evidence.coexistence,
      evidence.ratios,
      count,
      this.#newBudget(),
    );
    return { combinations: combinations.map((each) => this.#combination(each)), complete };
  }

  /** Each mode on every route of the rule set: its arithmetic, or why the route is closed. */
  routes(): ModeRoutes[] {
    return modeRoutes(this.#judgement.evidence);
  }

  /** The sums of those routes, and which of them the verdict rests on. */
  methods(): MethodResult[] {
    return methodResults(this.#freshEvidence(), this.#judgement);
  }

  /** The one distance, for all antennas, at which the calculation reaches the limits. */
  minDistanceCm(): number | null {
    return this.ratioUpperBound === null ? null : minDistanceCm(this.#freshEvidence());
  }

  antennas(): AntennaHeadroom[] {
    const bench = this.#workbench();
    return this.#device.antennas.map(({ name }) => antennaHeadroom(bench, name));
  }

  /** Of one antenna. Null if the device has none of this name. */
  headroom(antenna: string): AntennaHeadroom | null {
    return this.#device.antennas.some(({ name }) => name === antenna)
      ? antennaHeadroom(this.#workbench(), antenna)
      : null;
  }

  /** Null if the rule set has no exemption. */
  exemption(): Exemption | null {
    return exemptionOf(this.#freshEvidence(), this.#judgement);
  }

  /** Each row holds while the other bands stay as they are. */
  maxGains(): BandGainLimit[] {
    return bandGainLimits(this.#workbench());
  }

  /** All rows hold at once. */
  jointMaxGains(): JointGainLimit[] {
    return jointGainLimits(this.#workbench());
  }

  /** Empty for a device that passes. */
  waysToPass(): WayToPass[] {
    return isPass(this.verdict) ? [] : waysToPass(this.#workbench(), this.#whole);
  }

  sweep(sweep: SweepInput): SweepPoint[] {
    return sweepDevice(this.#workbench(), this.#whole, sweep);
  }

  #row(m: number): ModeExposure {
    const { sources, rules } = this.#judgement.evidence;
    if (this.#rows[m]) return this.#rows[m];
    const exact = modeExposure(sources[m], rules.levels)!;
    return (this.#rows[m] = this.rounding === 'REPORT' ? roundAsReport(exact) : exact);
  }

  #basis(): Basis {
    return { rules: RULE_SETS[this.ruleSet], budget: this.#newBudget() };
  }

  #workbench(): Workbench {
    if (this.#model === undefined) this.#model = FarFieldModel.of(this.#judgement.evidence);
    return { device: this.#device, basis: this.#basis(), conditions: this.#conditions, model: this.#model };
  }

  #freshEvidence(): Evidence {
    return new Evidence(this.#device, this.#basis(), this.#judgement.evidence.sources);
  }

  #combination(indexes: number[]): Combination {
    const { evidence } = this.#judgement;
    const { ratios } = evidence;
    const exactSum = sum(indexes.map((m) => ratios[m]!));
    const modes = indexes.map((m) => this.#row(m));
    const tiesOf = (m: number): string[] => {
      const tied: number[] = [];
      for (let other = 0; other < ratios.length; other++)
        if (isTie(ratios[m]!, ratios[other] ?? 0) && !indexes.includes(other)) tied.push(other);
      if (tied.length === 0) return [];
      const rest = indexes.filter((each) => each !== m);
      return tied
        .filter(mayJoin(evidence.coexistence, rest))
        .map((other) => evidence.sources[other].mode.name);
    };
    return {
      modes,
      ratioSum: this.rounding === 'REPORT' ? roundTo(sum(modes.map((mode) => mode.ratio!)), 4) : exactSum,
      terms: indexes.map((m) => ({
        mode: this.#row(m),
        share: ratios[m]! / exactSum,
        tiedWith: tiesOf(m),
      })),
    };
  }
}

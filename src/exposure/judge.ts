import type { Device } from './device/device';
import { emissionsOf, type Emission } from './device/emission';
import { assessExemption, type Exemption } from './exemptions/exemption';
import { sarFraction } from './exemptions/fcc';
import { modeExposure, type ModeExposure } from './mode-exposure';
import type { RuleSet } from './rules/rule-set';
import type { Budget } from './search/budget';
import { coexistenceOf, type Coexistence } from './search/coexistence';
import { findWorstCase, type WorstCase } from './search/worst-case';
import { toDb } from './units';

export const VERDICTS = ['COMPLIANT', 'NON_COMPLIANT', 'EXEMPT', 'NEEDS_EVALUATION'] as const;
export type Verdict = (typeof VERDICTS)[number];

export const isPass = (verdict: Verdict): boolean => verdict === 'COMPLIANT' || verdict === 'EXEMPT';

export interface Basis {
  rules: RuleSet;
  budget: Budget;
  /** Set to judge part of a device that has a close antenna elsewhere as the whole would be judged. */
  needsExemption?: boolean;
}

export interface Judgement {
  verdict: Verdict;
  /** How far the sum that decided the verdict is below 1. Null if none did. */
  marginDb: number | null;
  /** Modes that on their own keep the device from passing. Null if it passes or the budget ran out. */
  culprits: number[] | null;
  emissions: Emission[];
  modes: ModeExposure[];
  coexistence: Coexistence;
  /** Over the modes to which the limits apply. */
  limitsCase: WorstCase;
  /** The same, with each measurement in place of a lower calculated ratio. Null if none is higher. */
  measuredCase: WorstCase | null;
  measuredRatios: number[];
  /** Only where the verdict turns on it. */
  exemption: Exemption | null;
}

/** A mode's measurement over its limit, or 0 if it has none. */
function measuredRatio(
  { mode }: Emission,
  { limitMwCm2 }: ModeExposure,
  device: Device,
  rules: RuleSet,
): number {
  if (!mode.measurement) return 0;
  const sar = rules.id === 'FCC' ? sarFraction(mode.measurement, device.population) : 0;
  return Math.max(sar, (mode.measurement.powerDensityMwCm2 ?? 0) / (limitMwCm2 ?? Infinity));
}

/** The one place where a verdict is reached. A pass always rests on a proven upper bound. */
export function judge(device: Device, { rules, budget, needsExemption }: Basis): Judgement {
  const emissions = emissionsOf(device);
  const modes = emissions.map((emission) => modeExposure(emission, device, rules));
  const coexistence = coexistenceOf(device);
  budget.charge(5 * (modes.length + device.neverTogether.length));
  const ratios = modes.map((mode) => (mode.limitApplies ? mode.ratio : null));
  const limitsCase = findWorstCase(coexistence, ratios, budget);
  const measuredRatios = modes.map((mode, m) => measuredRatio(emissions[m], mode, device, rules));
  const higher = ratios.map((ratio, m) => (measuredRatios[m] > (ratio ?? 0) ? measuredRatios[m] : ratio));
  const measuredCase = higher.some((ratio, m) => ratio !== ratios[m])
    ? findWorstCase(coexistence, higher, budget)
    : null;

  const isClose = needsExemption === true || emissions.some((emission) => rules.isTooClose(emission));
  const rule = isClose && rules.exemption?.coversCloseUse ? rules.exemption : null;
  const exemption = rule && assessExemption(rule, emissions, coexistence, budget);
  const decide = (verdict: Verdict, decidingSum: number | null, culprits: number[] | null): Judgement => {
    const marginDb = decidingSum === null ? null : 0 - toDb(decidingSum);
    return {
      verdict,
      marginDb,
      culprits,
      emissions,
      modes,
      coexistence,
      limitsCase,
      measuredCase,
      measuredRatios,
      exemption,
    };
  };

  if (limitsCase.sum > 1) return decide('NON_COMPLIANT', limitsCase.sum, limitsCase.modes);
  const beyondMethod = modes.findIndex((mode) => mode.ratio === null || (!mode.limitApplies && !exemption));
  if (beyondMethod >= 0) return decide('NEEDS_EVALUATION', null, [beyondMethod]);
  if (measuredCase && measuredCase.sum > 1) return decide('NEEDS_EVALUATION', null, measuredCase.modes);
  if (exemption && (exemption.fractionSum ?? Infinity) > 1) {
    const names = new Set(exemption.terms.map((term) => term.mode));
    return decide(
      'NEEDS_EVALUATION',
      null,
      [...modes.keys()].filter((m) => names.has(modes[m].name)),
    );
  }
  if (!(Math.max(limitsCase.upperBound, measuredCase?.upperBound ?? 0) <= 1) || exemption?.exempt === false)
    return decide('NEEDS_EVALUATION', null, null);
  if (exemption)
    return decide('EXEMPT', Math.max(limitsCase.upperBound, exemption.fractionUpperBound!), null);
  return decide('COMPLIANT', limitsCase.upperBound, null);
}

/** The worst case over every mode that has a ratio, be it too close for the ratio to count. */
export function worstOfAllRatios({ modes, coexistence, limitsCase }: Judgement, budget: Budget): WorstCase {
  if (modes.every((mode) => mode.limitApplies || mode.ratio === null)) return limitsCase;
  return findWorstCase(
    coexistence,
    modes.map((mode) => mode.ratio),
    budget,
  );
}

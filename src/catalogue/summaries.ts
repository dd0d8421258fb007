import { ENGINE_VERSION } from '../exposure/assessment';
import type { Device } from '../exposure/device/device';
import { judge, worstOfAllRatios, type Verdict } from '../exposure/judge';
import { RULE_SETS } from '../exposure/rules';
import { RULE_SET_IDS, type RuleSetId } from '../exposure/rules/rule-set';
import type { Meter } from '../work/meter';
import { defineTask } from '../work/task';

export interface Summary {
  ruleSet: RuleSetId;
  engineVersion: number;
  verdict: Verdict;
  ratioSum: number | null;
  marginDb: number | null;
}

export function summarise(device: Device, ruleSet: RuleSetId, meter: Meter): Summary {
  const budget = meter.newBudget();
  const judgement = judge(device, { rules: RULE_SETS[ruleSet], budget });
  const worst = worstOfAllRatios(judgement, budget);
  const { verdict, marginDb } = judgement;
  return {
    ruleSet,
    engineVersion: ENGINE_VERSION,
    verdict,
    marginDb,
    ratioSum: worst.modes.length > 0 ? worst.sum : null,
  };
}

export const summariseAll = (device: Device, meter: Meter): Summary[] =>
  RULE_SET_IDS.map((ruleSet) => summarise(device, ruleSet, meter));

export const summariesTask = defineTask(__filename, 'summaries', (devices: Device[], meter) =>
  devices.map((device) => summariseAll(device, meter)),
);

/** A device without a margin sorts below every device that has one. */
export const marginKey = (marginDb: number | null): number => marginDb ?? -1e9;

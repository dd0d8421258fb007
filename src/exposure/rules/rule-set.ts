import type { FrequencyRange, Population } from '../device/device';
import type { Emission } from '../device/emission';
import type { ExemptionRule } from '../exemptions/route';
import { W_M2_PER_MW_CM2 } from '../units';
import { strictest, table, type TableRow } from './table';

export const RULE_SET_IDS = ['FCC', 'ISED', 'EU', 'ICNIRP_2020'] as const;
export type RuleSetId = (typeof RULE_SET_IDS)[number];

/** The far-field estimate stands in for SAR only from this distance. */
export const MOBILE_DISTANCE_CM = 20;

export interface LimitTable {
  clause: string;
  averaging: string;
  rows: TableRow<'e' | 'h' | 's'>[];
}

export interface RuleSet {
  id: RuleSetId;
  name: string;
  market: string;
  edition: string;
  /** Whether the figures were read in the instrument's own text. */
  fromPrimarySource: boolean;
  densityUnit: 'mW/cm²' | 'W/m²';
  tables: Partial<Record<Population, LimitTable>>;
  /** True where the source is too near for the table to show compliance. */
  isTooClose(emission: Emission): boolean;
  /** What the rule asks for instead, as the end of a sentence. */
  closeUse: string;
  exemption?: ExemptionRule;
}

/** Columns: f (MHz), E (V/m), H (A/m), S (in the rule set's `densityUnit`). */
export const limitRows = (rows: readonly (readonly [string, string, string, string])[]): LimitTable['rows'] =>
  table(['e', 'h', 's'], rows);

export interface Limit {
  densityMwCm2: number;
  frequencyMHz: number;
  clause: string;
}

/** The power-density limit at the strictest frequency of a range; null unless the table covers it all. */
export function limitOver(rules: RuleSet, population: Population, range: FrequencyRange): Limit | null {
  const limits = rules.tables[population];
  const found = limits && strictest(limits.rows, 's', range);
  if (!found) return null;
  return {
    densityMwCm2: rules.densityUnit === 'W/m²' ? found.value / W_M2_PER_MW_CM2 : found.value,
    frequencyMHz: found.frequencyMHz,
    clause: `${limits.clause}, ${found.row.range} MHz: ${found.row.cells.s!.text} ${rules.densityUnit}`,
  };
}

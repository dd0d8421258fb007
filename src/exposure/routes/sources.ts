import type { Device, Reflection } from '../device/device';
import { Emission, mapModes, type Feeding } from '../device/emission';
import { limitOver } from '../rules/limits';
import type { RuleSet } from '../rules/rule-set';
import { measuredFraction } from './measured';
import type { Source } from './route';

/** OET Bulletin 65, equations 6 and 7. */
export const REFLECTION_FACTORS: Record<Reflection, number> = { NONE: 1, GROUND: 2.56, FULL: 4 };

/** S = k·EIRP / 4πR², in mW/cm². OET Bulletin 65, equation 3, with k for reflection. */
export const powerDensityMwCm2 = (eirpMw: number, distanceCm: number, reflectionFactor: number): number =>
  (reflectionFactor * eirpMw) / (4 * Math.PI * distanceCm ** 2);

// Not a literal: if a collection falls in the first assessment, V8 makes all of a literal's objects in the old heap.
class ModeSource extends Emission implements Source {
  readonly population: Source['population'];
  readonly bodyPart: Source['bodyPart'];
  readonly table: Source['table'];
  readonly sarLimits: Source['sarLimits'];
  readonly limit: Source['limit'];
  readonly reflectionFactor: number;
  readonly densityMwCm2: number | null;
  readonly measured: Source['measured'];

  constructor(feeding: Feeding, device: Device, rules: RuleSet) {
    super(feeding);
    const { mode, eirpMw, distanceCm } = this;
    this.population = rules.populationOf?.(mode, device) ?? device.population;
    this.bodyPart = device.bodyPart ?? 'HEAD_OR_BODY';
    this.table = rules.tables[this.population];
    this.sarLimits = rules.sarLimits[this.population];
    this.limit = limitOver(this.table, mode);
    this.reflectionFactor = REFLECTION_FACTORS[device.reflection];
    this.densityMwCm2 = eirpMw === null ? null : powerDensityMwCm2(eirpMw, distanceCm, this.reflectionFactor);
    this.measured = mode.measurement ? measuredFraction(mode.measurement, this.sarLimits, this.limit) : null;
  }
}

export const sourcesOf = (device: Device, rules: RuleSet): Source[] =>
  mapModes(device, (feeding) => new ModeSource(feeding, device, rules));

import { reactiveNearFieldCm, W_M2_PER_MW_CM2 } from '../units';
import { GAIN_UNKNOWN } from './power';
import { figure, type Closed, type Held, type Method, type Route, type Source } from './route';

/** The far-field estimate stands in for an evaluation only from this distance. */
export const MOBILE_DISTANCE_CM = 20;

export const isClose = ({ distanceCm }: Source): boolean => distanceCm < MOBILE_DISTANCE_CM;

/** One quantity of the far field, against its limit. Its fraction falls with the square of distance. */
export interface Level extends Route {
  sumName: string;
  /** Whether or not the far field holds. The source has a density and a limit. */
  atFaceValue(source: Source): Held;
}

/** OET Bulletin 65 lets the far-field formula stand near a full-size antenna, and not near a small one. */
export const isInReactiveField = (source: Source, distanceCm = source.distanceCm): boolean =>
  !source.isFullSize && distanceCm < reactiveNearFieldCm(source.mode.lowMHz);

function whyNoFarFieldFigure(source: Source): Closed | null {
  if (source.limit === null) return 'The table has no limit for all of the range.';
  if (source.densityMwCm2 === null) return GAIN_UNKNOWN;
  return isClose(source) ? 'The distance is under 20 cm.' : null;
}

const whyNoFarField = (source: Source): Closed | null =>
  whyNoFarFieldFigure(source) ??
  (isInReactiveField(source)
    ? 'The distance is inside λ/2π, and the antenna is not declared full-size.'
    : null);

export const farFieldHolds = (source: Source): boolean => whyNoFarField(source) === null;

export const level = (parts: Omit<Level, 'kind' | 'hold'>): Level => ({
  ...parts,
  kind: 'FAR_FIELD',
  hold: (source) => whyNoFarField(source) ?? parts.atFaceValue(source),
});

/** In the unit of the source's table. */
export const densityText = (densityMwCm2: number, { table: { densityUnit } }: Source): string =>
  `${figure(densityMwCm2 * (densityUnit === 'W/m²' ? W_M2_PER_MW_CM2 : 1))} ${densityUnit}`;

class HeldDensity implements Held {
  readonly fraction: number;
  readonly frequencyMHz: number;

  constructor(private readonly source: Source) {
    this.fraction = source.densityMwCm2! / source.limit!.densityMwCm2;
    this.frequencyMHz = source.limit!.frequencyMHz;
  }

  arithmetic(): string {
    const { source } = this;
    return `${densityText(source.densityMwCm2!, source)} / ${densityText(source.limit!.densityMwCm2, source)}`;
  }
}

export const POWER_DENSITY = level({
  id: 'FAR_FIELD',
  name: 'Far-field ratio',
  sumName: 'power-density ratios',
  clause: ({ limit, table }) => limit?.clause ?? table.clause,
  atFaceValue: (source) => new HeldDensity(source),
});

export function strictestLevel(source: Source, levels: readonly Level[]): Held {
  let strictest = levels[0].atFaceValue(source);
  for (let l = 1; l < levels.length; l++) {
    const held = levels[l].atFaceValue(source);
    if (held.fraction > strictest.fraction) strictest = held;
  }
  return strictest;
}

/**
 * How many times the square of a small loop's or dipole's dominant field exceeds its far-field value.
 * With x = λ/2πR it is 1 − x² + x⁴ broadside and 4x²(1 + x²) on the axis, and from x = 1 the axis is greater.
 */
export function pointSourceFactor(frequencyMHz: number, distanceCm: number): number {
  const x = reactiveNearFieldCm(frequencyMHz) / distanceCm;
  return 4 * x ** 2 * (1 + x ** 2);
}

export const pointSource = (levels: readonly Level[]): Route => ({
  id: 'POINT_SOURCE',
  name: 'Point-source bound',
  kind: 'BOUND',
  clause: ({ limit, table }) => `${limit?.clause ?? table.clause}; fields of a small loop or dipole`,
  hold(source) {
    const whyNot = whyNoFarFieldFigure(source);
    if (whyNot) return whyNot;
    if (!isInReactiveField(source)) return 'The far-field formula holds here.';
    const { mode, distanceCm } = source;
    const farField = strictestLevel(source, levels);
    const factor = pointSourceFactor(mode.lowMHz, distanceCm);
    return {
      fraction: farField.fraction * factor,
      arithmetic: () =>
        `${farField.arithmetic()} × ${figure(factor)}, which is 4x²(1 + x²) for x = λ/2πR = ${figure(reactiveNearFieldCm(mode.lowMHz) / distanceCm)}`,
    };
  },
});

/** A sum for each level. Inside λ/2π a mode's term in each is its point-source bound. */
export const limitsMethod = (clause: string, levels: readonly Level[], bound: Route): Method => ({
  name: 'Exposure limits',
  clause,
  sums: levels.map((each) => ({
    name: each.sumName,
    routes: [each, bound],
    omitsMeasurements: each !== POWER_DENSITY,
  })),
});

export const DENSITY_BOUND = pointSource([POWER_DENSITY]);

import type { Device } from '../../exposure/device/device';
import { roundAsReport, type ModeExposure } from '../../exposure/mode-exposure';
import { routesOf, type Source } from '../../exposure/routes/route';
import { RULE_SETS } from '../../exposure/rules';
import type { RuleSet } from '../../exposure/rules/rule-set';
import { DIPOLE_GAIN, fromDb } from '../../exposure/units';
import { routeResult } from '../../exposure/verdict/explanation';
import type { Quantity } from '../vocabulary/quantities';
import { VOLT_PER_M } from '../vocabulary/units';
import type { Conversion } from '../reading/statements';
import { densityMistakes, eirpMistakes, limitMistakes, type Mistake } from './mistakes';
import { isRounding, type Printed } from '../reading/printed';

/** What a printed figure should be, in its base unit. */
export interface Expectation {
  exact: number;
  /** What it may also be, from the rounded figures before it. */
  reachable: number[];
  mistakes: () => Mistake[];
  /** True where a figure that is too high makes the exposure look lower. */
  isAllowance?: boolean;
}

export interface Subject {
  device: Device;
  rules: RuleSet;
  source: Source;
  mode: ModeExposure;
  allModes: ModeExposure[];
  /** The other figures of its row. */
  printed: Printed[];
  conversions: Conversion[];
}

const scaled = (mistakes: Mistake[], apply: (factor: number) => number): Mistake[] =>
  mistakes.map(([cause, factor]) => [cause, apply(factor)]);

const openRoutes = ({ source, device }: Subject) =>
  routesOf(Object.values(RULE_SETS).flatMap((rules) => rules.otherMethods(device)))
    .filter(({ kind, id }) => kind === 'EXEMPTION' && id !== 'ONE_MILLIWATT')
    // Filings apply Canada's EIRP exemption at 20 cm itself.
    .map((route) =>
      routeResult(
        route,
        source,
        route.hold(
          route.id === 'ISED_EIRP' && source.distanceCm === 20 ? { ...source, distanceCm: 20.001 } : source,
        ),
      ),
    )
    .filter(({ thresholdMw }) => thresholdMw !== null);

/** A threshold that matches none exactly is taken for one of these. The rest are flat, or only lower bounds. */
const BY_FORMULA: readonly string[] = ['SAR_BASED', 'SAR_EXCLUSION', 'ERP_TABLE', 'ISED_EIRP'];

/** The exemption route whose threshold a table prints: the nearest to it. */
export function routeOf(subject: Subject, threshold: Printed) {
  const distance = (thresholdMw: number): number => Math.abs(Math.log(thresholdMw / threshold.base));
  const routes = openRoutes(subject).sort((a, b) => distance(a.thresholdMw!) - distance(b.thresholdMw!));
  return (
    routes.find((route) => isRounding(threshold, [route.thresholdMw!])) ??
    routes.find(({ route }) => route === 'SAR_BASED') ??
    routes.find(({ route }) => BY_FORMULA.includes(route))
  );
}

export const LOWER_POWER = 'the lower of conducted and radiated power was held against the threshold';

export const lowerPowerMw = ({ mode }: Subject): number =>
  Math.min(mode.erpMw, (mode.powerMw ?? Infinity) * mode.dutyCycle);

/** Null where there is nothing to hold the figure against. */
export function expectationOf(figure: Printed, subject: Subject): Expectation | null {
  const { mode, conversions, device, rules, allModes } = subject;
  // Where a row has both a density and a field, its ratio follows from the density.
  const printed = subject.printed.toSorted(
    (a, b) => Number(a.unit === VOLT_PER_M) - Number(b.unit === VOLT_PER_M),
  );
  const beside = (quantity: Quantity): Printed | undefined =>
    printed.find(
      ({ meaning }) =>
        meaning.quantity === quantity &&
        meaning.ruleSet === figure.meaning.ruleSet &&
        meaning.population === figure.meaning.population,
    ) ?? printed.find(({ meaning }) => meaning.quantity === quantity);
  const factorOf = (some: Conversion[]): number =>
    some.reduce((factor, each) => (factor * each.printed.base) / each.expected, 1);
  const [right, wrong] = [
    conversions.filter(({ isRight }) => isRight),
    conversions.filter(({ isRight }) => !isRight),
  ];
  const eirp = beside('EIRP');
  const fromPrintedEirp = eirp && isRounding(eirp, [mode.eirpMw]) ? eirp.base / mode.eirpMw : 1;
  const roundings = [1, factorOf(right), fromPrintedEirp, ...right.map((each) => factorOf([each]))];
  const followed: Mistake[] = wrong.map((each) => [
    `it follows from the wrong figure under "${each.printed.heading}"`,
    factorOf([each, ...right]),
  ]);
  const slips = (): Mistake[] => [...followed, ...densityMistakes(mode)];
  const limit = beside('LIMIT');
  const isLimitRight =
    limit !== undefined && mode.limitMwCm2 !== null && isRounding(asLimit(limit), [mode.limitMwCm2]);
  const limits = [mode.limitMwCm2!, ...(isLimitRight ? [limit.base] : [])];
  const ratios = roundings.flatMap((factor) =>
    limits.map((each) => (mode.powerDensityMwCm2 * factor) / each),
  );
  const ratioSlips = (): Mistake[] => [
    ['it follows from the wrong limit', mode.limitMwCm2! / (limit?.base ?? NaN)],
    ...slips(),
  ];
  const ofRatio = (apply: (ratio: number) => number, isAllowance = false): Expectation | null =>
    mode.ratio === null
      ? null
      : {
          exact: apply(mode.ratio),
          reachable: ratios.map(apply),
          isAllowance,
          mistakes: () => scaled(ratioSlips(), (factor) => apply(mode.ratio! * factor)),
        };

  switch (figure.meaning.quantity) {
    case 'EIRP':
    case 'ERP': {
      const dipole = figure.meaning.quantity === 'ERP' ? DIPOLE_GAIN : 1;
      // A table may print it with or without the duty cycle, and before the tolerance if it prints it after too.
      const isBeforeTuneUp =
        !figure.meaning.traits.has('tuneUp') &&
        printed.some(
          ({ meaning }) => meaning.quantity === figure.meaning.quantity && meaning.traits.has('tuneUp'),
        );
      // Labs turn a field into a power with 104.8 dB, or 95.2 at 3 m, where 104.77 is exact.
      const ofField =
        subject.source.mode.power.kind === 'FIELD_STRENGTH' ? [fromDb(-0.03), fromDb(0.03)] : [];
      const readings = [
        mode.eirpMw,
        mode.eirpMw / mode.dutyCycle,
        ...(isBeforeTuneUp ? [mode.eirpMw / fromDb(mode.toleranceDb)] : []),
      ].map((mw) => mw / dipole);
      const exact =
        readings.find((mw) =>
          isRounding(
            figure,
            roundings.map((factor) => mw * factor),
          ),
        ) ?? readings[1];
      const mistakes = (): Mistake[] =>
        scaled(
          [...followed, ...eirpMistakes(mode), ['EIRP was used as ERP', dipole]],
          (factor) => exact * factor,
        );
      return { exact, reachable: [...roundings, ...ofField].map((factor) => exact * factor), mistakes };
    }
    case 'POWER_DENSITY': {
      const exact =
        mode.powerDensityMwCm2 * (mode.distanceCm / (figure.meaning.atCm ?? mode.distanceCm)) ** 2;
      const reachable = [
        ...roundings.map((factor) => exact * factor),
        ...(figure.step >= 0.99e-4 && !figure.meaning.atCm ? [roundAsReport(mode).powerDensityMwCm2] : []),
      ];
      return { exact, reachable, mistakes: () => scaled(slips(), (factor) => exact * factor) };
    }
    case 'LIMIT':
      return mode.limitMwCm2 === null
        ? null
        : {
            exact: mode.limitMwCm2,
            reachable: [],
            isAllowance: true,
            mistakes: () => limitMistakes(mode, device, rules, allModes),
          };
    case 'RATIO': {
      const threshold = beside('EXEMPTION_THRESHOLD');
      const route = threshold && !beside('POWER_DENSITY') ? routeOf(subject, threshold) : undefined;
      if (route && threshold) {
        const thresholds = [
          route.thresholdMw!,
          ...(isRounding(threshold, [route.thresholdMw!]) ? [threshold.base] : []),
        ];
        const reachable = roundings.flatMap((factor) =>
          thresholds.map((mw) => (route.powerMw! * factor) / mw),
        );
        return {
          exact: route.fraction!,
          reachable,
          mistakes: () => [
            [LOWER_POWER, lowerPowerMw(subject) / threshold.base],
            ['it follows from the wrong threshold', route.powerMw! / threshold.base],
          ],
        };
      }
      const [expectation, density] = [ofRatio((ratio) => ratio), beside('POWER_DENSITY')];
      if (!expectation || !density) return expectation;
      const isDensityRight = isRounding(density, expectationOf(density, subject)!.reachable);
      const fromDensity = limits.map((each) => density.base / each);
      if (isDensityRight) return { ...expectation, reachable: [...expectation.reachable, ...fromDensity] };
      return {
        ...expectation,
        mistakes: () => [
          ['it follows from the wrong power density', density.base / (limit?.base ?? limits[0])],
          ...expectation.mistakes(),
        ],
      };
    }
    case 'MIN_DISTANCE':
      // Under 20 cm it decides nothing, and tables cut it short or give 20 cm in its place.
      return mode.minDistanceCm! < 20 &&
        (figure.base === 20 ||
          (figure.base < mode.minDistanceCm! &&
            !isRounding(figure, [mode.minDistanceCm!]) &&
            figure.unit.toBase(figure.value + figure.step) > mode.minDistanceCm!))
        ? null
        : ofRatio((ratio) => mode.distanceCm * Math.sqrt(ratio));
    case 'MAX_GAIN':
      return mode.antennaGainDbi === null
        ? null
        : ofRatio((ratio) => fromDb(mode.antennaGainDbi!) / ratio, true);
    case 'EXEMPTION_THRESHOLD': {
      const route = routeOf(subject, figure);
      // A "limit" in watts may as well be the service's, and 1 mW needs no check.
      if (!route || figure.base === 1 || (figure.meaning.isWeak && mode.distanceCm >= 20)) return null;
      const legacyMw = (30 * mode.distanceCm) / Math.sqrt(mode.highMHz / 1000);
      return {
        exact: route.thresholdMw!,
        reachable: [],
        isAllowance: true,
        mistakes: () => [['it is the SAR test exclusion from before 2021', legacyMw]],
      };
    }
    default:
      return null;
  }
}

/** A limit printed as "1" means 1.0: it is not 0.55 rounded. */
export const asLimit = (figure: Printed): Printed => ({
  ...figure,
  step: Math.min(figure.step, figure.unit.fromBase(0.1)),
});

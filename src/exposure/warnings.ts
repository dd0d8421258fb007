import type { Device } from './device/device';
import type { Emission } from './device/emission';
import type { Judgement } from './judge';
import type { ModeExposure } from './mode-exposure';
import { MOBILE_DISTANCE_CM, type RuleSet } from './rules/rule-set';
import { reactiveNearFieldCm } from './units';

export interface Notice {
  code: string;
  message: string;
  /** The modes that it concerns; empty if it concerns the whole. */
  modes: string[];
}

export const notice = (code: string, message: string, modes: string[] = []): Notice => ({
  code,
  message,
  modes,
});

const MOST_NAMES_SHOWN = 5;

export function listNames(names: readonly string[]): string {
  const shown = names
    .slice(0, MOST_NAMES_SHOWN)
    .map((name) => `"${name}"`)
    .join(', ');
  return names.length > MOST_NAMES_SHOWN ? `${shown} and ${names.length - MOST_NAMES_SHOWN} more` : shown;
}

/** First the reasons for a verdict of NEEDS_EVALUATION, then what a signer should know whatever the verdict. */
export function warningsOf(
  device: Device,
  rules: RuleSet,
  judgement: Judgement,
  searchComplete: boolean,
): Notice[] {
  const { modes, emissions, exemption, coexistence, verdict, measuredCase, measuredRatios } = judgement;
  const warnings: Notice[] = [];
  const warn = (
    code: string,
    concerns: (mode: ModeExposure, emission: Emission, index: number) => boolean,
    text: string,
  ): void => {
    const names = modes.filter((mode, m) => concerns(mode, emissions[m], m)).map((mode) => mode.name);
    if (names.length > 0) warnings.push(notice(code, `${listNames(names)}: ${text}`, names));
  };

  if (rules.tables[device.population]) {
    warn(
      'OUTSIDE_TABLE',
      (mode) => mode.ratio === null,
      `${rules.name} has no power-density limit for all of the range, and none is extrapolated.`,
    );
  } else {
    warnings.push(notice('POPULATION_NOT_COVERED', `${rules.name} has no limits for occupational exposure.`));
  }
  warn(
    'TOO_CLOSE',
    (_, emission) => rules.isTooClose(emission),
    `under 20 cm, power density does not show compliance; ${rules.closeUse}.`,
  );
  if (exemption && (exemption.fractionSum ?? Infinity) > 1) {
    const stranded = exemption.terms.filter((term) => term.route === null);
    const names = (stranded.length > 0 ? stranded : exemption.terms).map((term) => term.mode);
    const why =
      stranded.length > 0
        ? 'no exemption route gives a term for the sum'
        : 'the exemption fractions sum to more than 1';
    warnings.push(
      notice(
        'NOT_EXEMPT',
        `${listNames(names)}: ${why}. That calls for an evaluation; it is not a failure.`,
        names,
      ),
    );
  }
  warn(
    'MEASURED_ABOVE_LIMIT',
    (_mode, _emission, m) =>
      measuredRatios[m] > 1 ||
      (verdict !== 'NON_COMPLIANT' &&
        measuredCase !== null &&
        measuredCase.sum > 1 &&
        measuredCase.modes.includes(m)),
    'with the measurements counted, the limit is exceeded, and no calculation overrules that.',
  );
  if (!searchComplete || exemption?.searchComplete === false) {
    const outcome =
      verdict === 'NEEDS_EVALUATION'
        ? 'A worse combination may exist.'
        : 'The verdict is proven all the same.';
    warnings.push(
      notice(
        'SEARCH_INCOMPLETE',
        `The search ran out of budget, so the worst case shown is the worst found. ${outcome}`,
      ),
    );
  }

  warn(
    'NEAR_FIELD',
    (mode) => mode.distanceCm < reactiveNearFieldCm(mode.lowMHz),
    'the distance is inside λ/2π, where the far-field formula may understate the fields.',
  );
  warn(
    'CAP_EXCEEDED',
    (mode) => mode.exceedsCap,
    "the radiated power is above the service's cap. This is apart from the exposure verdict.",
  );
  warn(
    'MEASURED_ABOVE_CALCULATED',
    (mode, _emission, m) => mode.limitApplies && measuredRatios[m] > mode.ratio! && measuredRatios[m] <= 1,
    'the measurement is above the calculated figure, on which the sum and margin shown rest.',
  );
  warn(
    'MEASUREMENT_OUTDATED',
    (_, { mode }) => mode.measurement?.outdated === true,
    'the measurement is from before a rise in power or gain or a move closer, and earns no exemption.',
  );
  if (rules.id === 'ISED') {
    warn(
      'AT_20_CM',
      (mode) => mode.distanceCm === MOBILE_DISTANCE_CM,
      'evaluated at exactly 20 cm. RSS-102 treats 20 cm itself as close use, so state a separation of more than 20 cm.',
    );
  }
  if (coexistence.sets.length > 0) {
    const listed = new Set(coexistence.sets.flat());
    warn(
      'IN_NO_SET',
      (_mode, _emission, m) => !listed.has(m),
      'in no simultaneous set, so counted as transmitting only alone.',
    );
  }
  if (device.antennas.length > 0) {
    warn(
      'NO_ANTENNA_NAMED',
      (mode) => mode.antennas.length === 0,
      "radiated power with no antenna named, so it is taken at the device's distance, and no antenna's gain or distance moves it.",
    );
  }
  return warnings;
}

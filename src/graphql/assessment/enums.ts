import type { GainMethod } from '../../exposure/device/emission';
import type { GainLimiter } from '../../exposure/edges/band-gains';
import type { EdgeOutcome } from '../../exposure/edges/edge';
import type { WayKind } from '../../exposure/edges/ways-to-pass';
import type { ExemptionRoute } from '../../exposure/exemptions/route';
import type { Verdict } from '../../exposure/judge';
import type { Rounding } from '../../exposure/mode-exposure';
import type { RuleSetId } from '../../exposure/rules/rule-set';
import type { SweepInput } from '../../exposure/sweep';
import { enumOf } from '../decorators';

export const RuleSetEnum = enumOf<RuleSetId>(
  'RuleSet',
  "A market's exposure limits. `ruleSets` gives their editions.",
  {
    FCC: 'United States: 47 CFR 1.1310, with the exemptions of 1.1307(b)(3).',
    ISED: 'Canada: RSS-102 and Safety Code 6.',
    EU: 'European Union: Recommendation 1999/519/EC, for the public.',
    ICNIRP_2020: 'The ICNIRP Guidelines of 2020, whole body.',
  },
);

export const RoundingEnum = enumOf<Rounding>(
  'Rounding',
  'How figures are shown. Verdicts, margins, headroom and the choice of worst case are always exact.',
  {
    EXACT: 'Unrounded.',
    REPORT:
      "As in a lab's table: numeric gain and mW to 2 places, then density, limit and ratio to 4, each from the rounded figures before it.",
  },
);

export const VerdictEnum = enumOf<Verdict>('Verdict', 'What the calculation shows.', {
  COMPLIANT: 'The limits apply, and it is proven that no combination sums above 1.',
  NON_COMPLIANT: 'The limits apply, and a combination sums above 1.',
  EXEMPT: 'Too close for the limits to apply, but an exemption covers every combination.',
  NEEDS_EVALUATION: 'This calculation cannot decide. `warnings` says why.',
});

export const GainMethodEnum = enumOf<GainMethod>(
  'GainMethod',
  "How a mode's gain follows from its N antennas, after KDB 662911.",
  {
    SINGLE_ANTENNA: "The one antenna's gain.",
    MIMO_CORRELATED: '10·log[(Σ 10^(G/20))² / N].',
    MIMO_UNCORRELATED: '10·log[Σ 10^(G/10) / N].',
  },
);

export const EdgeOutcomeEnum = enumOf<EdgeOutcome>(
  'EdgeOutcome',
  'How a search for the last passing value ended.',
  {
    FOUND: 'There is such a value, and it is given.',
    ALWAYS_PASSES: 'Every value passes.',
    NEVER_PASSES: 'No value of this quantity alone passes.',
    UNDECIDED: 'The search budget ran out.',
  },
);

export const ExemptionRouteEnum = enumOf<ExemptionRoute>(
  'ExemptionRoute',
  'A way to be exempt from routine evaluation.',
  {
    ONE_MILLIWATT:
      'FCC: time-averaged conducted power of at most 1 mW. It does not combine with other routes.',
    SAR_BASED: 'FCC: the greater of conducted power and ERP, against Pth.',
    ERP_TABLE: 'FCC: ERP against the MPE-based table.',
    EVALUATED: 'FCC: a measured SAR or power density, against the general-population limit.',
    ISED_EIRP: 'Canada: time-averaged EIRP, beyond 20 cm.',
  },
);

export const GainLimiterEnum = enumOf<GainLimiter>('GainLimiter', "What sets a band's maximum gain.", {
  EXPOSURE_ALONE: 'Exposure from one mode of the band.',
  EXPOSURE_TOGETHER: 'Exposure with the other radios transmitting.',
  RADIATED_CAP: "The service's cap on ERP or EIRP.",
});

export const WayKindEnum = enumOf<WayKind>('WayKind', 'What a way to a pass changes.', {
  DISTANCE: 'The separation of every antenna.',
  ANTENNA_GAIN: 'All gains of one antenna.',
  RADIO_POWER: 'The power of all modes of one radio.',
});

export const SweepQuantityEnum = enumOf<SweepInput['quantity']>('SweepQuantity', 'What a sweep varies.', {
  GAIN_DBI: "An antenna's gain, set to each value, in dBi.",
  GAIN_SHIFT_DB: "An antenna's gain, shifted by each value, in dB.",
  DISTANCE_CM: 'The separation of one antenna or of all, in cm.',
});

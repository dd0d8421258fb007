import type { FrequencyRange, Measurement, Population } from '../device/device';
import type { Emission } from '../device/emission';
import { MOBILE_DISTANCE_CM, type Limit } from '../rules/rule-set';
import { strictest, table } from '../rules/table';
import { DIPOLE_GAIN, reactiveNearFieldCm, roundTo } from '../units';
import { closed, held, type ExemptionRule, type Route, type RouteResult } from './route';

const ONE_MILLIWATT: Route = { route: 'ONE_MILLIWATT', clause: '47 CFR 1.1307(b)(3)(i)(A)' };
const SAR_BASED: Route = { route: 'SAR_BASED', clause: '47 CFR 1.1307(b)(3)(i)(B)' };
const ERP_TABLE: Route = { route: 'ERP_TABLE', clause: '47 CFR 1.1307(b)(3)(i)(C)' };
const EVALUATED: Route = { route: 'EVALUATED', clause: '47 CFR 1.1307(b)(3)(ii)(B)' };

const SAR_TOP_MHZ = 6000;
const NO_CONDUCTED_POWER = 'Only a radiated power is known, and this route needs the conducted power.';

// prettier-ignore
const ERP_THRESHOLDS = table(['wattsPerM2'], [
  // f (MHz)         ERP (W), to be multiplied by R² in m²
  ['0.3–1.34',       '1920'],
  ['1.34–30',        '3450/f^2'],
  ['30–300',         '3.83'],
  ['300–1,500',      '0.0128·f'],
  ['1,500–100,000',  '19.2'],
]);

/** 47 CFR 1.1310(b) and (c), in W/kg. */
const SAR_LIMITS = {
  GENERAL: { any1g: 1.6, extremity10g: 4 },
  OCCUPATIONAL: { any1g: 8, extremity10g: 20 },
};

/** 47 CFR 2.1093: within 20 cm, SAR is the measure up to and including 6 GHz. */
export const isPortable = ({ distanceCm, mode }: Emission): boolean =>
  distanceCm < MOBILE_DISTANCE_CM && mode.lowMHz <= SAR_TOP_MHZ;

/** The higher of the measured SARs over its limit; 0 if none was measured. */
export function sarFraction(
  { sar1gWKg = 0, sar10gExtremityWKg = 0 }: Measurement,
  population: Population,
): number {
  const { any1g, extremity10g } = SAR_LIMITS[population];
  return Math.max(sar1gWKg / any1g, sar10gExtremityWKg / extremity10g);
}

/**
 * Pth in mW, for 0.3–6 GHz and 0.5–40 cm. With f in GHz: ERP20cm = 2040·f below 1.5 GHz and 3060 from
 * there; x = −log(60 / (ERP20cm·√f)); Pth = ERP20cm·(d/20)^x up to 20 cm, and ERP20cm beyond.
 */
export function sarBasedThresholdMw(frequencyMHz: number, distanceCm: number): number {
  const frequencyGHz = frequencyMHz / 1000;
  const erpAt20CmMw = frequencyGHz < 1.5 ? 2040 * frequencyGHz : 3060;
  const exponent = -Math.log10(60 / (erpAt20CmMw * Math.sqrt(frequencyGHz)));
  return erpAt20CmMw * Math.min(1, distanceCm / 20) ** exponent;
}

function oneMilliwatt({ conductedMw, mode }: Emission): RouteResult {
  if (conductedMw === null) return closed(ONE_MILLIWATT, NO_CONDUCTED_POWER);
  if (!strictest(ERP_THRESHOLDS, 'wattsPerM2', mode))
    return closed(ONE_MILLIWATT, 'The range is not within 0.3 MHz–100 GHz.');
  return held(ONE_MILLIWATT, conductedMw * mode.dutyCycle, 1, null);
}

function sarBased({ conductedMw, eirpMw, distanceCm, mode }: Emission): RouteResult {
  const { lowMHz, highMHz } = mode;
  if (lowMHz < 300 || highMHz > SAR_TOP_MHZ) return closed(SAR_BASED, 'The range is not within 0.3–6 GHz.');
  if (distanceCm < 0.5 || distanceCm > 40) return closed(SAR_BASED, 'The distance is not within 0.5–40 cm.');
  if (conductedMw === null) return closed(SAR_BASED, NO_CONDUCTED_POWER);
  // Pth is monotonic on each side of 1.5 GHz.
  const frequencyMHz = [lowMHz, Math.min(Math.max(1500, lowMHz), highMHz), highMHz].reduce((least, next) =>
    sarBasedThresholdMw(next, distanceCm) < sarBasedThresholdMw(least, distanceCm) ? next : least,
  );
  const powerMw = Math.max(conductedMw * mode.dutyCycle, eirpMw / DIPOLE_GAIN);
  return held(SAR_BASED, powerMw, sarBasedThresholdMw(frequencyMHz, distanceCm), frequencyMHz);
}

function erpTable({ eirpMw, distanceCm, mode }: Emission): RouteResult {
  const threshold = strictest(ERP_THRESHOLDS, 'wattsPerM2', mode);
  if (!threshold) return closed(ERP_TABLE, 'The range is not within 0.3 MHz–100 GHz.');
  const nearFieldCm = reactiveNearFieldCm(mode.lowMHz);
  if (distanceCm < nearFieldCm)
    return closed(ERP_TABLE, `The distance is inside λ/2π, ${roundTo(nearFieldCm, 2)} cm.`);
  return held(
    ERP_TABLE,
    eirpMw / DIPOLE_GAIN,
    threshold.value * (distanceCm / 100) ** 2 * 1000,
    threshold.frequencyMHz,
  );
}

function evaluated(emission: Emission, generalLimit: (range: FrequencyRange) => Limit | null): RouteResult {
  const { measurement, highMHz } = emission.mode;
  if (!measurement) return closed(EVALUATED, 'No measurement is given.');
  if (measurement.outdated)
    return closed(EVALUATED, 'The mode has become stronger or nearer since it was measured.');
  const [limit, sar] = [generalLimit(emission.mode), sarFraction(measurement, 'GENERAL')];
  if (!limit) return closed(EVALUATED, 'The range is not within 0.3 MHz–100 GHz.');
  if (isPortable(emission) && sar === 0)
    return closed(EVALUATED, 'Under 20 cm at or below 6 GHz, the measurement must be a SAR.');
  if (highMHz > SAR_TOP_MHZ && measurement.powerDensityMwCm2 === undefined) {
    return closed(EVALUATED, 'Above 6 GHz, the measurement must be a power density.');
  }
  const fraction = Math.max(sar, (measurement.powerDensityMwCm2 ?? 0) / limit.densityMwCm2);
  return { ...EVALUATED, powerMw: null, thresholdMw: null, frequencyMHz: null, fraction, whyNot: null };
}

/** A measurement is held against the general-population limit, whatever the device's population. */
export const fccExemption = (generalLimit: (range: FrequencyRange) => Limit | null): ExemptionRule => ({
  clause: '47 CFR 1.1307(b)(3)',
  coversCloseUse: true,
  routes: (emission) => [
    oneMilliwatt(emission),
    sarBased(emission),
    erpTable(emission),
    evaluated(emission, generalLimit),
  ],
});

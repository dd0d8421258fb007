import { MOBILE_DISTANCE_CM } from '../rules/rule-set';
import { strictest, table } from '../rules/table';
import { closed, held, type ExemptionRule, type Route } from './route';

const EIRP: Route = { route: 'ISED_EIRP', clause: 'RSS-102, exemption beyond 20 cm' };

// prettier-ignore
const THRESHOLDS = table(['eirpW'], [
  // f (MHz)         time-averaged EIRP (W)
  ['10–<20',         '1'], // The rule goes lower, but below 10 MHz nerve stimulation counts too.
  ['20–<48',         '4.49/f^0.5'],
  ['48–<300',        '0.6'],
  ['300–<6,000',     '1.31e-2·f^0.6834'],
  ['6,000–300,000',  '5'],
]);

/** The rule speaks of one source. Adding the fractions of several is stricter than testing each. */
export const ISED_EXEMPTION: ExemptionRule = {
  clause: EIRP.clause,
  coversCloseUse: false,
  routes({ distanceCm, eirpMw, mode }) {
    if (distanceCm <= MOBILE_DISTANCE_CM) return [closed(EIRP, 'The distance is not more than 20 cm.')];
    const threshold = strictest(THRESHOLDS, 'eirpW', mode);
    if (!threshold) return [closed(EIRP, 'The range is not within 10 MHz–300 GHz.')];
    return [held(EIRP, eirpMw, threshold.value * 1000, threshold.frequencyMHz)];
  },
};

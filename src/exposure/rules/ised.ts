import { ISED_EXEMPTION } from '../exemptions/ised';
import { limitRows, MOBILE_DISTANCE_CM, type RuleSet } from './rule-set';

// Safety Code 6 also has E and H columns. No source for them was at hand, so they are left empty.
export const ISED: RuleSet = {
  id: 'ISED',
  name: 'ISED RSS-102',
  market: 'Canada',
  edition: 'RSS-102 Issue 5, with the reference levels of Safety Code 6 (2015)',
  fromPrimarySource: false,
  densityUnit: 'W/m²',
  tables: {
    GENERAL: {
      clause: 'Safety Code 6 (2015) Table 5',
      averaging: '6 min; 616,000/f^1.2 min above 15 GHz',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)           E    H    S (W/m²)
        ['10–20',            '-', '-', '2'],
        ['20–48',            '-', '-', '8.944/f^0.5'],
        ['48–300',           '-', '-', '1.291'],
        ['300–6,000',        '-', '-', '0.02619·f^0.6834'],
        ['6,000–150,000',    '-', '-', '10'],
        ['150,000–300,000',  '-', '-', '6.67e-5·f'],
      ]),
    },
    OCCUPATIONAL: {
      clause: 'Safety Code 6 (2015) Table 6',
      averaging: '6 min; 616,000/f^1.2 min above 15 GHz',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)           E    H    S (W/m²)
        ['10–20',            '-', '-', '10'],
        ['20–48',            '-', '-', '44.72/f^0.5'],
        ['48–100',           '-', '-', '6.455'],
        ['100–6,000',        '-', '-', '0.6455·f^0.5'],
        ['6,000–150,000',    '-', '-', '50'],
        ['150,000–300,000',  '-', '-', '3.33e-4·f'],
      ]),
    },
  },
  isTooClose: ({ distanceCm }) => distanceCm < MOBILE_DISTANCE_CM,
  closeUse: 'RSS-102 asks for a SAR or local power-density evaluation, or its own exemption from one',
  exemption: ISED_EXEMPTION,
};

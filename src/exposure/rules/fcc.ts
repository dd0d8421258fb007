import { fccExemption, isPortable } from '../exemptions/fcc';
import { limitOver, limitRows, type RuleSet } from './rule-set';

export const FCC: RuleSet = {
  id: 'FCC',
  name: 'FCC 47 CFR 1.1310',
  market: 'United States',
  edition: '47 CFR 1.1307(b), 1.1310, 2.1091 and 2.1093, eCFR of 2026-09-23',
  fromPrimarySource: true,
  densityUnit: 'mW/cm²',
  tables: {
    OCCUPATIONAL: {
      clause: '47 CFR 1.1310(e)(1) Table 1 (i)',
      averaging: '6 min',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)         E (V/m)   H (A/m)   S (mW/cm²)
        ['0.3–3.0',        '614',    '1.63',   '100'],
        ['3.0–30',         '1842/f', '4.89/f', '900/f^2'],
        ['30–300',         '61.4',   '0.163',  '1.0'],
        ['300–1,500',      '-',      '-',      'f/300'],
        ['1,500–100,000',  '-',      '-',      '5'],
      ]),
    },
    GENERAL: {
      clause: '47 CFR 1.1310(e)(1) Table 1 (ii)',
      averaging: '30 min',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)         E (V/m)   H (A/m)   S (mW/cm²)
        ['0.3–1.34',       '614',    '1.63',   '100'],
        ['1.34–30',        '824/f',  '2.19/f', '180/f^2'],
        ['30–300',         '27.5',   '0.073',  '0.2'],
        ['300–1,500',      '-',      '-',      'f/1500'],
        ['1,500–100,000',  '-',      '-',      '1.0'],
      ]),
    },
  },
  isTooClose: isPortable,
  closeUse: 'at or below 6 GHz, 47 CFR 2.1093 asks for SAR or an exemption',
  exemption: fccExemption((range) => limitOver(FCC, 'GENERAL', range)),
};

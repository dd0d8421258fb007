import { limitRows, MOBILE_DISTANCE_CM, type RuleSet } from './rule-set';

export const ICNIRP_2020: RuleSet = {
  id: 'ICNIRP_2020',
  name: 'ICNIRP 2020, whole body',
  market: 'International',
  edition: 'ICNIRP Guidelines of 2020, 100 kHz to 300 GHz',
  fromPrimarySource: false,
  densityUnit: 'W/m²',
  tables: {
    GENERAL: {
      clause: 'ICNIRP 2020 Table 5, general public',
      averaging: '30 min',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)          E (V/m)        H (A/m)         S (W/m²)
        ['0.1–30',          '300/f^0.7',   '2.2/f',        '-'],
        ['>30–400',         '27.7',        '0.073',        '2'],
        ['>400–2,000',      '1.375·f^0.5', '0.0037·f^0.5', 'f/200'],
        ['>2,000–300,000',  '-',           '-',            '10'],
      ]),
    },
    OCCUPATIONAL: {
      clause: 'ICNIRP 2020 Table 5, occupational',
      averaging: '30 min',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)          E (V/m)        H (A/m)         S (W/m²)
        ['0.1–30',          '660/f^0.7',   '4.9/f',        '-'],
        ['>30–400',         '61',          '0.16',         '10'],
        ['>400–2,000',      '3·f^0.5',     '0.008·f^0.5',  'f/40'],
        ['>2,000–300,000',  '-',           '-',            '50'],
      ]),
    },
  },
  isTooClose: ({ distanceCm }) => distanceCm < MOBILE_DISTANCE_CM,
  closeUse: 'local exposure has to be evaluated, and whole-body levels do not cover it',
};

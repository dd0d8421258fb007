import { limitRows, MOBILE_DISTANCE_CM, type RuleSet } from './rule-set';

// Workers fall under Directive 2013/35/EU, which this rule set does not hold.
export const EU: RuleSet = {
  id: 'EU',
  name: 'EU 1999/519/EC',
  market: 'European Union',
  edition: 'Council Recommendation 1999/519/EC of 12 July 1999',
  fromPrimarySource: false,
  densityUnit: 'W/m²',
  tables: {
    GENERAL: {
      clause: '1999/519/EC Annex III Table 2',
      averaging: '6 min; 68/f^1.05 min (f in GHz) above 10 GHz',
      // prettier-ignore
      rows: limitRows([
        // f (MHz)         E (V/m)        H (A/m)         S (W/m²)
        ['0.1–0.15',       '87',          '5',            '-'],
        ['0.15–1',         '87',          '0.73/f',       '-'],
        ['1–10',           '87/f^0.5',    '0.73/f',       '-'],
        ['10–400',         '28',          '0.073',        '2'],
        ['400–2,000',      '1.375·f^0.5', '0.0037·f^0.5', 'f/200'],
        ['2,000–300,000',  '61',          '0.16',         '10'],
      ]),
    },
  },
  isTooClose: ({ distanceCm }) => distanceCm < MOBILE_DISTANCE_CM,
  closeUse: 'the basic restrictions on localised exposure have to be evaluated',
};

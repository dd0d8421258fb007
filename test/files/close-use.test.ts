import { assess } from '../../src';
import { read, readOne } from '../support/tables';

const KDB = 'The SAR test exclusion of KDB 447498 D01 v06 is applied.';
const EXCLUSION = 'Distance (mm)\tResult\tLimit';

const outcomeOf = (content, ruleSet: 'FCC' | 'EU' = 'FCC') => {
  const { verdict, openQuestions } = assess(readOne(content).device, { ruleSet });
  return [verdict, openQuestions.flatMap(({ effects }) => effects)];
};

describe('the threshold for limbs', () => {
  const usedAt = (position, limit = 'Limit') =>
    `Mode\tPosition\tFrequency (MHz)\tPower (dBm)\tDistance (mm)\tResult\t${limit}
WLAN\t${position}\t2462\t12\t5\t4.97\t7.5`;

  test('holds where the row names a limb', () =>
    expect(outcomeOf(usedAt('Extremity'))).toEqual(['EXEMPT', []]));

  test.each(['Next to mouth', 'Body', 'Hand and head'])('does not hold for %j', (position) =>
    expect(readOne(usedAt(position, '10-g limit')).result.verdict).toBe('NEEDS_EVALUATION'),
  );

  test('is in doubt for a device that is also carried on the body', () =>
    expect(outcomeOf(`${usedAt('Hand')}\n\nIt may be kept in a holster between scans.`)).toMatchObject([
      'NEEDS_EVALUATION',
      [{ addDb: expect.closeTo(3.98, 2) }],
    ]));
});

describe('a file without a distance', () => {
  const table = (dbm) => `Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\nBLE\t2480\t${dbm}\t0`;
  const ASKED = ['NEEDS_EVALUATION', [{ distanceCm: 0.5 }]];

  test.each([
    ['Evaluated under 47 CFR 2.1093', 'FCC'],
    ['Standard: EN 62479:2010', 'EU'],
  ] as const)('is asked about if it cites only %j, unless it is weak', (citation, ruleSet) => {
    expect(outcomeOf(`${citation}\n\n${table(15)}`, ruleSet)).toMatchObject(ASKED);
    expect(outcomeOf(`${citation}\n\n${table(0)}`, ruleSet)).toEqual(['COMPLIANT', []]);
  });

  test('is not if it cites the rule for mobile devices too', () =>
    expect(outcomeOf(`47 CFR 2.1091 and 2.1093\n\n${table(15)}`)).toEqual(['COMPLIANT', []]));

  test('is asked about if it prints a low threshold in dBm', () => {
    const limited = (dbm) => `Mode\tFrequency (MHz)\tEIRP (dBm)\tLimit (dBm)\nWLAN\t2412\t18\t${dbm}`;
    expect(outcomeOf(limited(13), 'EU')).toMatchObject(ASKED);
    expect(outcomeOf(limited(20), 'EU')).toEqual(['COMPLIANT', []]);
  });
});

describe('an exclusion without a gain', () => {
  const radiated = (mw, value) => `Frequency (MHz)\tEIRP (mW)\t${EXCLUSION}\n2480\t${mw}\t5\t${value}\t3.0`;

  test('passes a radiated power that has 10 dB to spare, and asks about another', () => {
    expect(outcomeOf(radiated(0.5, 0.157))).toEqual(['EXEMPT', []]);
    expect(outcomeOf(radiated(2, 0.63))).toMatchObject(['NEEDS_EVALUATION', [{ addDb: 10 }]]);
  });

  test('takes a tune-up power before a field strength', () => {
    const { device, result } = readOne(
      `Frequency (MHz)\tField (dBµV/m at 3 m)\tTune-up (dBm)\t${EXCLUSION}\n915\t90\t-5±1\t5\t0.076\t3.0`,
    );
    expect(device.radios[0].modes).toMatchObject([{ power: { value: -5 }, toleranceDb: 1 }]);
    expect(result.verdict).toBe('EXEMPT');
  });
});

test('the tolerance of a table of targets is not added to the result again', () => {
  const withTarget = (dbm) => `${KDB}

Channel\tLow\tHigh
Target (dBm)\t7\t${dbm}
Tolerance (dB)\t1\t1

Mode\tFrequency (MHz)\tPower (dBm)\t${EXCLUSION}
GFSK\t2480\t9\t5\t2.50\t3.0`;
  expect(outcomeOf(withTarget(8))).toEqual(['EXEMPT', []]);
  expect(readOne(withTarget(10)).result.verdict).toBe('NEEDS_EVALUATION');
});

test('channels that are named with their frequencies are one radio, and its tune-up table no second', () => {
  const { device, result } = readOne(`Test channel\tTune-up power (dBm)
Lowest (2402MHz)\t3

Test channel\tTune-up power (dBm)\tCalculated value\tExclusion threshold
Lowest (2402MHz)\t4\t0.779\t3.0
Highest (2480MHz)\t4\t0.791\t3.0`);
  expect(device.radios).toMatchObject([{ modes: [{ lowMHz: 2402 }, { lowMHz: 2480 }] }]);
  expect(result.verdict).toBe('EXEMPT');
});

test.each([
  ['the last line of a formula', '= 9.53 mW'],
  [
    'a table of examples',
    'Power thresholds (mW)\nFrequency (MHz)\tDistance (mm)\tDistance (mm)\n2450\t3\t10',
  ],
])('a threshold in %s is no figure of the device', (_, text) =>
  expect(
    outcomeOf(`${text}\n\nMode\tFrequency (MHz)\tPower (dBm)\t${EXCLUSION}\nBLE\t2480\t9\t5\t2.50\t3.0`),
  ).toEqual(['EXEMPT', []]),
);

test.each(['Pmax (mW)', 'Low-power exclusion level (mW)'])('in Europe, %j is the threshold', (heading) => {
  const { devices } = read(`EN 62479\n\nMode\tFrequency (MHz)\tPower (mW)\t${heading}\nBLE\t2440\t3\t20`);
  expect(devices[0].device.radios[0].modes).toMatchObject([{ power: { value: 3 } }]);
});

test('the higher of power and ERP is not audited as the ERP', () =>
  expect(
    readOne(
      'Frequency (MHz)\tPower (dBm)\tGain (dBi)\tMax of power and ERP (mW)\tDistance (cm)\n2480\t3\t1\t2.00\t0.5',
    ).mismatches,
  ).toEqual([]));

test('an EIRP from a field strength may use the rounded constant', () => {
  const mismatchesOf = (dbm) =>
    readOne(`Frequency (MHz)\tField (dBµV/m at 3 m)\tEIRP (dBm)\n433.92\t80.00\t${dbm}`).mismatches;
  expect(mismatchesOf('-15.20')).toEqual([]);
  expect(mismatchesOf('-15.40')).toHaveLength(1);
});

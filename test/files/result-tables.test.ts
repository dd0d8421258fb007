import { readOne } from '../support/tables';

const DENSITY = 'Power density at 20 cm (mW/cm2)';
const RATIOS = `Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tEIRP (mW)\tRatio
BLE\t2440\t27\t3\t1000\t0.199
802.11a\t5500\t30\t3\t1995\t0.397`;

test.each([
  ['a total of the radiated powers', `${RATIOS}\nCombined\t\t\t\t2995\t0.596`, 0.596],
  ['a label merged across the inputs', `${RATIOS}\n${'Both radios on\t'.repeat(5)}0.596`, 0.596],
  ['an NFC row without a power', `${RATIOS}\nNFC\t13.56\t/\t/\t/\t/`, 0.596],
  [
    'a range whose unit stands over its sign',
    'Mode\tFrequency\tFrequency (MHz)\tFrequency\tEIRP (dBm)\nLoRa\t902\t~\t928\t30',
    0.331,
  ],
  [
    'a band in each caption',
    ['2.4 GHz:', '5 GHz:']
      .map((band) => `${band}\nPower (dBm)\tGain (dBi)\t${DENSITY}\n27\t3\t0.199`)
      .join('\n\n'),
    0.398,
  ],
  ['parts of the 5 GHz band', 'Mode\tEIRP (dBm)\n2.4G\t30\n5.2G\t27\n5.8G\t30', 0.398],
  [
    'the gain that each limit leaves',
    `Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tGain based on EIRP (dBi)\tGain based on MPE (dBi)
LTE B2\t1850\t24\t3\t9\t13.01`,
    0.1,
  ],
  ['parts of the 6 GHz band', 'Mode\tEIRP (dBm)\n5.8G\t30\n6.2G\t27\n6.7G\t30', 0.398],
  ['unnamed parts of the 5 GHz band', 'Frequency (MHz)\tEIRP (dBm)\n5180-5240\t27\n5745-5825\t30', 0.199],
  [
    "a module's allowed gain, which its densities follow from",
    `Mode\tFrequency (MHz)\tPower (dBm)\tGain by EIRP (dBi)\tGain by MPE (dBi)\tGain allowed (dBi)\t${DENSITY}
LTE B2\t1850\t24\t9\t13.01\t9\t0.397`,
    0.397,
  ],
  [
    'a faint transmitter without a gain',
    'Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\nBLE\t2440\t27\t3\nNFC\t13.56\t-30\t/',
    0.199,
  ],
  [
    'a power plus gain',
    'Frequency (MHz)\tPower (dBm)\tGain (dBi)\tPower + antenna gain (mW)\n2440\t27\t3\t1000',
    0.199,
  ],
  [
    'a number of transmitters',
    'Frequency (MHz)\tPower per chain (dBm)\tNumber of TX\tGain (dBi)\n2440\t24\t2\t0\n',
    0.2,
  ],
  [
    'a power supply in its description',
    'Frequency\t2440 MHz\nPower supply\tDC 3.7V, 40mAh\nEIRP\t30 dBm',
    0.199,
  ],
  [
    'a total power that includes the gain',
    `Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tTotal power (mW)\t${DENSITY}\nZigbee\t2440\t25\t5\t1000\t0.199`,
    0.199,
  ],
  [
    'a total power that does not',
    `Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tTotal power (mW)\t${DENSITY}\nZigbee\t2440\t25\t5\t1000\t0.629`,
    0.629,
  ],
  [
    'a frame average under a plain heading',
    `Mode\tFrequency (MHz)\tMax power (dBm)\tPower to antenna (dBm)\tGain (dBi)\t${DENSITY}\nGSM1900\t1850\t30\t20.97\t3\t0.0496`,
    0.05,
  ],
  [
    'an EIRP before and after its tolerance',
    'Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tEIRP (dBm)\tTolerance (dB)\tTune-up EIRP (dBm)\nBLE\t2440\t26\t3\t29\t1\t30',
    0.199,
  ],
])('a table with %s', (_, content, sum) => {
  const { result, mismatches } = readOne(content);
  expect([result.verdict, result.worstCase.ratioSum, mismatches]).toEqual([
    'COMPLIANT',
    expect.closeTo(sum, 3),
    [],
  ]);
});

test('a total above its rows is asked about', () =>
  expect(readOne(`${RATIOS}\nCombined\t\t\t\t6000\t`).result.verdict).toBe('NEEDS_EVALUATION'));

test.each([
  'Reference level (W/m2)\nLTE B20\t832\t27\t4.16',
  'S limit (W/m2)\tE limit\tH limit\tB limit\nLTE B20\t832\t27\t4.16\t39.66\t0.1067\t0.1327',
])('a European limit is no result: %j', (rest) => {
  const { result, mismatches } = readOne(`EN 62311\n\nMode\tFrequency (MHz)\tEIRP (dBm)\t${rest}`);
  expect([result.verdict, mismatches]).toEqual(['COMPLIANT', []]);
});

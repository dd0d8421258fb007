import { assess } from '../../src';
import { powerToMw } from '../../src/exposure/device/power';
import { read, readOne } from '../support/tables';

const KDB = 'Assessed under KDB 447498 D01 v06.';
const passes = (content) =>
  read(content).devices.some(({ device }) => /^(COMPLIANT|EXEMPT)$/.test(assess(device).verdict));

describe('a SAR exclusion in the text', () => {
  test.each([
    ['the root last', '(2 mW / 5 mm) x √2.48 = 0.63 < 3.0'],
    ['the root first', '2 x sqrt(2.48) / 5 = 0.63 < 3.0'],
    ['a power of a half', '[2 / 5] * [2.48^0.5] = 0.63 ≤ 3.0'],
    ['megahertz', '(2/5) * √(2480/1000) = 0.63 < 3.0'],
    ['the root already taken', '(P/d) · √f(GHz) = 2/5 * 1.57 = 0.63, which is under 3.0'],
    ['no formula', 'The tag sends 2 mW at 2.48 GHz, and its distance is 5 mm.\nResult = 0.63 < 3.0'],
    ['only a threshold', 'The tag works at 2480 MHz. Its output power is 2 mW < 10 mW at 5 mm.'],
    ['steps before it', 'EIRP = 3 dBm + 0 dBi = 3 dBm\nValue = (2 mW / 5 mm) x √2.48 = 0.63'],
  ])('is read with %s', (_, text) => {
    const { result, device } = readOne(`${KDB}\n${text}`);
    const modes = device.radios.flatMap((radio) => radio.modes);
    expect([result.verdict, device.distanceCm, modes.length]).toEqual(['EXEMPT', 0.5, 1]);
    expect(powerToMw(modes[0].power)).toBeCloseTo(2);
    expect(modes[0].highMHz).toBeCloseTo(2480, -1);
  });

  test.each([
    ['a tune-up power without a unit', 'Tune-up: 10±1\n(7.9/5)*√2.48 = 2.5 < 3.0'],
    ['a working with no result', '(2/5)*√2.48 = 0.63 < 3.0\n(15.8/5)*√2.46 < 3.0'],
    ['a working with no root', '(2/5)*√2.48 = 0.63 < 3.0\n15.8/5*1.57 = 2.96'],
    ['a higher power', 'Max power = 12 dBm\n(2/5)*√2.48 = 0.63 < 3.0'],
    ['the threshold of another band', 'The tag works at 5800 MHz. Its output power is 9 mW < 10 mW at 5 mm.'],
  ])('does not pass beside %s', (_, text) => expect(passes(`${KDB}\n${text}`)).toBe(false));
});

describe('a density in the text', () => {
  test.each([
    ['a full stop in e.i.r.p.', 'It sends at 2440 MHz with an e.i.r.p. of 20 dBm.\nThat is 0.0199 mW/cm2.'],
    ['only a technology', 'This Wi-Fi lamp has a power of 17 dBm into 3 dBi, which gives 0.0199 mW/cm2.'],
    ['a sum of decibels', 'Frequency: 2440 MHz\nEIRP = 17 dBm + 3 dBi = 20 dBm = 100 mW'],
    ['a converted gain', 'Frequency: 2440 MHz\nPower = 17 dBm = 50.1 mW\nAntenna gain = 3 dBi = 2.0'],
    ['its working', 'f = 2440 MHz\nEIRP = 100 mW\nPd = 100 / (4 * 3.1416 * 400) = 0.0199 mW/cm2'],
    ['a safe distance', 'Frequency: 2440 MHz\nEIRP: 20 dBm\nThe safe distance is less than 20 cm.'],
    ['commas', 'Antenna gain: 3 dBi\nWi-Fi: 2412-2462MHz, output power 17dBm, S=0.0199mW/cm2'],
  ])('is read with %s', (_, text) => {
    const { result } = readOne(text);
    expect([result.verdict, result.worstCase.ratioSum]).toEqual(['COMPLIANT', expect.closeTo(0.0199, 4)]);
  });

  test('technologies that share a band are added', () =>
    expect(
      readOne('At 2440 MHz the Zigbee power is 28 dBm and the Wi-Fi power is 29 dBm, into a gain of 6 dBi.')
        .result.worstCase.ratioSum,
    ).toBeCloseTo(1.1288, 3));

  test.each([
    ['decibels that do not add up', 'Frequency: 915 MHz\nEIRP = 30 dBm + 6 dBi = 30 dBm'],
    [
      'a band that has no figure',
      'It has Wi-Fi and a sub-GHz link. Its power is 29 dBm into 6 dBi: 0.629 mW/cm2.',
    ],
    ['a factor in the power', 'Frequency: 915 MHz\nGain: 6 dBi\nPower = 1000 * 0.25 = 250 mW'],
    [
      'two ports',
      'At 915 MHz it has a power of 24 dBm on each of its two ports, into 9 dBi, for 0.397 mW/cm2.',
    ],
    [
      'a second density',
      'Both work at 2440 MHz into 6 dBi. The first sends 29 dBm, for 0.629 mW/cm2. The other makes 0.561 mW/cm2.',
    ],
  ])('does not pass with %s', (_, text) => expect(passes(text)).toBe(false));
});

test('a low power is held against its level in a sentence', () => {
  const { device } = readOne('EN 62479\nThe EUT sends 5 dBm e.i.r.p. at 2440 MHz, which is below 20 mW.');
  expect(assess(device, { ruleSet: 'EU' }).verdict).toBe('COMPLIANT');
});

describe('a table with one space between its cells', () => {
  const HEAD = 'Mode Frequency (MHz) Power (dBm) Gain (dBi) Distance (cm) Result';
  const ROW = 'LTE Band 12 699 24 3 20 Pass';

  test.each([
    ['on one line', HEAD],
    ['on many', HEAD.replaceAll(' ', '\n')],
  ])('is read with its headings %s', (_, head) =>
    expect(readOne(`Exposure\n${head}\n${ROW}\nBT LE 2402-2480 4±1 -1 20 Pass`).modes).toMatchObject([
      { name: 'LTE Band 12', lowMHz: 699, powerDbm: 24, gainDbi: 3 },
      { name: 'BT LE', highMHz: 2480, powerDbm: 5, gainDbi: -1 },
    ]),
  );

  test.each([
    ['a missing cell', `${HEAD}\n${ROW}\nLTE Band 13 33 6 20 Pass`],
    ['a cell too many', `${HEAD}\n${ROW}\nLoRa 915 33 1 6 20 Pass`],
    ['other separators', `${HEAD}\n${ROW}\nLoRa 915 / 33,5 / 6 / 20 Pass`],
    ['two levels', 'Mode Frequency (MHz) Gain Power Distance (cm) (dBi) (dBm)\nLoRa 915 3 20 20'],
  ])('is refused with %s', (_, text) => expect(read(text).devices).toEqual([]));
});

import fc from 'fast-check';
import { assess, parseDevice } from '../../src';
import { forAll } from '../support/arbitraries';
import { antenna, deviceOf, faultsThrownBy, milliwatts, mode, oneMode, reference } from '../support/devices';

const M = 'radios.0.modes.0';
const withMode = (modeFields) => oneMode(2402, 2480, 20, { modeFields });
const withFields = (more) => oneMode(2402, 2480, 20, more);

test.each([
  [oneMode(2480, 2402), `OUT_OF_RANGE ${M}.highMHz`],
  [withMode({ dutyCycle: 0 }), `OUT_OF_RANGE ${M}.dutyCycle`],
  [withMode({ toleranceDb: -1 }), `OUT_OF_RANGE ${M}.toleranceDb`],
  [withMode(milliwatts(0)), `OUT_OF_RANGE ${M}.power.value`],
  [oneMode(2402, 2480, 4000), `OUT_OF_RANGE ${M}.power.value`],
  [oneMode(2402, 2480, NaN), `INVALID_VALUE ${M}.power.value`],
  [withMode({ power: { value: 90, unit: 'DBUV_PER_M' } }), `INVALID_VALUE ${M}.power.unit`],
  [
    withMode({ power: { value: 90, unit: 'DBUV_PER_M', kind: 'FIELD_STRENGTH' } }),
    `REQUIRED ${M}.power.measuredAtM`,
  ],
  [withMode({ antennas: [] }), `REQUIRED ${M}.antennas`],
  [withMode({ antennas: ['A', 'A'] }), `DUPLICATE_NAME ${M}.antennas.1`],
  [withMode({ antennas: ['constructor'] }), `UNKNOWN_NAME ${M}.antennas.0`],
  [withMode({ radiatedCap: { value: 30, kind: 'CONDUCTED' } }), `INVALID_VALUE ${M}.radiatedCap.kind`],
  [withMode({ measurement: {} }), `REQUIRED ${M}.measurement`],
  [withMode({ dutycycle: 0.5 }), `UNKNOWN_FIELD ${M}.dutycycle`],
  [withFields({ antennas: [antenna('A', 0, { cableLossDb: -1 })] }), 'OUT_OF_RANGE antennas.0.cableLossDb'],
  [
    withFields({
      antennas: [
        {
          name: 'A',
          gains: [
            { lowMHz: 2400, highMHz: 2440, gainDbi: 0 },
            { lowMHz: 2441, highMHz: 2500, gainDbi: 0 },
          ],
        },
      ],
    }),
    `NO_GAIN_FOR_BAND ${M}.antennas.0`,
  ],
  [withFields({ name: ' ' }), 'REQUIRED name'],
  [withFields({ name: undefined }), 'REQUIRED name'],
  [withFields({ name: 'x'.repeat(201) }), 'TOO_LARGE name'],
  [withFields({ model: 'a\u0000' }), 'INVALID_TEXT model'],
  [withFields({ notes: '\ud83d' }), 'INVALID_TEXT notes'],
  [withFields({ radios: [] }), 'REQUIRED radios'],
  [withFields({ simultaneousSets: [{}] }), 'REQUIRED simultaneousSets.0'],
  [
    withFields({ neverTogether: [{ radios: ['M radio'], modes: ['M'] }] }),
    'INVALID_VALUE neverTogether.0.modes.0',
  ],
  [withFields({ neverTogether: [{ modes: ['M', 'M'] }] }), 'DUPLICATE_NAME neverTogether.0.modes.1'],
])('%#: one fault gives one error', (device, fault) => {
  expect(faultsThrownBy(() => parseDevice(device))).toEqual([fault]);
});

test('faults of value and of reference come together', () => {
  const device = deviceOf(
    [mode('X', 900, 800, 20, { dutyCycle: 50 }), mode('X', 900, 900, 20, { antennas: ['B'] })],
    { distanceCm: 0, model: '\u0000' },
  );
  expect(faultsThrownBy(() => parseDevice(device)).sort()).toEqual([
    'DUPLICATE_NAME radios.1.modes.0.name',
    'DUPLICATE_NAME radios.1.name',
    'INVALID_TEXT model',
    'OUT_OF_RANGE distanceCm',
    `OUT_OF_RANGE ${M}.dutyCycle`,
    `OUT_OF_RANGE ${M}.highMHz`,
    'UNKNOWN_NAME radios.1.modes.0.antennas.0',
  ]);
});

test('an unknown rule set is refused', () => {
  expect(faultsThrownBy(() => assess(reference, { ruleSet: 'fcc' }))).toEqual([
    'INVALID_VALUE options.ruleSet',
  ]);
});

test('any value in any place is refused or gives finite figures', () => {
  const places = (value, path = []) => [
    path,
    ...(typeof value === 'object'
      ? Object.keys(value).flatMap((key) => places(value[key], [...path, key]))
      : []),
  ];
  const valid = JSON.stringify(parseDevice(withMode({ radiatedCap: { value: 30 } })));
  forAll(
    [fc.constantFrom(...places(JSON.parse(valid)).slice(1)), fc.oneof(fc.anything(), fc.double())],
    (path, value) => {
      const device = JSON.parse(valid);
      path.slice(0, -1).reduce((parent, key) => parent[key], device)[path.at(-1)] = value;
      faultsThrownBy(() =>
        JSON.stringify(assess(device), (_, figure) =>
          typeof figure === 'number' ? expect(Number.isFinite(figure)).toBe(true) : figure,
        ),
      );
    },
    2000,
  );
});

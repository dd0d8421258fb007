import { readOne } from '../support/tables';

const HEAD = 'Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tDistance (cm)\tPower density (mW/cm2)';
/** Each is at about 0.4 of its limit, and prints the density that its figures give. */
const WIFI = `${HEAD}\n802.11ac\t5745\t27\t6\t20\t0.397`;
const LTE = `${HEAD}\nLTE B12\t699\t25\t5\t20\t0.199`;

const outcomeOf = (content) => {
  const { verdict, openQuestions } = readOne(content).result;
  return [verdict, openQuestions.flatMap(({ effects }) => effects)];
};

describe('a table beside the modes', () => {
  test.each([
    ['a title', 'Peak gain (dBi)\nKind\tB2\tB12\nStub\t5\t5\nMast\t8\t9.5', { gainDbi: 9.5 }],
    [
      'a note below',
      'Kind\tOrder code\tPeak\nStub\tA-1\t5\nMast\tA-2\t11\nAll values are in dBi.',
      { gainDbi: 11 },
    ],
    ['its bands', 'Antenna\t698-960 MHz\t1710-2700 MHz\nStub\t5\t5\nMast\t10\t14', { gainDbi: 10 }],
    ['a title of power', 'Rated power (dBm)\nBand\tLow\tHigh\nLTE B12\t25\t29.5', { powerDbm: 29.5 }],
    ['a target', 'Band\tTarget\tTolerance\nLTE B12\t25\t+4/-5', { addDb: 4 }],
  ])('takes its unit from %s', (_, table, effect) =>
    expect(outcomeOf(`${table}\n\n${LTE}`)).toMatchObject(['NEEDS_EVALUATION', [effect]]),
  );

  test.each([
    'Output power (dBm)\nBand\tChannel\tMHz\tQPSK\nLTE B12\t60\t707.5\t24.6',
    'Antenna gain (dBi)\nNo.\tKind\tPeak\n14\tStub\t5',
    'Band\tTarget\tTolerance\nLTE B12\t24\t+1/-5',
    'Antenna gain\nKind\tEfficiency\t700 MHz\nStub\t62\t5',
    'Output power\nCondition\tValue\nTemperature\t35',
    'Band\tTune-up tolerance\nLTE B12\t24±1',
  ])('draws no question: %j', (table) => expect(outcomeOf(`${table}\n\n${LTE}`)).toEqual(['COMPLIANT', []]));

  test('may fill more GSM slots than were read', () => {
    const modes = 'Mode\tFrequency (MHz)\tPower (dBm)\tDuty cycle\tGain (dBi)\nGPRS850\t824\t33\t12.5%\t7';
    const withFour = (dbm) =>
      `Mode\tBurst power (dBm)\nGPRS850 1 slot\t33\nGPRS850 4 slots\t${dbm}\n\n${modes}`;
    expect(outcomeOf(withFour(31))).toMatchObject(['NEEDS_EVALUATION', [{ addDb: 4.021 }]]);
    expect(outcomeOf(withFour(27))).toEqual(['COMPLIANT', []]);
  });
});

describe('a note on a table whose results follow from its figures', () => {
  const EIRP = 'Mode\tFrequency (MHz)\tEIRP (dBm)\nLoRa\t902\t33.5';
  const PULSED = 'Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tDuty cycle\nLoRa\t902\t30\t6\t10%';
  const WORKERS =
    'Population: occupational\nMode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\nLoRa\t902\t30\t6';
  const TIGHT = `${HEAD}\nLTE B12\t699\t25\t7.5\t20\t0.354`;
  const addsAbout = (db) => ({ addDb: expect.closeTo(db, 1) });

  test.each([
    ['The radio has three transmit chains.', WIFI.replace('Power (', 'Power per chain ('), addsAbout(9.54)],
    ['The beamforming gain of 10 log(4) must be added.', WIFI, addsAbout(6.02)],
    ['Array gain is not included.', WIFI, addsAbout(6.02)],
    ['Gains are per element. The panel has three elements.', WIFI, addsAbout(4.77)],
    ['These results are for SISO. The radio also runs 2x2 MIMO.', WIFI, addsAbout(6.02)],
    ['The peak power reaches 3 times the figure above.', WIFI, addsAbout(4.77)],
    ['All gains are stated in dBd.', TIGHT, addsAbout(2.15)],
    ['The levels above are ERP.', EIRP, addsAbout(2.15)],
    ['The modem supports power class 1.5 as well.', LTE, { powerDbm: 29 }],
    ['In an alarm it transmits continuously.', PULSED, addsAbout(10)],
    ['The camera is meant for residential use.', WORKERS, addsAbout(6.99)],
    ['The tag is hung on a cord round the neck.', LTE, { distanceCm: 0.5 }],
    ['The product is a rugged smartphone.', LTE, { distanceCm: 0.5 }],
    ['Product name\tSmart watch', LTE, { distanceCm: 0.5 }],
    ['Device category\tPortable', LTE, { distanceCm: 0.5 }],
  ])('is asked about: %j', (note, table, effect) =>
    expect(outcomeOf(`${note}\n\n${table}`)).toMatchObject(['NEEDS_EVALUATION', [effect]]),
  );

  test.each([
    ['The radio runs 2x2 MIMO, and the table has the total.', WIFI],
    ['The use of higher gain antennas is prohibited.', WIFI],
    ['All gains are stated in dBd.', TIGHT.replace('dBi', 'dBd').replace('7.5', '5.35')],
    ['The sample was set to transmit continuously.', PULSED],
    ['The modem is of power class 3.', LTE],
    ['Product name\tSmart watch charger', LTE],
    ['Product name\tPortable speaker', LTE],
    ['The device is a gateway for smartphones.', LTE],
    ['Device category\tPortable\tMobile\tFixed', LTE],
  ])('is not asked about: %j', (note, table) =>
    expect(outcomeOf(`${note}\n\n${table}`)).toEqual(['COMPLIANT', []]),
  );
});

describe('a sum above that of the modes', () => {
  test.each([
    'With the modem fitted, the combined exposure ratio comes to 1.3.',
    'The whole cabinet reaches 130% of the general population limit.',
    'Item\tRouter\tModem\tTotal\tLimit\nMPE ratio\t0.4\t0.9\t1.3\t1',
    'Router S / limit\tModem S / limit\tΣ (S / limit)\n0.4\t0.9\t1.3',
  ])('is asked about: %j', (text) =>
    expect(outcomeOf(`${text}\n\n${WIFI}`)).toMatchObject([
      'NEEDS_EVALUATION',
      [{ eirpDbm: expect.closeTo(38.15, 1) }],
    ]),
  );

  test.each([
    'The sum of the ratios is 1 or less for a compliant host.',
    'Exposure stays below 90% of the limit.',
    'The total exposure ratio is 0.397.',
    'Co-location\tChain 0\tChain 1\tTotal\nOutput power\t24\t24\t27',
  ])('is not seen in %j', (text) => expect(outcomeOf(`${text}\n\n${WIFI}`)).toEqual(['COMPLIANT', []]));
});

test('rows that differ only in their card transmit together', () => {
  const row = '802.11a\t5745\t28\t7';
  const content = `Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tPosition\n${row}\tCard A\n${row}\tCard B`;
  expect(readOne(content).result.worstCase.ratioSum).toBeCloseTo(1.258, 3);
});

test.each([
  'The limit on output power is 30 dBm (1 W).',
  'Controlled exposure (5 mW/cm2) or general exposure (1 mW/cm2)',
  'GNSS antenna gain: 26 dBi',
  'The 26 dB bandwidth is 9 MHz, and the front-to-back ratio is 18 dB.',
  'The power includes a tolerance of 4 dB.',
  'Mobile stations are limited to 7 W ERP.',
  'SAR limits: head, 1.6 W/kg; limbs, 4 W/kg',
  'It has a 3.5 mm audio socket.',
  'The label is attached to the body of the unit.',
  'Item\tUncertainty\nRadiated emissions\t±4.9 dB',
  'The second antenna is receive-only, with a 20 dB amplifier.',
  'The antennas stand 6 cm apart.',
  'Frame averages: one slot, -9.03 dB; two slots, -6.02 dB',
  'Band\tGain for ERP limit (dBi)\tGain for MPE limit (dBi)\nLTE B12\t11.92\t8.70',
])('harmless matter draws no question: %j', (text) =>
  expect(outcomeOf(`${text}\n\n${LTE}`)).toEqual(['COMPLIANT', []]),
);

test.each([
  'LTE and GPS antenna gain: 12 dBi',
  'The power is given without including the tolerance of 4 dB.',
  'The main antenna has 12 dBi, and the second is receive-only.',
  'The antennas stand apart, 6 cm from the user.',
])('what only looks like it does: %j', (text) =>
  expect(outcomeOf(`${text}\n\n${LTE}`)[0]).toBe('NEEDS_EVALUATION'),
);

describe('what the table leaves out', () => {
  const MODEM = { lowMHz: 699, eirpDbm: expect.closeTo(32.15, 1) };
  const HIGH_BAND = `${HEAD}\nLTE B2\t1850\t25\t9\t20\t0.5`;
  const CABLED = 'Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\tCable loss (dB)\nRFID\t902\t30\t9\t5';

  test.each([
    ['By its own filing, LTE Band 12 gives 0.326 mW/cm2.', WIFI, MODEM],
    ['Module\tPower density (mW/cm2)\tLimit (mW/cm2)\nLTE Band 12\t0.326\t0.466', WIFI, MODEM],
    ['Radio\tMPE ratio\n802.11ac\t0.4\nLTE Band 12\t0.7', WIFI, MODEM],
    ['LTE Band 12 has an exposure ratio of 0.70 in its grant.', WIFI, MODEM],
    ['Wireless technology: WLAN, LTE', WIFI, { lowMHz: 663, eirpDbm: 33 }],
    ['The host contains an approved LTE module.', WIFI, { lowMHz: 663, eirpDbm: 33 }],
    ['The modem covers LTE bands 2, 4 and 12.', HIGH_BAND, { eirpDbm: expect.closeTo(37.3, 1) }],
    ['A short cable has a loss of 1 dB.', CABLED, { addDb: 4 }],
    ['The antenna also screws on without a cable.', CABLED, { addDb: 5 }],
  ])('is asked about: %j', (note, table, effect) =>
    expect(outcomeOf(`${note}\n\n${table}`)).toMatchObject(['NEEDS_EVALUATION', [effect]]),
  );

  test.each([
    ['Radio\tMPE ratio\n802.11ac\t0.4\nBLE\t0.01', WIFI],
    ['Wireless technology: WLAN 2.4 GHz, WLAN 5 GHz, NFC', WIFI],
    ['Wireless technology: ☒ WLAN ☐ LTE', WIFI],
    ['The modem covers LTE bands 2, 12.', LTE],
    ['The supplied cable has a loss of 5 dB.', CABLED],
    ['The test cable has a loss of 1 dB.', CABLED],
  ])('is not asked about: %j', (note, table) =>
    expect(outcomeOf(`${note}\n\n${table}`)).toEqual(['COMPLIANT', []]),
  );
});

describe('two radios at 5 GHz', () => {
  const halves = `${HEAD}\nWLAN\t5200\t29\t6\t20\t0.629\nWLAN\t5785\t29\t6\t20\t0.629`;
  const ASKED = ['NEEDS_EVALUATION', [{ concurrentModes: 2 }]];

  test.each(['Product\tTri-band router', 'The mesh node has dual 5 GHz coverage.'])(
    'are feared from %j',
    (text) => expect(outcomeOf(`${text}\n\n${halves}`)).toMatchObject(ASKED),
  );

  test('are feared where the rows have no names', () =>
    expect(outcomeOf(halves.replace(/^(Mode|WLAN)\t/gm, ''))).toMatchObject(ASKED));

  test.each([
    `It is fitted with a tri-band antenna.\n\n${halves}`,
    `Product\tTri-band router\n\n${halves}\nWLAN\t6100\t20\t6\t20\t0.0792`,
  ])('are not where the third band is another: %j', (content) =>
    expect(outcomeOf(content)).toEqual(['COMPLIANT', []]),
  );
});

test('a GSM burst beside its average is weighed by that average', () => {
  const verdictOf = (row) =>
    outcomeOf(
      `Band\tBurst power (dBm)\tTime-averaged power (dBm)\n${row}\n\n${HEAD}\nGSM850\t824\t26\t5\t20\t0.250`,
    )[0];
  expect(verdictOf('GSM850\t35\t25.97')).toBe('COMPLIANT');
  expect(verdictOf('GSM850 4 slots\t35\t25.97')).toBe('NEEDS_EVALUATION');
  expect(verdictOf('GSM850\t35\t31.99')).toBe('NEEDS_EVALUATION');
});

test.each([
  [29, 'NEEDS_EVALUATION'],
  [27, 'COMPLIANT'],
])('two unnamed channels of %d dBm may be on together, the first one too', (powerDbm, verdict) => {
  const rows = [2412, 2462].map((frequencyMHz) => `${frequencyMHz},${powerDbm},6,20`);
  const table = ['Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)', ...rows].join('\n');
  expect(outcomeOf(table)[0]).toBe(verdict);
});

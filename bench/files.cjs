const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const writeExcelFile = require('write-excel-file/node');
const { assess } = require('../dist');
const { deviceNumber, show } = require('./lab.cjs');

const HEADINGS = [
  'Device',
  'Radio',
  'Mode',
  'Frequency (MHz)',
  'Power (dBm)',
  'Gain (dBi)',
  'Distance (cm)',
  'Power density (mW/cm2)',
  'Ratio',
];

const rowsOf = (count) =>
  Array.from({ length: count }, (_, n) =>
    assess(deviceNumber(n)).modes.map((mode) => [
      `Device ${n}`,
      mode.radio,
      mode.name,
      `${mode.lowMHz}-${mode.highMHz}`,
      mode.powerDbm,
      mode.gainDbi,
      20,
      Number(mode.powerDensityMwCm2.toFixed(4)),
      Number(mode.ratio.toFixed(4)),
    ]),
  ).flat();

const WRITERS = {
  csv: (rows) => rows.map((row) => row.join()).join('\n'),
  html: (rows) => `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('\n')}</table>`,
  xlsx: (rows) => (writeExcelFile.default ?? writeExcelFile)(rows).toBuffer(),
};

/** Reading, auditing and assessing a table must grow in line with it. */
module.exports = async function* (lab) {
  for (const [format, write] of Object.entries(WRITERS)) {
    const runs = [];
    for (const count of [1000, 10_000]) {
      const file = join(lab.dir, `table.${format}`);
      writeFileSync(file, await write([HEADINGS, ...rowsOf(count)]));
      runs.push(await lab.command(['check', file], ''));
    }
    const [time, memory] = ['seconds', 'peakMb'].map((key) => runs[1][key] / runs[0][key]);
    const [usual, large] = runs.map(({ seconds, peakMb }) => `${show(seconds)} s, ${peakMb} MB`);
    yield {
      work: `Check of 130,000 rows of ${format.toUpperCase()}`,
      ours: large,
      beside: `${usual} for 13,000`,
      result: `${show(time)}× time, ${show(memory)}× memory`,
      target: 'at most 12×',
      holds: Math.max(time, memory) <= 12,
    };
  }
};

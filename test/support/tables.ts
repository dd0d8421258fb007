import * as docx from 'docx';
import iconv from 'iconv-lite';
import writeExcelFile from 'write-excel-file/node';
import { assess, importFile } from '../../src';
import printed from '../fixtures/reference-printed.json';
import { reference } from './devices';

export const read = (content, options = {}, name = 'table.csv') =>
  importFile({ name, bytes: Buffer.from(content) }, options);

/** The file's one device, with its assessment. */
export function readOne(content, options?, name?) {
  const { devices, userErrors } = read(content, options, name);
  expect(userErrors.map(({ message }) => message)).toEqual([]);
  expect(devices).toHaveLength(1);
  const result = assess(devices[0].device);
  return {
    ...devices[0],
    result,
    modes: result.modes,
    mismatches: devices[0].findings.filter(({ kind }) => kind === 'MISMATCH'),
  };
}

const delimited =
  (separator, lineEnd = '\n') =>
  (rows) =>
    rows
      .map((row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator))
      .join(lineEnd);

export const toCsv = delimited(',');

const padded = (rows) =>
  rows
    .map((row) =>
      row.map((cell, c) => cell.padEnd(2 + Math.max(...rows.map((other) => other[c].length)))).join(''),
    )
    .join('\n');

const wordTable = (rows) =>
  new docx.Table({
    rows: rows.map(
      (row) =>
        new docx.TableRow({
          children: row.map(
            (cell) =>
              new docx.TableCell({ ...cell.spans, children: [new docx.Paragraph(cell.text ?? cell)] }),
          ),
        }),
    ),
  });

export const toDocx = (rows) =>
  docx.Packer.toBuffer(
    new docx.Document({ sections: [{ children: [new docx.Paragraph('Exposure'), wordTable(rows)] }] }),
  );

/** By file name, the ways in which rows of text get saved. */
export const WRITERS = {
  'comma.csv': toCsv,
  'semicolon.csv': (rows) => `\ufeff${delimited(';', '\r\n')(rows)}`,
  'ansi.csv': (rows) => iconv.encode(delimited(';', '\r')(rows), 'windows-1252'),
  'unicode.txt': (rows) => iconv.encode(delimited('\t')(rows), 'utf-16le', { addBOM: true }),
  'unmarked.tsv': (rows) => iconv.encode(delimited('\t')(rows), 'utf-16be'),
  pasted: padded,
  'table.md': ([head, ...rest]) =>
    [head, head.map(() => '---'), ...rest].map((row) => `| ${row.join(' | ')} |`).join('\n'),
  'table.html': (rows) => `<table>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`,
  'table.xlsx': (rows) =>
    writeExcelFile(
      rows.map((row) => row.map((cell) => (/^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell || null))),
    ).toBuffer(),
  'table.docx': toDocx,
};

/** The figures of the reference exhibit, under a heading of two rows and with its merged frequency cell. */
export function referenceTable() {
  const rows = assess(reference).modes.map((mode, m) => [
    mode.name,
    m === 0 || m === 2 ? '' : `${mode.lowMHz}-${mode.highMHz}`,
    ...[mode.gainDbi, printed[m].gainNumeric, mode.powerDbm, printed[m].powerMw].map((value) =>
      value.toFixed(2),
    ),
    '20',
    ...[printed[m].powerDensityMwCm2, printed[m].limitMwCm2, printed[m].ratio].map((value) =>
      value.toFixed(4),
    ),
  ]);
  return [
    ['Mode', 'Frequency', 'Gain', '', 'Conducted power', '', 'Distance', 'Density', 'Limit', 'Ratio'],
    ['', '(MHz)', '(dBi)', '(numeric)', '(dBm)', '(mW)', '(cm)', '(mW/cm²)', '(mW/cm²)', ''],
    ...rows,
  ];
}

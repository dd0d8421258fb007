import { execFileSync } from 'node:child_process';
import { parseDevice } from '../../src';
import { reportTask } from '../../src/reports/report';
import { Meter } from '../../src/work/meter';
import { ROOT } from './server';

export async function render(device, format, options = {}) {
  const subject = { device: parseDevice(device), origin: 'Revision 7' };
  return Buffer.from(
    await reportTask.run({ subject, format, ruleSets: ['FCC'], rounding: 'EXACT', ...options }, new Meter()),
  );
}

/** Through the command, because the PDF writer's dependencies are ES modules, which Jest cannot load. */
export const renderPdf = (device) =>
  execFileSync(process.execPath, [`${ROOT}/dist/cli/main.js`, 'report', '-', '-o', '-'], {
    input: JSON.stringify(device),
  });

/** Each page's text, and how far its rightmost word reaches past the page's edge. */
export const pdfPages = (bytes) =>
  JSON.parse(
    execFileSync(process.execPath, [`${__dirname}/read-pdf.mjs`], { input: bytes, encoding: 'utf8' }),
  );

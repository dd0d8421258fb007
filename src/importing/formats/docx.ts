import { DocumentBuilder, spanOf, walkMarkup } from './markup';
import type { Sheet } from './sheet';

/** Word's Symbol font keeps its signs in a private range, and a lost minus or ± would change a figure. */
const SYMBOLS: Record<string, string> = {
  '2D': '-',
  '6D': 'µ',
  '70': 'π',
  A3: '≤',
  B1: '±',
  B3: '≥',
  B4: '×',
};
const symbol = (code: string): string => SYMBOLS[code.slice(-2).toUpperCase()] ?? '?';

/** Tracked deletions are left out, and insertions kept. */
export function readDocx(documentXml: string): Sheet[] {
  const document = new DocumentBuilder();
  const cells: { columns?: number; continuesAbove?: boolean }[] = [];
  let [inText, isRaised, isStruck] = [false, false, false];
  walkMarkup(documentXml, 'xml', {
    open(tag, attributes) {
      const [value, cell] = [attributes['w:val'], cells.at(-1) ?? {}];
      if (tag === 'tbl') document.startTable();
      else if (tag === 'tr') document.startRow();
      else if (tag === 'gridBefore') document.skipColumns(Number.parseInt(value ?? '') || 0);
      else if (tag === 'tc') cells.push({});
      else if (tag === 'gridSpan') cell.columns = spanOf(value);
      else if (tag === 'vMerge') cell.continuesAbove = value !== 'restart';
      else if (tag === 'r') [isRaised, isStruck] = [false, false];
      else if (tag === 'vertAlign') isRaised = value === 'superscript';
      else if (tag === 'strike') isStruck = value !== '0' && value !== 'false';
      else if (tag === 'br' || tag === 'cr') document.endParagraph();
      else if (tag === 'tab') document.addText(' ');
      else if (tag === 'noBreakHyphen') document.addText('-');
      else if (tag === 'sym') document.addText(symbol(attributes['w:char'] ?? ''));
      else if (tag === 't') {
        inText = !isStruck;
        if (inText && isRaised) document.addText('^');
      }
    },
    text: (text) =>
      inText &&
      document.addText(text.replace(/[\uf020-\uf0ff]/g, (sign) => symbol(sign.charCodeAt(0).toString(16)))),
    close(tag) {
      if (tag === 't') inText = false;
      else if (tag === 'p') document.endParagraph();
      else if (tag === 'tc') document.endCell(cells.pop() ?? {});
      else if (tag === 'tbl') document.endTable();
    },
  });
  return document.finish();
}

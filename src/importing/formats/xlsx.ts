import { tidy } from '../../exposure/units';
import type { Parts } from './archive';
import { walkMarkup, type Attributes } from './markup';
import { cleanCell, refuseFile, SheetBuilder, type Sheet } from './sheet';

// Spreadsheet readers give values without merges or formats. But 0.5 shown as 50% is not 0.5%, and a
// duty cycle of 1/8 that Excel took for a date is not 45,000, so the parts are read here.

const BUILT_IN_FORMATS: Record<string, string> = { 2: '0.00', 4: '0.00', 9: '0%', 10: '0.00%' };
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

function elements(xml: string | undefined, name: string, inside?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = inside === undefined;
  walkMarkup(xml ?? '', 'xml', {
    open(tag, attributes) {
      if (tag === inside) isInside = true;
      else if (tag === name && isInside) found.push(attributes);
    },
    close: (tag) => (isInside &&= tag !== inside),
  });
  return found;
}

function formatsByStyle(styles: string | undefined): string[] {
  const custom = new Map(
    elements(styles, 'numFmt', 'numFmts').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]),
  );
  return elements(styles, 'xf', 'cellXfs').map(
    ({ numFmtId = '0' }) =>
      custom.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId] ?? (isBuiltInDate(Number(numFmtId)) ? 'yyyy' : ''),
  );
}

/** The whole value, with the percent sign, unit and trailing zeros that its format shows. */
function showNumber(raw: string, format: string): string {
  const value = Number(raw);
  if (raw === '' || !Number.isFinite(value)) return raw;
  const [positive] = format.split(';');
  const code = positive.replace(/"[^"]*"|\\.|\[[^\]]*\]|_.|General/gi, '');
  if (/[ydhs]|mm/i.test(code)) return `a date or time (${raw})`;
  const isPercent = code.includes('%');
  const shown = tidy(isPercent ? value * 100 : value);
  const places = /E/i.test(code) ? 0 : Math.min(20, /\.(0+)/.exec(code)?.[1].length ?? 0);
  const literal = [...positive.matchAll(/"([^"]*)"|\\(.)/g)].map((match) => match[1] ?? match[2]).join('');
  return `${Number(shown.toFixed(places)) === shown ? shown.toFixed(places) : shown}${isPercent ? '%' : ''} ${literal}`;
}

/** Gathers the text of <t> elements, without phonetic guides, and marks superscripts. */
function textCollector() {
  let [text, inText, inGuide, isRaised] = ['', false, false, false];
  return {
    open(tag: string, { val }: Attributes): void {
      if (tag === 'rPh') inGuide = true;
      else if (tag === 'vertAlign') isRaised = val === 'superscript';
      else if (tag === 't' || tag === 'v') inText = !inGuide;
      if (tag === 't' && isRaised) text += '^';
    },
    text: (more: string): void => void (text += inText ? more : ''),
    close(tag: string): void {
      inText = false;
      inGuide &&= tag !== 'rPh';
      isRaised &&= tag !== 'r';
    },
    take(): string {
      const taken = text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) =>
        String.fromCharCode(Number.parseInt(code, 16)),
      );
      text = '';
      return taken;
    },
  };
}

function sharedStrings(xml = ''): string[] {
  const [strings, collector] = [[] as string[], textCollector()];
  walkMarkup(xml, 'xml', {
    ...collector,
    close: (tag) => (tag === 'si' ? strings.push(collector.take()) : collector.close(tag)),
  });
  return strings;
}

function placeOf(reference: string): [row: number, column: number] {
  const [, letters, digits] =
    /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(reference) ??
    refuseFile('The workbook has a damaged cell reference.');
  return [
    Number(digits) - 1,
    [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

function readWorksheet(
  xml: string,
  sheet: Sheet,
  builder: SheetBuilder,
  strings: string[],
  formats: string[],
): void {
  const collector = textCollector();
  let [row, column, hasFormula] = [-1, -1, false];
  let cell: Attributes = {};
  const merge = (range: string): void => {
    const corners = range.split(':').map(placeOf);
    const [[top, left], [bottom, right]] = [corners[0], corners[corners.length - 1]];
    const text = sheet.rows[top]?.[left];
    // A title is often merged across the whole sheet.
    for (let r = top; text && r <= Math.min(bottom, sheet.rows.length - 1); r++) {
      for (let c = left; c <= Math.min(right, left + 255); c++) builder.set(sheet, r, c, text);
    }
  };
  walkMarkup(xml, 'xml', {
    open(tag, attributes) {
      if (tag === 'row') [row, column] = [attributes.r ? placeOf(`A${attributes.r}`)[0] : row + 1, -1];
      else if (tag === 'c')
        [cell, hasFormula, [row, column]] = [
          attributes,
          false,
          attributes.r ? placeOf(attributes.r) : [Math.max(row, 0), column + 1],
        ];
      else if (tag === 'f') hasFormula = true;
      else if (tag === 'mergeCell' && attributes.ref) merge(attributes.ref);
      else collector.open(tag, attributes);
    },
    text: collector.text,
    close(tag) {
      if (tag !== 'c') return collector.close(tag);
      const [raw, type] = [collector.take(), cell.t ?? 'n'];
      const shown: Record<string, () => string> = {
        s: () =>
          raw === '' ? '' : (strings[Number(raw)] ?? refuseFile('The workbook has lost some of its text.')),
        b: () => (raw === '1' ? 'TRUE' : 'FALSE'),
        n: () =>
          raw === '' && hasFormula
            ? 'a formula without a saved value'
            : showNumber(raw, formats[Number(cell.s ?? 0)] ?? ''),
      };
      const text = cleanCell(Object.hasOwn(shown, type) ? shown[type]() : raw);
      if (text) builder.set(sheet, row, column, text);
    },
  });
}

/** Every worksheet, hidden rows and sheets included. */
export function readXlsx(parts: Parts): Sheet[] {
  const [strings, formats] = [
    sharedStrings(parts.get('xl/sharedStrings.xml')),
    formatsByStyle(parts.get('xl/styles.xml')),
  ];
  const targets = new Map(
    elements(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship').map(({ Id, Target }) => [Id, Target]),
  );
  const builder = new SheetBuilder();
  for (const attributes of elements(parts.get('xl/workbook.xml'), 'sheet')) {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const path = `xl/${targets.get(id)?.replace(/^\/?(xl\/)?/, '')}`;
    const xml = parts.get(path);
    parts.delete(path);
    if (xml) readWorksheet(xml, builder.add(`sheet "${attributes.name}"`), builder, strings, formats);
  }
  return builder.sheets;
}

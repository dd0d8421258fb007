import MarkdownIt from 'markdown-it';
import { DocumentBuilder, spanOf, walkMarkup, type Attributes } from './markup';
import { refuseFile, type Sheet } from './sheet';

const BLOCKS = /^(p|div|br|li|h[1-6]|pre|section|caption|dt|dd)$/;
const UNSEEN = /^(script|style|title|template|del|s|strike)$/;

export function readHtml(html: string): Sheet[] {
  const document = new DocumentBuilder();
  const cells: Attributes[] = [];
  let unseen = 0;
  walkMarkup(html, 'html', {
    open(tag, attributes) {
      if (UNSEEN.test(tag)) unseen++;
      else if (BLOCKS.test(tag)) document.endParagraph();
      else if (tag === 'table') document.startTable();
      else if (tag === 'tr') document.startRow();
      else if (tag === 'td' || tag === 'th') cells.push(attributes);
      else if (tag === 'sup') document.addText('^');
    },
    text: (text) => unseen === 0 && document.addText(text),
    close(tag) {
      if (UNSEEN.test(tag)) unseen--;
      else if (BLOCKS.test(tag)) document.endParagraph();
      else if (tag === 'table') document.endTable();
      else if (tag === 'td' || tag === 'th') {
        const { colspan, rowspan } = cells.pop() ?? {};
        document.endCell({ columns: spanOf(colspan), rows: spanOf(rowspan) });
      }
    },
  });
  return document.finish();
}

export const TABLE_RULE = /^(?=[^\n]*\|)[ |:]*-[-| :]*$/m;

/** Markdown drops the cells of a row that is longer than its heading, which would hide a shifted value. */
function refuseLongRows(markdown: string): void {
  const width = (line: string): number =>
    line
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/)
      .findLastIndex((cell) => cell.trim() !== '');
  let widest = Infinity;
  markdown.split('\n').forEach((line, index) => {
    if (!line.includes('|')) widest = Infinity;
    else if (TABLE_RULE.test(line) && widest === Infinity) widest = width(line);
    else if (width(line) > widest) refuseFile(`Line ${index + 1} has more cells than its table has columns.`);
  });
}

/** Rows that a page break has parted from their table have no rule below the first, and would be read as prose. */
function withRules(markdown: string): string {
  const lines = markdown.split('\n');
  const isRow = (line = ''): boolean => /^\s*\|.*\|.*\|\s*$/.test(line);
  const lacksRule = (line: string, l: number): boolean =>
    isRow(line) && !lines[l - 1]?.includes('|') && !TABLE_RULE.test(lines[l + 1] ?? '');
  return lines
    .map((line, l) =>
      lacksRule(line, l) ? `\n${line}\n|${'-|'.repeat(line.split(/(?<!\\)\|/).length - 2)}` : line,
    )
    .join('\n');
}

export function readMarkdown(markdown: string): Sheet[] {
  refuseLongRows(markdown);
  return readHtml(new MarkdownIt({ html: true, breaks: true }).render(withRules(markdown)));
}

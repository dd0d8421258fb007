import * as docx from 'docx';
import {
  followsFigure,
  needsLandscape,
  widthOf,
  type Block,
  type Document,
  type TableBlock,
} from '../document';

// Lengths are in twentieths of a point, and font sizes in half points.
const [PAGE_SHORT, PAGE_LONG, MARGIN] = [12_240, 15_840, 900];
const [NAVY, GREY] = ['17324D', '555555'];
const NO_LINE = { style: docx.BorderStyle.NONE, size: 0 };
const THIN_LINE = { style: docx.BorderStyle.SINGLE, size: 4, color: 'C5CCD4' };
const FRAME = { style: docx.BorderStyle.SINGLE, size: 6, color: NAVY, space: 5 };

const runs = (text: string, options: docx.IRunOptions = {}): docx.TextRun[] =>
  text
    .split(/\r\n?|\n/)
    .map((line, index) => new docx.TextRun({ ...options, text: line, break: index > 0 ? 1 : undefined }));

const paragraph = (
  text: string,
  options: docx.IParagraphOptions = {},
  run?: docx.IRunOptions,
): docx.Paragraph => new docx.Paragraph({ ...options, children: runs(text, run) });

function grid(widths: number[], rows: docx.TableRow[], line: docx.IBorderOptions): docx.Table {
  return new docx.Table({
    rows,
    columnWidths: widths,
    width: { size: widths.reduce((a, b) => a + b), type: docx.WidthType.DXA },
    layout: docx.TableLayoutType.FIXED,
    margins: { top: 30, bottom: 30, left: 50, right: 50 },
    borders: {
      top: NO_LINE,
      left: NO_LINE,
      right: NO_LINE,
      insideVertical: NO_LINE,
      bottom: line,
      insideHorizontal: line,
    },
  });
}

const cell = (width: number, content: docx.Paragraph, fill?: string): docx.TableCell =>
  new docx.TableCell({
    width: { size: width, type: docx.WidthType.DXA },
    shading: fill ? { fill, type: docx.ShadingType.CLEAR } : undefined,
    children: [content],
  });

function table(block: TableBlock, pageWidth: number): docx.Table {
  const widths = block.columns.map(({ width }) => Math.floor((pageWidth * width) / widthOf(block)));
  const size = Math.min(15, Math.floor((0.17 * pageWidth) / widthOf(block)));
  const row = (cells: string[], fill: string | undefined, tableHeader: boolean): docx.TableRow =>
    new docx.TableRow({
      tableHeader: tableHeader || undefined,
      cantSplit: cells.every(({ length }) => length < 500) || undefined,
      children: cells.map((text, c) => {
        const options = {
          style: 'Cell',
          keepNext: tableHeader,
          indent: followsFigure(block, c) ? { left: 120 } : undefined,
          alignment: block.columns[c].isNumeric ? docx.AlignmentType.RIGHT : undefined,
        };
        return cell(widths[c], paragraph(text, options, { size, bold: fill !== undefined }), fill);
      }),
    });
  const rows = block.rows.map(({ cells, isMarked }) => row(cells, isMarked ? 'F5F7FA' : undefined, false));
  return grid(
    widths,
    [
      row(
        block.columns.map(({ heading }) => heading),
        'E9EEF3',
        true,
      ),
      ...rows,
    ],
    THIN_LINE,
  );
}

function render(block: Block, pageWidth: number): (docx.Paragraph | docx.Table)[] {
  switch (block.kind) {
    case 'heading':
      return [
        paragraph(block.text, {
          heading: block.level === 1 ? docx.HeadingLevel.HEADING_1 : docx.HeadingLevel.HEADING_2,
          keepNext: true,
        }),
      ];
    case 'list':
      return block.items.map((item) => paragraph(item, { bullet: { level: 0 } }));
    case 'facts': {
      const widths = [1700, pageWidth - 1700];
      const rows = block.facts.map(
        (fact) =>
          new docx.TableRow({
            children: fact.map((text, c) =>
              cell(widths[c], paragraph(text, { style: 'Cell' }, c === 0 ? { color: GREY } : {})),
            ),
          }),
      );
      // Word joins two tables that have no paragraph between them.
      return [grid(widths, rows, NO_LINE), paragraph('')];
    }
    case 'table':
      return [table(block, pageWidth)];
    case 'note':
      return [paragraph(block.text, {}, { size: 16, color: GREY })];
    case 'formula':
      return [paragraph(block.text, { alignment: docx.AlignmentType.CENTER })];
    case 'conclusion':
      return [
        paragraph(
          block.text,
          {
            keepLines: true,
            indent: { left: 110, right: 110 },
            border: { top: FRAME, left: FRAME, bottom: FRAME, right: FRAME },
          },
          { bold: true },
        ),
      ];
    case 'paragraph':
      return [paragraph(block.text)];
  }
}

export function toDocx(document: Document): Promise<Buffer> {
  const isLandscape = needsLandscape(document);
  const pageWidth = (isLandscape ? PAGE_LONG : PAGE_SHORT) - 2 * MARGIN;
  const pageNumber = new docx.TextRun({
    size: 14,
    color: GREY,
    children: [' · Page ', docx.PageNumber.CURRENT, ' of ', docx.PageNumber.TOTAL_PAGES],
  });
  const footer = new docx.Paragraph({
    alignment: docx.AlignmentType.RIGHT,
    children: [...runs(`${document.subtitle} · ${document.footer}`, { size: 14, color: GREY }), pageNumber],
  });
  return docx.Packer.toBuffer(
    new docx.Document({
      title: `${document.title}: ${document.subtitle}`,
      creator: 'Farfield',
      lastModifiedBy: 'Farfield',
      styles: {
        default: {
          document: { run: { font: 'Arial', size: 18 }, paragraph: { spacing: { before: 70, after: 70 } } },
          title: { run: { size: 38, bold: true, color: NAVY } },
          heading1: {
            run: { size: 25, bold: true, color: NAVY },
            paragraph: { spacing: { before: 300, after: 90 } },
          },
          heading2: {
            run: { size: 19, bold: true, color: '1A1F26' },
            paragraph: { spacing: { before: 200, after: 70 } },
          },
        },
        paragraphStyles: [{ id: 'Cell', name: 'Cell', paragraph: { spacing: { before: 0, after: 0 } } }],
      },
      sections: [
        {
          properties: {
            page: {
              size: {
                width: PAGE_SHORT,
                height: PAGE_LONG,
                orientation: isLandscape ? docx.PageOrientation.LANDSCAPE : docx.PageOrientation.PORTRAIT,
              },
              margin: { top: MARGIN, bottom: MARGIN + 200, left: MARGIN, right: MARGIN, footer: 500 },
            },
          },
          footers: { default: new docx.Footer({ children: [footer] }) },
          children: [
            paragraph(document.title, { heading: docx.HeadingLevel.TITLE }),
            paragraph(document.subtitle, { spacing: { after: 220 } }, { size: 24 }),
            ...document.blocks.flatMap((block) => render(block, pageWidth)),
          ],
        },
      ],
    }),
  );
}

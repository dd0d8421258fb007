import { openSync, type Font } from 'fontkit';
import pdfmake from 'pdfmake';
import type { Content, CustomTableLayout } from 'pdfmake/interfaces';
import {
  followsFigure,
  needsLandscape,
  widthOf,
  type Block,
  type Document,
  type TableBlock,
} from '../document';

const [REGULAR, BOLD] = ['', '-Bold'].map((style) =>
  require.resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${style}.ttf`),
);
const FONTS = [REGULAR, BOLD].map((path) => openSync(path) as Font);
const [NAVY, GREY] = ['#17324d', '#555555'];
const [MARGIN_PT, PADDING_PT] = [45, 2.5];
const SHORT_TABLE_ROWS = 10;

pdfmake.setFonts({ Text: { normal: REGULAR, bold: BOLD, italics: REGULAR, bolditalics: BOLD } });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => path === REGULAR || path === BOLD);

// The layout runs left to right only, and would print these scripts' words in the wrong order.
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}\p{Bidi_Control}]/u;
const isPrintable = (character: string): boolean =>
  !RIGHT_TO_LEFT.test(character) &&
  FONTS.every((font) => font.hasGlyphForCodePoint(character.codePointAt(0)!));

const RULED: CustomTableLayout = {
  hLineWidth: (line) => (line === 0 ? 0 : 0.4),
  vLineWidth: () => 0,
  hLineColor: () => '#c5ccd4',
  paddingLeft: () => PADDING_PT,
  paddingRight: () => PADDING_PT,
};

class PdfContent {
  hasSpeltOut = false;

  constructor(private readonly widthPt: number) {}

  /** A character that cannot be printed is spelt out, never dropped. */
  text(text: string): string {
    return text
      .normalize('NFC')
      .replace(/[\t\r]/g, ' ')
      .replace(/[^\n -~]/gu, (character) => {
        if (isPrintable(character)) return character;
        this.hasSpeltOut = true;
        return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
      });
  }

  block(block: Block, previous?: Block): Content {
    switch (block.kind) {
      case 'heading':
        return { text: this.text(block.text), style: `heading${block.level}`, headlineLevel: block.level };
      case 'list':
        return { ul: block.items.map((item) => this.text(item)), style: 'paragraph' };
      case 'facts': {
        const body = block.facts.map(([label, value]) => [{ text: label, color: GREY }, this.text(value)]);
        return {
          table: { widths: [80, this.widthPt - 90], body },
          layout: 'noBorders',
          margin: [0, 0, 0, 10],
        };
      }
      case 'table':
        // Only after a paragraph: moving a table away from its heading would be worse than splitting it.
        return this.table(block, previous?.kind === 'paragraph' && block.rows.length <= SHORT_TABLE_ROWS);
      case 'conclusion': {
        const body = [[{ text: this.text(block.text), bold: true, margin: 5 }]];
        return {
          table: { widths: ['*'], body, dontBreakRows: true },
          layout: { hLineColor: NAVY, vLineColor: NAVY },
          margin: [0, 0, 0, 8],
        };
      }
      default:
        return { text: this.text(block.text), style: block.kind };
    }
  }

  private table(block: TableBlock, staysWhole: boolean): Content {
    const cell = (text: string, c: number, more: object) => ({
      text: this.text(text),
      alignment: block.columns[c].isNumeric ? ('right' as const) : ('left' as const),
      marginLeft: followsFigure(block, c) ? 6 : 0,
      ...more,
    });
    const widths = block.columns.map(({ width }) => (this.widthPt * width) / widthOf(block) - 2 * PADDING_PT);
    const body = [
      block.columns.map(({ heading }, c) =>
        cell(heading.replace(' (', '\n('), c, { bold: true, fillColor: '#e9eef3' }),
      ),
      ...block.rows.map(({ cells, isMarked }) =>
        cells.map((text, c) => cell(text, c, isMarked ? { bold: true, fillColor: '#f5f7fa' } : {})),
      ),
    ];
    // A row that must stay whole is lost if it is taller than a page.
    const dontBreakRows = body.every((cells) => cells.every(({ text }, c) => text.length / widths[c] < 5));
    const fontSize = Math.min(7.2, (1.72 * this.widthPt) / widthOf(block));
    return {
      table: { headerRows: 1, dontBreakRows, widths, body },
      layout: RULED,
      style: staysWhole ? 'whole' : undefined,
      fontSize,
      lineHeight: 1,
      margin: [0, 2, 0, 6],
    };
  }
}

export function toPdf(document: Document): Promise<Buffer> {
  const isLandscape = needsLandscape(document);
  const content = new PdfContent((isLandscape ? 792 : 612) - 2 * MARGIN_PT);
  const body: Content[] = [
    { text: document.title, fontSize: 19, bold: true, color: NAVY },
    { text: content.text(document.subtitle), fontSize: 12, margin: [0, 0, 0, 12] },
    ...document.blocks.map((block, b) => content.block(block, document.blocks[b - 1])),
  ];
  const footer = content.text(
    `${[...document.subtitle].slice(0, 50).join('')}${[...document.subtitle].length > 50 ? '…' : ''} · ${document.footer}`,
  );
  if (content.hasSpeltOut) {
    body.splice(2, 0, {
      text: 'Characters that this PDF cannot print appear as their Unicode numbers in square brackets. The DOCX and HTML exhibits show them as they are.',
      style: 'note',
    });
  }
  return pdfmake
    .createPdf({
      info: { title: `${document.title}: ${document.subtitle}`, creator: 'Farfield' },
      language: 'en',
      pageSize: 'LETTER',
      pageOrientation: isLandscape ? 'landscape' : 'portrait',
      pageMargins: [MARGIN_PT, MARGIN_PT, MARGIN_PT, 56],
      defaultStyle: { font: 'Text', fontSize: 8.8, lineHeight: 1.12, color: '#1a1f26' },
      styles: {
        heading1: { fontSize: 12.5, bold: true, color: NAVY, margin: [0, 14, 0, 4] },
        heading2: { fontSize: 9.5, bold: true, margin: [0, 8, 0, 3] },
        paragraph: { margin: [0, 0, 0, 5] },
        note: { fontSize: 7.6, color: GREY, margin: [0, 0, 0, 5] },
        formula: { alignment: 'center', margin: [20, 2, 20, 7] },
      },
      content: body,
      // Keeps a heading from standing alone at the foot of a page, and a short table in one piece.
      pageBreakBefore: ({ headlineLevel, startPosition, style, pageNumbers }) =>
        headlineLevel === undefined
          ? style === 'whole' && pageNumbers.length > 1
          : (1 - startPosition.verticalRatio) * startPosition.pageInnerHeight <
            (headlineLevel === 1 ? 130 : 75),
      footer: (page, pages) => ({
        columns: [
          { text: footer, width: '*' },
          { text: `Page ${page} of ${pages}`, width: 70, alignment: 'right' },
        ],
        fontSize: 7,
        color: GREY,
        margin: [MARGIN_PT, 18, MARGIN_PT, 0],
      }),
    })
    .getBuffer();
}

import { Parser } from 'htmlparser2';
import { LIMITS } from '../../limits';
import { cleanCell, refuseSize, SheetBuilder, type Sheet } from './sheet';

export type Attributes = Record<string, string | undefined>;

export interface Handlers {
  open?: (tag: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (tag: string) => void;
}

/** Tags come without their namespace prefix. No entity is ever fetched or defined. */
export function walkMarkup(markup: string, kind: 'xml' | 'html', { open, text, close }: Handlers): void {
  let depth = 0;
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (++depth > LIMITS.nesting) refuseSize('levels of nesting', LIMITS.nesting);
        open?.(local(tag), attributes);
      },
      ontext: text,
      onclosetag(tag) {
        depth--;
        close?.(local(tag));
      },
    },
    { xmlMode: kind === 'xml' },
  );
  parser.end(markup);
}

interface OpenTable {
  sheet: Sheet;
  row: number;
  column: number;
  /** Per column, the last row that a cell from above covers. */
  coveredUntil: number[];
  text: string;
}

/** Collects a document's tables, and the paragraphs between them, in order. */
export class DocumentBuilder {
  private readonly builder = new SheetBuilder();
  private readonly open: OpenTable[] = [];
  private tableCount = 0;
  private prose: Sheet | undefined;
  private paragraph = '';

  addText(text: string): void {
    const table = this.open.at(-1);
    if (table) table.text += text;
    else this.paragraph += text;
  }

  endParagraph(): void {
    if (this.open.length > 0) return this.addText('\n');
    const text = cleanCell(this.paragraph);
    this.paragraph = '';
    if (text) this.builder.append((this.prose ??= this.builder.add('text')), [text]);
  }

  startTable(): void {
    this.endParagraph();
    this.prose = undefined;
    this.open.push({
      sheet: Object.assign(this.builder.add(`table ${++this.tableCount}`), { isInDocument: true }),
      row: -1,
      column: 0,
      coveredUntil: [],
      text: '',
    });
  }

  startRow(): void {
    const table = this.open.at(-1);
    if (table) Object.assign(table, { row: table.row + 1, column: 0, text: '' });
  }

  skipColumns(count: number): void {
    const table = this.open.at(-1);
    if (table) table.column += count;
  }

  endCell({ columns = 1, rows = 1, continuesAbove = false }): void {
    const table = this.open.at(-1);
    if (!table) return;
    const row = (table.row = Math.max(table.row, 0));
    while (table.coveredUntil[table.column] >= row) table.column++;
    const text = continuesAbove
      ? (table.sheet.rows[row - 1]?.[table.column] ?? '')
      : cleanCell(table.text).replace(/(?<=m) ?\^2( (?=\)))?/g, '²');
    for (let span = 0; span < columns; span++, table.column++) {
      for (let below = 0; below < rows; below++)
        this.builder.set(table.sheet, row + below, table.column, text);
      table.coveredUntil[table.column] = row + rows - 1;
    }
    table.text = '';
  }

  endTable(): void {
    const table = this.open.pop();
    table?.sheet.rows.splice(table.row + 1);
  }

  finish(): Sheet[] {
    this.endParagraph();
    return this.builder.sheets;
  }
}

export const spanOf = (attribute: string | undefined): number =>
  Math.max(1, Number.parseInt(attribute ?? '') || 1);

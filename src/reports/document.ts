export interface TableColumn {
  heading: string;
  isNumeric: boolean;
  /** Its share of the page's width, relative to the other columns. */
  width: number;
}

export interface TableBlock {
  kind: 'table';
  columns: TableColumn[];
  rows: { cells: string[]; isMarked?: boolean }[];
}

export type Block =
  | { kind: 'heading'; level: 1 | 2; text: string }
  | { kind: 'paragraph' | 'note' | 'formula' | 'conclusion'; text: string }
  | { kind: 'list'; items: string[] }
  | { kind: 'facts'; facts: [label: string, value: string][] }
  | TableBlock;

/** What every format prints. All of it is plain text; each renderer escapes it. */
export interface Document {
  title: string;
  subtitle: string;
  footer: string;
  blocks: Block[];
}

export const heading = (level: 1 | 2, text: string): Block => ({ kind: 'heading', level, text });
export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const note = (text: string): Block => ({ kind: 'note', text });
export const formula = (text: string): Block => ({ kind: 'formula', text });

export interface ColumnOf<Item> extends TableColumn {
  /** Null is an empty cell. */
  cell: (item: Item) => string | null;
  /** Left out if every cell is empty. */
  isOptional?: boolean;
}

export const words = <Item>(
  heading: string,
  width: number,
  cell: ColumnOf<Item>['cell'],
): ColumnOf<Item> => ({ heading, width, cell, isNumeric: false });
export const figure = <Item>(
  heading: string,
  width: number,
  cell: ColumnOf<Item>['cell'],
): ColumnOf<Item> => ({ heading, width, cell, isNumeric: true });
export const ifUsed = <Item>(column: ColumnOf<Item>): ColumnOf<Item> => ({ ...column, isOptional: true });

export function tableOf<Item>(
  items: readonly Item[],
  all: ColumnOf<Item>[],
  isMarked?: (item: Item) => boolean,
): TableBlock {
  const used = all.filter(({ isOptional, cell }) => !isOptional || items.some((item) => cell(item) !== null));
  return {
    kind: 'table',
    columns: used.map(({ heading, isNumeric, width }) => ({ heading, isNumeric, width })),
    rows: items.map((item) => ({
      cells: used.map(({ cell }) => cell(item) ?? '–'),
      isMarked: isMarked?.(item),
    })),
  };
}

export const widthOf = ({ columns }: TableBlock): number =>
  columns.reduce((total, { width }) => total + width, 0);

/** Text set left beside a figure set right needs a gap. */
export const followsFigure = ({ columns }: TableBlock, c: number): boolean =>
  c > 0 && columns[c - 1].isNumeric && !columns[c].isNumeric;

// Widths are roughly in characters, and this many fit across an upright page.
const UPRIGHT_WIDTH = 122;

export const needsLandscape = ({ blocks }: Document): boolean =>
  blocks.some((block) => block.kind === 'table' && widthOf(block) > UPRIGHT_WIDTH);

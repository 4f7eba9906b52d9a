// The arithmetic of a grid that draws only the rows in view.

const MIN_CELL_WIDTH = 88;
const PAPER_RATIO = 1.3;
/** Under each page: its label and number. */
const CAPTION_HEIGHT = 22;
/** Browsers cap an element's height, Firefox near 17 million pixels. A longer grid scrolls faster instead. */
const MAX_SCROLL_HEIGHT = 8_000_000;

export interface GridLayout {
  readonly columns: number;
  readonly cellWidth: number;
  readonly rowHeight: number;
  /** The height of the element that scrolls. */
  readonly scrollHeight: number;
  /** Pixels of the grid for each pixel scrolled: 1 unless the height is capped. */
  readonly speed: number;
}

export function layOut(pageCount: number, width: number, height: number): GridLayout {
  const columns = Math.max(Math.floor(width / MIN_CELL_WIDTH), 1);
  const cellWidth = Math.max(width / columns, MIN_CELL_WIDTH);
  const rowHeight = Math.round(cellWidth * PAPER_RATIO) + CAPTION_HEIGHT;
  const fullHeight = Math.ceil(pageCount / columns) * rowHeight;
  const scrollHeight = Math.min(fullHeight, MAX_SCROLL_HEIGHT);
  return {
    columns,
    cellWidth,
    rowHeight,
    scrollHeight,
    speed: fullHeight > scrollHeight ? (fullHeight - height) / (scrollHeight - height) : 1,
  };
}

export function rowOf(page: number, { columns }: GridLayout): number {
  return Math.floor((page - 1) / columns);
}

/** The page that a key moves to, which may lie outside the document. Undefined for a key that does not move. */
export function pageAfterKey(
  key: string,
  page: number,
  { columns, rowHeight }: GridLayout,
  height: number,
): number | undefined {
  const screen = columns * Math.max(Math.floor(height / rowHeight), 1);
  const moves: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -screen,
    PageDown: screen,
    Home: -Infinity,
    End: Infinity,
  };
  const move = moves[key];
  return move && page + move;
}

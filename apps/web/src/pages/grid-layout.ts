// The arithmetic of a grid that draws only the rows in view. Its cells are counted from 1.

import { pageRange, type PageRange } from '@pages/core';

/** What a cell holds besides its paper, as in grid.css: a margin at each side, and one above with a caption below. */
const [FRAME_WIDTH, FRAME_HEIGHT] = [24, 44];
/** Browsers cap an element's height, Firefox near 17 million pixels. A longer grid scrolls faster instead. */
const MAX_SCROLL_HEIGHT = 8_000_000;

/** In pixels. A drag must go this far along a row or a column, or a third of a cell, to leave the one that it began in. */
const MAX_DRIFT = 64;

const SMALL_PRINT_WIDTH = 1200;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How large pages are shown. */
export interface Scale {
  /** The least width of a cell. Cells grow to fill their row. */
  readonly size: number;
  /** A page's height over its width. */
  readonly shape: number;
}

export interface GridLayout {
  readonly count: number;
  readonly view: Size;
  readonly columns: number;
  readonly cellWidth: number;
  readonly rowHeight: number;
  readonly paper: Size;
  /** The height of the element that scrolls. */
  readonly scrollHeight: number;
  /** Pixels of the grid for each pixel scrolled: 1 unless the height is capped. */
  readonly speed: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(Math.min(value, most), least);
}

export function layOut(count: number, view: Size, { size, shape }: Scale): GridLayout {
  const columns = Math.max(Math.floor(view.width / size), 1);
  const cellWidth = view.width > FRAME_WIDTH ? view.width / columns : size;
  const paper = { width: cellWidth - FRAME_WIDTH, height: Math.round((cellWidth - FRAME_WIDTH) * shape) };
  const rowHeight = paper.height + FRAME_HEIGHT;
  const fullHeight = Math.ceil(count / columns) * rowHeight;
  const scrollHeight = Math.min(fullHeight, MAX_SCROLL_HEIGHT);
  const speed = fullHeight > scrollHeight ? (fullHeight - view.height) / (scrollHeight - view.height) : 1;
  return { count, view, columns, cellWidth, rowHeight, paper, scrollHeight, speed };
}

export function topOf(cell: number, { columns, rowHeight }: GridLayout): number {
  return Math.floor((cell - 1) / columns) * rowHeight;
}

/** The cell at a point of the whole grid, or the nearest one. */
function cellAt(x: number, y: number, { count, columns, cellWidth, rowHeight }: GridLayout): number {
  const row = Math.max(Math.floor(y / rowHeight), 0);
  return clamp(row * columns + clamp(Math.floor(x / cellWidth), 0, columns - 1) + 1, 1, count);
}

/** How many cells a drag has gone. The grip is in a cell's corner, where the least drift would cross into the next. */
export function cellsDragged(from: Point, to: Point, layout: GridLayout): number {
  const steady = (start: number, end: number, size: number): number =>
    Math.abs(end - start) < Math.min(size / 3, MAX_DRIFT) ? start : end;
  const [x, y] = [steady(from.x, to.x, layout.cellWidth), steady(from.y, to.y, layout.rowHeight)];
  return cellAt(x, y, layout) - cellAt(from.x, from.y, layout);
}

export function cellsInView(top: number, layout: GridLayout): PageRange {
  return pageRange(cellAt(0, top, layout), cellAt(Infinity, top + layout.view.height, layout));
}

/** Where the view must start to show the cells `from` to `until`, or as many as fit. One that does, stays. */
export function topToShow(from: number, until: number, top: number, layout: GridLayout): number {
  const { view, rowHeight } = layout;
  const [first, last] = [topOf(from, layout), topOf(Math.max(from, until), layout)];
  const least = last + rowHeight - view.height;
  // Cells that were far away come to the top, where the eye looks for them. Near ones cause the least movement.
  return first > top + view.height + rowHeight ? first : Math.min(Math.max(top, least), first);
}

/** A page of this shape at a size for small print, and always well above the size at which it fits the view. */
export function zoomed(view: Size, shape: number): Size {
  const fitted = Math.min(view.width, view.height / shape);
  const width = clamp(Math.min(SMALL_PRINT_WIDTH, view.width * 2.5), fitted * 1.5, fitted * 4);
  return { width, height: width * shape };
}

/** How many cells a key moves by. Undefined for a key that does not move. */
export function stepOfKey(key: string, { columns, rowHeight, view }: GridLayout): number | undefined {
  const screen = columns * Math.max(Math.floor(view.height / rowHeight), 1);
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -screen,
    PageDown: screen,
    Home: -Infinity,
    End: Infinity,
  };
  return steps[key];
}

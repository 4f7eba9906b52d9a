import { pageRange, rangeHas, type PageRange } from '@pages/core';
import type { CSSProperties, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from '../use-size.js';
import {
  clamp,
  cellsInView,
  layOut,
  topOf,
  topToShow,
  type GridLayout,
  type Point,
  type Scale,
} from './grid-layout.js';

/** The cell that the keys act on, and in the result the other end of what is marked. */
export interface Cursor {
  readonly active: number;
  readonly anchor: number;
  /** If given, the grid scrolls to show the cells from `active` to this one. */
  readonly showUntil?: number;
  /** Since the marked pages left the result. */
  readonly marksNothing?: boolean;
}

export function cursorAt(cell: number, showUntil = cell): Cursor {
  return { active: cell, anchor: cell, showUntil };
}

export interface Grid {
  /** For the element that scrolls. */
  readonly box: RefObject<HTMLDivElement | null>;
  readonly onScroll: () => void;
  readonly layout: GridLayout;
  /** The cells that exist: those in view, and the next row, so that its pictures are there when it arrives. */
  readonly shown: PageRange;
  readonly styleOf: (cell: number) => CSSProperties;
  /** Where a pointer is, on the whole grid. */
  readonly pointOf: (pointer: { clientX: number; clientY: number }) => Point;
}

/** Where a grid was scrolled to. It outlasts the grid, so that the next one starts there. */
export interface Position {
  /** The cell that is being looked at, and how far it is below the top of the view. */
  pivot: { readonly cell: number; readonly offset: number };
  /** The cursor that the grid last had. */
  cursor?: Cursor;
}

export function startPosition(): Position {
  return { pivot: { cell: 1, offset: 0 } };
}

/** Scrolling for a grid in which only the rows in view exist, so that its cost does not grow with `count`. */
export function useGrid(count: number, scale: Scale, cursor: Cursor, position: Position): Grid {
  const box = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const layout = layOut(count, useSize(box), scale);
  const { view, columns, cellWidth, rowHeight, speed } = layout;
  const top = scrollTop * speed;
  const inView = cellsInView(top, layout);
  const onScroll = (): void => setScrollTop(box.current!.scrollTop);
  const scrollTo = (to: number): void => {
    box.current!.scrollTop = to > top ? Math.ceil(to / speed) : Math.floor(to / speed);
    onScroll();
  };

  // When the cells change size, the one that is being looked at keeps its place on the screen.
  const last = useRef<GridLayout>(undefined);
  useLayoutEffect(() => {
    if (view.width === 0) return;
    const [before, hasMoved] = [last.current, cursor !== position.cursor];
    [last.current, position.cursor] = [layout, cursor];
    const { cell, offset } = position.pivot;
    if (hasMoved && cursor.showUntil !== undefined) {
      scrollTo(topToShow(cursor.active, cursor.showUntil, top, layout));
    } else if (!before) {
      scrollTo(topOf(cell, layout) - offset);
    } else if (columns !== before.columns || rowHeight !== before.rowHeight) {
      scrollTo(topOf(cell, layout) - clamp(offset, 0, view.height - rowHeight));
    } else {
      const seen = top > 0 && rangeHas(inView, cursor.active) ? cursor.active : inView.first;
      position.pivot = { cell: seen, offset: topOf(seen, layout) - top };
    }
  });

  return {
    box,
    onScroll,
    layout,
    shown: pageRange(inView.first, Math.min(inView.last + columns, count)),
    styleOf: (cell) => ({
      left: `${((cell - 1) % columns) * cellWidth}px`,
      top: `${topOf(cell, layout) - top + scrollTop}px`,
      width: `${cellWidth}px`,
      height: `${rowHeight}px`,
    }),
    pointOf({ clientX, clientY }) {
      const { left, top: boxTop } = box.current!.getBoundingClientRect();
      return { x: clientX - left, y: clientY - boxTop + box.current!.scrollTop * speed };
    },
  };
}

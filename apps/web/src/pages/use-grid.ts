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

/** Scrolling for a grid in which only the rows in view exist, so that its cost does not grow with `count`. */
export function useGrid(count: number, scale: Scale, cursor: Cursor): Grid {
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
  const pivot = useRef({ cell: 1, offset: 0 });
  const last = useRef<{ cursor: Cursor; columns: number; rowHeight: number }>(undefined);
  useLayoutEffect(() => {
    if (view.width === 0) return;
    const before = last.current;
    last.current = { cursor, columns, rowHeight };
    if (!before || (cursor !== before.cursor && cursor.showUntil !== undefined)) {
      scrollTo(topToShow(cursor.active, cursor.showUntil ?? cursor.active, top, layout));
    } else if (columns !== before.columns || rowHeight !== before.rowHeight) {
      const { cell, offset } = pivot.current;
      scrollTo(topOf(cell, layout) - clamp(offset, 0, view.height - rowHeight));
    } else {
      const cell = top > 0 && rangeHas(inView, cursor.active) ? cursor.active : inView.first;
      pivot.current = { cell, offset: topOf(cell, layout) - top };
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

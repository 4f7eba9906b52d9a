import { pageRange } from '@pages/core';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Outline } from '../link.js';
import { clamp } from './grid-layout.js';
import { newcomers } from './newcomers.js';
import type { Ordering } from './ordering.js';
import { cursorAt, type Cursor } from './use-grid.js';
import { NOTHING } from './use-ordering.js';

export type Tab = 'document' | 'result';

/**
 * The cursor of the grid on show, always on one of its cells. It goes to the first pages of a new document, and to
 * those that come into the selection while `follows`.
 */
export function useCursor(
  tab: Tab,
  ordering: Ordering,
  outline: Outline,
  follows: boolean,
): [Cursor, (cursor: Cursor) => void] {
  const [cursors, setCursors] = useState({ document: cursorAt(1), result: cursorAt(1) });
  const last = useRef<{ ordering: Ordering; outline: Outline }>(undefined);
  useLayoutEffect(() => {
    const before = last.current?.outline === outline ? last.current.ordering.selection : undefined;
    last.current = { ordering, outline };
    if (before && !follows) return;
    const run = newcomers(before ?? NOTHING, ordering.selection) ?? (before ? undefined : { from: 1, to: 1 });
    if (!run) return;
    const place = ordering.placesIn(pageRange(run.from, run.from))(run.from)[0] ?? 1;
    setCursors({ document: cursorAt(run.from, run.to), result: cursorAt(place) });
  }, [ordering, outline]);

  const count = tab === 'document' ? outline.pageCount : ordering.selection.length;
  const stored = cursors[tab];
  // A grid scrolls when it is given another cursor, so one that fits must stay the same object.
  const fits = Math.max(stored.active, stored.anchor) <= count;
  const clamped = useMemo(
    () => ({ active: clamp(stored.active, 1, count), anchor: clamp(stored.anchor, 1, count) }),
    [stored, count],
  );
  return [fits ? stored : clamped, (cursor) => setCursors((all) => ({ ...all, [tab]: cursor }))];
}

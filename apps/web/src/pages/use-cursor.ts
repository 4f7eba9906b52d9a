import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Outline } from '../link.js';
import { MAX_STEPS } from '../use-history.js';
import { followMark } from './arranging.js';
import { clamp } from './grid-layout.js';
import { newcomers } from './newcomers.js';
import type { Ordering } from './ordering.js';
import { cursorAt, type Cursor } from './use-grid.js';
import { NOTHING } from './use-ordering.js';

export type Tab = 'document' | 'result';

/** A spec, and the result's cursor with it. */
interface Marked {
  readonly spec: string;
  readonly cursor: Cursor;
}

interface Subject {
  readonly spec: string;
  readonly ordering: Ordering;
  readonly outline: Outline;
  /** Whether the spec was typed. */
  readonly follows: boolean;
}

export interface Cursors {
  readonly cursor: Cursor;
  readonly onCursor: (cursor: Cursor) => void;
  /** Moves the mark with a change to the result, and back again if that is undone. */
  readonly onArranged: (after: Marked) => void;
}

/**
 * The cursor of the grid on show, always on one of its cells. It goes to the first pages of a new document, and to
 * those that are typed in. Through any other change, the result's mark stays with its pages.
 */
export function useCursor(tab: Tab, { spec, ordering, outline, follows }: Subject): Cursors {
  const [cursors, setCursors] = useState({ document: cursorAt(1), result: cursorAt(1) });
  /** Each arrangement in both directions, the latest last. */
  const changes = useMemo((): { from: string; to: Marked }[] => [], [outline]);
  const previous = useRef<Omit<Subject, 'follows'>>(undefined);
  useLayoutEffect(() => {
    const before = previous.current?.outline === outline ? previous.current : undefined;
    previous.current = { spec, ordering, outline };
    const run =
      before && !follows ? undefined : newcomers(before?.ordering.selection ?? NOTHING, ordering.selection);
    if (run || !before) {
      const { first, last } = run ?? { first: 1, last: 1 };
      const place = ordering.placesOf(first)[0] ?? 1;
      setCursors({ document: cursorAt(first, last), result: cursorAt(place) });
      return;
    }
    const known = changes.findLast(({ from, to }) => from === before.spec && to.spec === spec);
    const result = known?.to.cursor ?? followMark(cursors.result, before.ordering, ordering);
    // Its pages have gone. Under the person's eyes, no others may take over the mark.
    setCursors({ ...cursors, result: result ?? { ...cursors.result, marksNothing: tab === 'result' } });
  }, [ordering, outline]);

  const count = tab === 'document' ? outline.pageCount : ordering.selection.length;
  const stored = cursors[tab];
  // A grid scrolls when it is given another cursor, so one that fits must stay the same object.
  const fits = Math.max(stored.active, stored.anchor) <= count;
  const clamped = useMemo(
    () => ({ ...stored, active: clamp(stored.active, 1, count), anchor: clamp(stored.anchor, 1, count) }),
    [stored, count],
  );
  const cursor = fits ? stored : clamped;
  const onCursor = (next: Cursor): void => setCursors((all) => ({ ...all, [tab]: next }));
  return {
    cursor,
    onCursor,
    onArranged(after) {
      const back = { spec, cursor: { ...cursor, showUntil: cursor.active } };
      changes.push({ from: after.spec, to: back }, { from: spec, to: after });
      changes.splice(0, changes.length - 2 * MAX_STEPS);
      onCursor(after.cursor);
    },
  };
}

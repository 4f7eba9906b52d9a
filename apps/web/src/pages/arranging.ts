// Moving and removing the block of the output that the cursor marks.

import { pageRange, rangeHas, type PageRange } from '@pages/core';
import { countOf } from '../words.js';
import { clamp } from './grid-layout.js';
import type { Ordering } from './ordering.js';
import { cursorAt, type Cursor } from './use-grid.js';

export interface Arrangement {
  readonly spec: string;
  readonly cursor: Cursor;
  /** For a screen reader. */
  readonly news: string;
}

export function blockOf({ anchor, active }: Cursor): PageRange {
  return pageRange(anchor, active);
}

/** As much of `by` as keeps the block inside an output of this length. */
export function limitMove({ first, last }: PageRange, by: number, length: number): number {
  return clamp(by, 1 - first, length - last);
}

/** The place from which a page comes to `place` when the block moves `by`. */
export function placeBeforeMove(place: number, block: PageRange, by: number): number {
  if (rangeHas(block, place - by)) return place - by;
  const isPassed = place >= block.first + Math.min(by, 0) && place <= block.last + Math.max(by, 0);
  return isPassed ? place + Math.sign(by) * (block.last - block.first + 1) : place;
}

/** The mark on the same pages of another output: all, if they still stand together, or else the active one. */
export function followMark(cursor: Cursor, before: Ordering, after: Ordering): Cursor | undefined {
  const { active, anchor } = cursor;
  const page = before.selection.at(active - 1);
  if (page === undefined || cursor.marksNothing) return undefined;
  const places = after.placesOf(page);
  const [place] = places.sort((a, b) => Math.abs(a - active) - Math.abs(b - active));
  if (place === undefined) return undefined;
  const by = place - active;
  const { first, last } = blockOf(cursor);
  let isWhole = first + by >= 1;
  for (let at = first; isWhole && at <= last; at++)
    isWhole = before.selection.at(at - 1) === after.selection.at(at + by - 1);
  if (isWhole && by === 0) return cursor;
  return { ...cursorAt(place), anchor: isWhole ? anchor + by : place };
}

function nameOf({ first, last }: PageRange, { selection }: Ordering): string {
  return first === last ? `Page ${selection.at(first - 1)!}` : countOf(last - first + 1, 'page');
}

/** Undefined if the block cannot go that way. */
export function moveBlock(ordering: Ordering, cursor: Cursor, wanted: number): Arrangement | undefined {
  const block = blockOf(cursor);
  const { length } = ordering.selection;
  const by = limitMove(block, wanted, length);
  if (by === 0) return undefined;
  return {
    spec: ordering.moved(block, by),
    cursor: { ...cursorAt(cursor.active + by), anchor: cursor.anchor + by },
    news: `${nameOf(block, ordering)} moved to place ${block.first + by} of ${length}.`,
  };
}

export function removeBlock(ordering: Ordering, cursor: Cursor): Arrangement {
  const block = blockOf(cursor);
  return {
    spec: ordering.withoutPlaces(block),
    cursor: cursorAt(block.first),
    news: `${nameOf(block, ordering)} removed.`,
  };
}

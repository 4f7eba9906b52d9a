import { PageSet, type ReadonlyPageSet } from '@pages/core';
import type { Visits } from '../diagnostics/too-large.js';
import { ascending, reversed, type Run } from './run.js';

/** Pages that can be asked about a stretch at a time. */
export interface Lookup {
  has(page: number): boolean;
  /** A page up to which all those of the same parity, from `page` on, are alike in being there. */
  steadyTo(page: number): number;
  /** Pays for each stretch of a run after its first. */
  readonly visits?: Visits | undefined;
}

/** For a set, which has its ranges at hand. */
export function lookupOf(set: ReadonlyPageSet): Lookup {
  return {
    has: (page) => set.has(page),
    steadyTo: (page) => set.rangeOf(page)?.last ?? (set.next(page) ?? Infinity) - 1,
  };
}

/** The parts of `run` whose pages are among `pages`, or those that are not, in the run's order. */
export function partsOf(run: Run, pages: Lookup, inside: boolean): Run[] {
  if (run.step === 0) return pages.has(run.first) === inside ? [run] : [];
  const { first, step } = ascending(run);
  const last = first + (run.count - 1) * step;
  const parts: Run[] = [];
  // Pages alternate between at most two lanes. Each turn takes the stretch in which neither lane changes.
  for (let page = first; page <= last;) {
    const keepsThis = pages.has(page) === inside;
    const keepsNext = pages.has(page + step) === inside;
    const count =
      page === last
        ? 1
        : Math.floor((Math.min(last, pages.steadyTo(page), pages.steadyTo(page + step)) - page) / step) + 1;
    if (keepsThis && keepsNext) parts.push({ first: page, count, step });
    else if (keepsThis) parts.push({ first: page, count: (count + 1) >> 1, step: 2 * step });
    else if (keepsNext && count > 1) parts.push({ first: page + step, count: count >> 1, step: 2 * step });
    page += count * step;
    if (page <= last) pages.visits?.spend(1);
  }
  return run.step < 0 ? parts.reverse().map(reversed) : parts;
}

/** A page's place among the pages of its own parity, from 1. */
function place(page: number): number {
  return (page >> 1) + 1;
}

/**
 * A set of pages that takes runs. It keeps the even and the odd pages in a lane each, so that `odd` is one range,
 * just as `1-9` is. Only a step of 3 or more goes page by page.
 */
export class Mask implements Lookup {
  private readonly lanes = [new PageSet(), new PageSet()] as const;

  constructor(readonly visits?: Visits) {}

  has(page: number): boolean {
    return this.lane(page).has(place(page));
  }

  hasRange(first: number, last: number): boolean {
    return [first, first + 1].every((page) => page > last || (this.has(page) && this.steadyTo(page) >= last));
  }

  /** Returns how many pages were new. */
  add(run: Run): number {
    return this.edit(run, 'addRange');
  }

  /** Returns how many pages went. */
  delete(run: Run): number {
    return this.edit(run, 'deleteRange');
  }

  private lane(page: number): PageSet {
    return this.lanes[page & 1]!;
  }

  /** The page before the next one in this lane that differs from `page` in being in the mask. */
  steadyTo(page: number): number {
    const lane = this.lane(page);
    const lastAlike = lane.rangeOf(place(page))?.last ?? (lane.next(place(page)) ?? Infinity) - 1;
    return 2 * lastAlike + (page & 1) - 1;
  }

  private edit(run: Run, verb: 'addRange' | 'deleteRange'): number {
    const { first, count, step } = ascending(run);
    const last = first + (count - 1) * step;
    /** Edits the lane of `from`, as far as `to`. */
    const editLane = (from: number, to: number): number =>
      from > to ? 0 : this.lane(from)[verb](place(from), place(to - ((to - from) & 1)));
    if (step <= 2) return editLane(first, last) + (step === 1 ? editLane(first + 1, last) : 0);
    this.visits?.spend(count);
    let changed = 0;
    for (let page = first; page <= last; page += step) changed += editLane(page, page);
    return changed;
  }
}

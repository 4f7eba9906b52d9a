// What the sets know of a selection. They go by one method, so they need no parser, and take those of any installed copy.

import type { AddRange } from './engine/collect.js';
import type { PageRange } from './page-range.js';

/** `count` pages from `first`, `step` apart. The step is negative going down, and 0 for one page repeated. */
export interface Run {
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

/**
 * The method that gives a selection's runs, in its order unless the argument is true. Installed copies of different
 * versions call each other's, so the name and `Run` must never change.
 */
export const RUNS: unique symbol = /* @__PURE__ */ Symbol.for('@pages/parser.runs');

/** A selection of `@pages/parser`, full or mini. */
export interface Selection extends Iterable<number> {
  readonly length: number;
  has(page: number): boolean;
  toRanges(): PageRange[];
}

interface WithRuns extends Selection {
  [RUNS](inAnyOrder: boolean): Iterable<Run>;
}

export function isSelection(value: unknown): value is WithRuns {
  return typeof (value as Partial<WithRuns> | null | undefined)?.[RUNS] === 'function';
}

/** Only a run with a step goes page by page, as each of its pages is a range of its own. */
export function addRuns(add: AddRange, selection: WithRuns): void {
  for (const { first, count, step } of selection[RUNS](true)) {
    const end = first + (count - 1) * step;
    const [low, high, stride] = [Math.min(first, end), Math.max(first, end), Math.abs(step)];
    if (stride <= 1) add(low - 1, high);
    else for (let page = low; page <= high; page += stride) add(page - 1, page);
  }
}

import { RUNS } from '@pages/core/internal';
import { lastOf, pagesOf, rangesOf, type Run } from '../selection/run.js';
import { check } from './check.js';
import { inFull } from '../syntax/numerals.js';

/**
 * The pages that a spec selects, in the order typed and with repeats. `1-999999` costs what `1-9` does until it is
 * iterated. `selectionOf` makes a full `PageSelection` of it, and the page sets take it as it is.
 */
export interface MiniSelection extends Iterable<number> {
  /** The number of pages, repeats included. */
  readonly length: number;
  /** Whether the page is selected. It looks at each item in turn. */
  has(page: number): boolean;
  /** The page at a zero-based index. A negative index counts from the end, as in `Array.prototype.at`. */
  at(index: number): number | undefined;
  toArray(): number[];
  /** As `toArray`, but zero-based, as PDF libraries want. */
  toIndices(): number[];
  /** Ascending runs in the selection's order, with both ends included. `base: 0` counts from zero. */
  toRanges(options?: { readonly base?: 0 | 1 | undefined }): { first: number; last: number }[];
  /** A short spec that either parser reads back as the same pages. The empty selection gives ''. */
  toString(): string;
  /** The same text, so that `JSON.stringify` keeps the pages. */
  toJSON(): string;
}

function runText(run: Run): string {
  const { first, count, step } = run;
  const last = lastOf(run);
  // `36-9` could be short for 36-39.
  const mark = inFull(first, last, `${last}`.length) ? '#' : '';
  const filter = Math.abs(step) > 1 ? ` step ${Math.abs(step)}` : '';
  return count > 1 ? `${mark}${first}-${mark}${last}${filter}` : `${first}`;
}

export class Selection implements MiniSelection {
  readonly length: number;

  constructor(private readonly _runs: readonly Run[]) {
    this.length = _runs.reduce((sum, { count }) => sum + count, 0);
  }

  has(page: number): boolean {
    return this._runs.some(({ first, count, step }) => {
      const index = (page - first) / step;
      return Number.isInteger(index) && index >= 0 && index < count;
    });
  }

  at(index: number): number | undefined {
    check(Number.isInteger(index), 'index');
    if (index < 0) index += this.length;
    for (const { first, count, step } of this._runs) {
      if (index >= 0 && index < count) return first + index * step;
      index -= count;
    }
    return undefined;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const run of this._runs) yield* pagesOf(run);
  }

  toArray(): number[] {
    const pages = new Array<number>(this.length);
    let filled = 0;
    for (const { first, count, step } of this._runs) {
      for (let i = 0; i < count; i++) pages[filled++] = first + i * step;
    }
    return pages;
  }

  toIndices(): number[] {
    return this.toArray().map((page) => page - 1);
  }

  toRanges(options?: { readonly base?: 0 | 1 | undefined }): { first: number; last: number }[] {
    const base: number = options?.base ?? 1;
    check(base === 0 || base === 1, 'base');
    return rangesOf(this._runs, base);
  }

  toString(): string {
    return this._runs.map(runText).join(', ');
  }

  toJSON(): string {
    return this.toString();
  }

  [RUNS](): Iterable<Run> {
    return this._runs;
  }
}

// Questions about a stretch of runs, answered without expanding it unless the answer is that long.

import { MAX_ARRAY_LENGTH, mustBe } from '@pages/core/internal';
import { SpecError } from '../errors.js';
import { Runs, type ItemRun } from './runs.js';

/** Part of a list of runs, none of them empty. */
export interface Stretch {
  readonly runs: Runs;
  readonly from: number;
  readonly to: number;
  /** The pages of these runs together. */
  readonly length: number;
  /** How many pages come before each run. Built on first use. */
  offsets?: Float64Array;
}

export function whole(runs: Runs): Stretch {
  return { runs, from: 0, to: runs.size, length: runs.pages };
}

export function runsIn({ runs, from, to }: Stretch): Iterable<ItemRun> {
  return runs.slice(from, to);
}

export function checkArrayLength(length: number): void {
  if (length > MAX_ARRAY_LENGTH)
    throw new SpecError(
      'too-large',
      mustBe('the length for an array', `at most ${MAX_ARRAY_LENGTH}`, length),
    );
}

export function expand({ runs, from, to, length }: Stretch, shift: number): number[] {
  checkArrayLength(length);
  const pages = new Array<number>(length);
  for (let index = from, filled = 0; index < to; index++) {
    const { first, count, step } = runs.get(index);
    for (let i = 0; i < count; i++) pages[filled++] = first + i * step + shift;
  }
  return pages;
}

/** The index of the run that has the page at `position`, and how many of that run's pages come before it. */
export function locate(stretch: Stretch, position: number): [index: number, skipped: number] {
  const { runs, from, to } = stretch;
  let before = 0;
  const offsets = (stretch.offsets ??= new Float64Array(to - from).map((_, i) =>
    i === 0 ? 0 : (before += runs.get(from + i - 1).count),
  ));
  let low = 0;
  for (let high = offsets.length; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (offsets[middle]! <= position) low = middle;
    else high = middle;
  }
  return [from + low, position - offsets[low]!];
}

/** The pages from position `start` up to `end`, each still part of its item. */
export function cut(stretch: Stretch, start: number, end: number): Runs {
  const kept = new Runs();
  for (let [index, skipped] = locate(stretch, start); start + kept.pages < end; index++, skipped = 0) {
    const run = stretch.runs.get(index);
    const count = Math.min(run.count - skipped, end - start - kept.pages);
    kept.addPart({ first: run.first + skipped * run.step, count, step: run.step }, run);
  }
  return kept;
}

/** One stretch for each item. */
export function* itemsIn({ runs, from, to }: Stretch): Generator<Stretch> {
  for (let low = from, high = from; low < to; low = high) {
    let length = 0;
    while (high < to && runs.get(high).start === runs.get(low).start) length += runs.get(high++).count;
    yield { runs, from: low, to: high, length };
  }
}

/**
 * The first page, count and step of each run, regrouped so that each takes as many pages as it can. The result depends
 * on the sequence of pages alone: `1, 2, 3` and `1-3` both give [1, 3, 1].
 */
export function canonical({ runs, from, to }: Stretch): number[] {
  const flat = new Array<number>(3 * (to - from));
  let filled = 0;
  for (let index = from, last = 0; index < to; index++) {
    const { first, count, step } = runs.get(index);
    const gap = first - last;
    let taken = 0;
    if (filled > 0 && (flat[filled - 2] === 1 || flat[filled - 1] === gap)) {
      taken = step === gap ? count : 1;
      flat[filled - 2]! += taken;
      flat[filled - 1] = gap;
    }
    if (taken < count) {
      flat[filled++] = first + taken * step;
      flat[filled++] = count - taken;
      flat[filled++] = count - taken > 1 ? step : 0;
    }
    last = first + (count - 1) * step;
  }
  return filled < flat.length ? flat.slice(0, filled) : flat;
}

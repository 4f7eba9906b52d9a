// Pages by their positions in a selection, and positions by their pages. Each costs about the runs that it touches.

import { PageSet } from '@pages/core';
import { checkArgument } from '../errors.js';
import { partsOf, type Lookup } from './mask.js';
import { lastOf, type Run } from './run.js';
import { locate, runsIn, type Stretch } from './stretch.js';

/** The pages at these positions, which count from 1. */
export function* pagesAt(stretch: Stretch, positions: Iterable<Run>): Generator<Run> {
  for (const wanted of positions) {
    const highest = Math.max(wanted.first, lastOf(wanted));
    checkArgument(highest <= stretch.length, 'each position', `from 1 to ${stretch.length}`, highest);
    for (let { first: position, count: left } = wanted; left > 0;) {
      const [index, skipped] = locate(stretch, position - 1);
      const { first, count, step } = stretch.runs.get(index);
      const room = wanted.step > 0 ? count - 1 - skipped : skipped;
      const taken = wanted.step === 0 ? left : Math.min(left, Math.floor(room / Math.abs(wanted.step)) + 1);
      yield { first: first + skipped * step, count: taken, step: taken > 1 ? step * wanted.step : 1 };
      position += taken * wanted.step;
      left -= taken;
    }
  }
}

/** The positions, from 1, at which the pages stand that `wanted` has. */
export function positionsIn(stretch: Stretch, wanted: Lookup): PageSet {
  const positions = new PageSet();
  let next = 1;
  for (const run of runsIn(stretch)) {
    for (const { first, count, step } of partsOf(run, wanted, true)) {
      const position = run.step === 0 ? next : next + (first - run.first) / run.step;
      if (step === run.step) positions.addRange(position, position + count - 1);
      else for (let i = 0; i < count; i++) positions.add(position + (i * step) / run.step);
    }
    next += run.count;
  }
  return positions;
}

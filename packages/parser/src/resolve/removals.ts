import type { Visits } from '../diagnostics/too-large.js';
import { Mask, partsOf } from '../selection/mask.js';
import { ascending, lastOf } from '../selection/run.js';
import { Runs } from '../selection/runs.js';

/** Takes each removal out of everything before it. Going backward, an item meets all later removals at once. */
export function applyRemovals(runs: Runs, visits: Visits): Runs {
  let untouched = runs.size;
  while (untouched > 0 && !runs.get(untouched - 1).removes) untouched--;
  const removed = new Mask(visits);
  const backward = new Runs();
  /** No removal so far reaches beyond these pages. */
  let [lowest, highest] = [Infinity, 0];
  for (let index = untouched - 1; index >= 0; index--) {
    const run = runs.get(index);
    const up = ascending(run);
    if (run.removes) {
      removed.add(run);
      lowest = Math.min(lowest, up.first);
      highest = Math.max(highest, lastOf(up));
    } else if (lastOf(up) < lowest || up.first > highest) {
      backward.addPart(run, run);
    } else {
      for (const part of partsOf(run, removed, false).reverse()) backward.addPart(part, run);
    }
  }
  const kept = new Runs();
  for (let index = backward.size - 1; index >= 0; index--) {
    const run = backward.get(index);
    kept.addPart(run, run);
  }
  for (const run of runs.slice(untouched, runs.size)) kept.addPart(run, run);
  return kept;
}

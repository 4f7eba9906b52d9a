import { Mask, partsOf } from '../selection/mask.js';
import { Runs } from '../selection/runs.js';

/** Takes each removal out of everything before it. Going backward, an item meets all later removals at once. */
export function applyRemovals(runs: Runs): Runs {
  const removed = new Mask();
  const backward = new Runs();
  for (let index = runs.size - 1; index >= 0; index--) {
    const run = runs.get(index);
    if (run.removes) removed.add(run);
    else for (const part of partsOf(run, removed, false).reverse()) backward.addPart(part, run);
  }
  const kept = new Runs();
  for (let index = backward.size - 1; index >= 0; index--) {
    const run = backward.get(index);
    kept.addPart(run, run);
  }
  return kept;
}

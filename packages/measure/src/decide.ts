import { find } from './find.js';
import { lookUpPlan } from './look-up.js';
import type { Pour } from './problem.js';
import { race } from './race.js';
import type { Problem } from './read-arguments.js';

/** Some pours that measure the target, from the search or from a table, or undefined when there are none. */
export function decide({ items, goal, spend }: Problem): Pour[] | undefined {
  if (goal.high === 0) return undefined;
  return race(
    (spend) => find(items, goal, spend),
    () => lookUpPlan(items, goal, false),
    spend,
  );
}

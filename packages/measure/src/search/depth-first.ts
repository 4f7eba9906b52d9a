// A depth-first search that fixes the count of one item at each level. A count is skipped only when it is proved
// to lead nowhere: by a bound, by divisibility, by a frontier, or because the goal it leaves has failed before.
// The levels are the stack, so any number of items is safe.
import type { Goal, Pour } from '../problem/model.js';
import type { Job, Spend } from '../problem/work.js';
import { type Bound, tightestBound } from './bound.js';
import { DeadEnds } from './dead-ends.js';
import { Frontiers } from './frontiers.js';
import { advance, buildLevels, type Choice, learn, open, pour } from './level.js';

/** What it costs to build one level, and to try one count, in steps. */
const LEVEL_STEPS = 16;
const COUNT_STEPS = 5;
/** Looking for tighter bounds may take this many steps, and one more for each count tried. */
const FIRST_CREDIT = 20_000;
/** How many counts to try between pauses. */
const TURN = 128;

/** Counts for the choices that meet a goal whose low is above 0, or undefined. `root` bounds them all. */
export function* depthFirst(
  choices: readonly Choice[],
  goal: Goal,
  root: Bound,
  spend: Spend,
): Job<Pour[] | undefined> {
  spend(LEVEL_STEPS * choices.length);
  const items = choices.map((choice) => choice.item);
  const levels = buildLevels(choices, root);
  const deadEnds = new DeadEnds();
  const frontiers = new Frontiers(items, goal, spend);
  let credit = FIRST_CREDIT;
  const spendCredit: Spend = (steps) => {
    credit -= steps;
    spend(steps);
  };

  if (!levels[0]) return undefined;
  if (open(Object.assign(levels[0], goal))) return levels.slice(0, 1);
  for (let depth = 0, tried = 1; depth >= 0; tried++) {
    if (tried % TURN === 0) yield;
    spend(COUNT_STEPS);
    credit++;
    frontiers.grow();
    const level = levels[depth]!;
    if (!advance(level, spend)) {
      deadEnds.add(depth--, level);
      continue;
    }
    // The last level never gets here: it meets its goal on opening, or has no count to try.
    const next = levels[depth + 1]!;
    if (!pour(level, next) || frontiers.ruleOut(depth + 1, next)) continue;
    const timeToLearn = --level.wait < 0 && credit > 0;
    if (timeToLearn && learn(level, tightestBound(items.slice(depth + 1), next, spendCredit), next)) continue;
    spend(next.bounds.length / 2);
    if (open(next)) return levels.slice(0, depth + 2);
    if (next.min <= next.max && !deadEnds.has(depth + 1, next)) depth++;
  }
  return undefined;
}

// Answers a question, unless the answer would change with another way to read its table.
import { canMeasure, type MeasureOptions, type Plan } from '@pages/measure';
import { type Answer, toAnswer, totals } from './answer.js';
import type { Cup, Doubt } from './cup.js';
import { attempt, badTable } from './error.js';
import { planPooled, poolsOf } from './pool.js';
import { pose, type Question } from './question.js';

/** Each doubt about a no costs a search. With more doubts than this, the table is refused. */
const MAX_SEARCHES = 8;

/** Throws a `CupsError` for an answer that one of the question's doubts makes false, or a `MeasureError`. */
export function solve(question: Question, options: MeasureOptions = {}): Answer {
  const { scaled, doubts } = question;
  const result = planPooled(scaled, options);
  const decisive = result.possible
    ? doubts.find((doubt) => breaks(doubt, result.plan, question))
    : doubts
        .filter((doubt) => eases(doubt, question))
        .find((doubt, i) => i >= MAX_SEARCHES || mayBeYes(doubt, question, options));
  if (decisive) throw badTable(decisive.message);
  return toAnswer(question, result);
}

function breaks(doubt: Doubt, plan: Plan, { cups, target }: Question): boolean {
  const cupAt = (index: number): Cup => doubt.change(cups[index]!);
  const [low, high] = totals(plan, cupAt, target.unit);
  const isShort = plan.pours.some(({ cup, count }) => count > (cupAt(cup).stock ?? Infinity));
  return isShort || low.lt(target.low) || high.gt(target.high);
}

/** Less stock and wider lines can only make a target harder, so they leave a no as it is. */
function eases(doubt: Doubt, { cups }: Question): boolean {
  return cups.some((cup) => {
    const other = doubt.change(cup);
    if (other === cup) return false;
    const hasMore = (other.stock ?? Infinity) > (cup.stock ?? Infinity);
    return hasMore || other.low.gt(cup.low) || other.high.lt(cup.high);
  });
}

function mayBeYes(doubt: Doubt, { cups, target }: Question, options: MeasureOptions): boolean {
  const others = cups.map(doubt.change);
  const scaled = attempt(() => pose(others, target).scaled);
  return !scaled || canMeasure(poolsOf(scaled.cups), scaled.low, scaled.high, options);
}

// Both engines count their steps and pause often. Whoever runs them decides at each pause whether they go on.
import { MeasureError } from '../error.js';

/** Counts steps. */
export type Spend = (steps: number) => void;

/** Work that can be paused at each `yield`, and need not be resumed. */
export type Job<T> = Generator<undefined, T, undefined>;

/** What a job came to. The box tells "there are no such pours" from "it did not finish". */
export interface Outcome<T> {
  readonly answer: T;
}

/** The steps of one call, over all its jobs. */
export interface Meter {
  readonly spend: Spend;
  spent: number;
}

/**
 * The search's steps are weighted to take about the same time each, so that this many take about two seconds.
 * A table's are up to four times as slow, so that one of a few million remainders still fits.
 */
export const DEFAULT_MAX_WORK = 50_000_000;

export function createMeter(): Meter {
  const meter: Meter = {
    spent: 0,
    spend: (steps) => {
      meter.spent += steps;
    },
  };
  return meter;
}

/** Runs a job, as part of another, and abandons it after that many steps. */
export function* forAtMost<T>(steps: number, job: Job<T>, meter: Meter): Job<T | undefined> {
  for (const limit = meter.spent + steps; meter.spent <= limit; yield) {
    const turn = job.next();
    if (turn.done) return turn.value;
  }
  return undefined;
}

/** The answer of a job that the call cannot do without. Throws 'too-complex' if it did not finish. */
export function required<T>(outcome: Outcome<T> | undefined, maxWork: number): T {
  if (outcome) return outcome.answer;
  throw new MeasureError(
    'too-complex',
    `No answer within ${maxWork} steps. Use fewer cups or decimals, widen the target, or raise maxWork.`,
  );
}

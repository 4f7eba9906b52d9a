import { MeasureError } from './error.js';

/** Accounts for steps about to be taken, and throws 'too-complex' once there have been too many. */
export type Spend = (steps: number) => void;

/** Work that can be paused. It yields the steps that it has taken since the last pause. */
export type Job<T> = Generator<number, T, undefined>;

/**
 * The search's steps are weighted to take about the same time each, so that this many take about two seconds.
 * A table's are up to four times as slow, so that one of a few million remainders still fits.
 */
export const DEFAULT_MAX_WORK = 50_000_000;

/** A meter for one call, shared by all the searches that the call makes. */
export function meter(maxWork: number): Spend {
  let spent = 0;
  return (steps) => {
    spent += steps;
    if (spent > maxWork) {
      throw new MeasureError(
        'too-complex',
        `No answer within ${maxWork} steps. Use fewer cups or decimals, widen the target, or raise maxWork.`,
      );
    }
  };
}

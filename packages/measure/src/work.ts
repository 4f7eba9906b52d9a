import { MeasureError } from './error.js';

/** Accounts for steps about to be taken, and throws 'too-complex' once there have been too many. */
export type Spend = (steps: number) => void;

/** Steps are weighted to take about the same time each, so that this many take about two seconds. */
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

/**
 * Something that delivers between `low` and `high` each time it is used: a cup, a scoop, a shim, a gauge block.
 * Amounts are 0 or more, with at most six decimals, and `low <= high`. A plain number is both. An object may have
 * other fields, which are ignored.
 *
 * @example
 * const cups: Cup[] = [50, [200, 210], { low: 8.984, high: 9.016, stock: 2, name: 'thick shim' }];
 */
export type Cup =
  | number
  | readonly [low: number, high: number]
  | {
      readonly low: number;
      readonly high: number;
      /** How often the cup may be used: a whole number from 0. Without it there is no cap. */
      readonly stock?: number | undefined;
      /** For the caller's own use: plans refer to cups by index. */
      readonly name?: string | undefined;
    };

/** Any other option throws 'invalid-argument'. */
export interface MeasureOptions {
  /** The most pours a plan may have, nearest misses included: a whole number from 0. By default, no cap. */
  readonly maxPours?: number | undefined;
  /**
   * The most steps the call may take before it throws 'too-complex': a whole number from 0, or `Infinity`.
   * The default, 50,000,000, is reached within a few seconds. Memory has a fixed limit, however large it is.
   * Without it, `planPours` searches for the nearest misses for about a second at most.
   */
  readonly maxWork?: number | undefined;
}

/** One or more pours, which together deliver between `low` and `high`. */
export interface Plan {
  /** The cups used, by ascending index into the `cups` argument. Every `count` is at least 1. */
  pours: { cup: number; count: number }[];
  totalPours: number;
  /** The sum of the low lines, without float noise. */
  low: number;
  /** The sum of the high lines, without float noise. */
  high: number;
}

/** A plan with the fewest pours, or else the nearest misses. A miss is absent when no plan qualifies. */
export type MeasureResult =
  | { possible: true; plan: Plan }
  | {
      possible: false;
      /** The greatest low among the plans whose high is within the target's high. */
      below?: Plan;
      /** The least high among the plans whose low reaches the target's low. */
      above?: Plan;
      /** The no is certain, but the work ran out on the misses: there may be nearer ones, or one that is absent. */
      incomplete?: true;
    };

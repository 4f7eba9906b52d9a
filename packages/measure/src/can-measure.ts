import { anyPlan } from './choose-engine.js';
import { readArguments } from './problem/read-arguments.js';
import type { Cup, MeasureOptions } from './types.js';

/**
 * Whether some pours, at least one, have lows that add up to at least `low` and highs that add up to at most
 * `high`. The target [0, 0] is never measurable.
 *
 * The answer is exact, decimals included. The problem is NP-hard, so the work is bounded by `options.maxWork`;
 * without stock, it does not grow with the target.
 *
 * @throws {MeasureError} 'invalid-argument' for no cups, a negative amount, a low above its high, a seventh
 * decimal, or an amount that is no safe integer once all are scaled to whole numbers; 'too-complex' past `maxWork`.
 * @example
 * canMeasure([[200, 210], [450, 465], [800, 850]], 2100, 2300); // true
 */
export function canMeasure(
  cups: readonly Cup[],
  low: number,
  high: number,
  options?: MeasureOptions,
): boolean {
  return anyPlan(readArguments(cups, low, high, options)) !== undefined;
}

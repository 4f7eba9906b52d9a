// One level of the search: which counts of its item are worth trying, given the items after it.
// Counts never pass `high / item.high`, so every product of a count and a line is a safe integer.
import { firstMultipleIn, gcd, modulo } from '../problem/arithmetic.js';
import type { Goal, Item } from '../problem/model.js';
import type { Spend } from '../problem/work.js';
import { type Bound, gain, ROUNDING, slack } from './bound.js';

export interface Choice {
  readonly item: Item;
  /** 1 to try the counts upwards, -1 to try them downwards. */
  readonly step: 1 | -1;
}

/** Facts about all the items after a level. */
interface Rest {
  readonly totalLow: number;
  readonly maxLow: number;
  readonly minHigh: number;
  /** The least distance between an item's lines. */
  readonly minSpread: number;
  /** The greatest low per high. */
  readonly ratio: number;
  readonly lowDivisor: number;
  readonly highDivisor: number;
  /** The root bound's surplus over these items alone. */
  readonly surplus: number;
}

/** One item's place in the search. As a `Goal`, it is what this item and the rest still have to meet. */
export interface Level extends Choice {
  readonly rest: Rest;
  /** Bounds on the rest. */
  readonly bounds: Bound[];
  /** How many more counts to try before looking for a tighter bound, and how long the last such wait was. */
  wait: number;
  patience: number;
  low: number;
  high: number;
  pours: number;
  /** The count being tried, and the range of those still to try. */
  count: number;
  min: number;
  max: number;
}

/** The bounds that a level starts with, which it keeps, and the most that it holds. */
const FIRST_BOUNDS = 3;
const MAX_BOUNDS = 10;
/** The most counts between two looks for a tighter bound. */
const MAX_WAIT = 4096;

/** One level for each choice, in the same order. O(n). */
export function buildLevels(choices: readonly Choice[], root: Bound): Level[] {
  const levels: Level[] = [];
  let rest: Rest = {
    totalLow: 0,
    maxLow: 0,
    minHigh: Infinity,
    minSpread: Infinity,
    ratio: 0,
    lowDivisor: 0,
    highDivisor: 0,
    surplus: 0,
  };
  for (const { item, step } of choices.toReversed()) {
    const bounds: Bound[] = [
      { perHigh: rest.ratio, perPour: 0, surplus: 0 },
      { perHigh: 0, perPour: rest.maxLow, surplus: 0 },
      { perHigh: root.perHigh, perPour: root.perPour, surplus: rest.surplus },
    ];
    levels.push({
      item,
      step,
      rest,
      bounds,
      wait: 2,
      patience: 1,
      low: 0,
      high: 0,
      pours: 0,
      count: 0,
      min: 0,
      max: 0,
    });
    rest = {
      totalLow: rest.totalLow + item.stock * item.low,
      maxLow: Math.max(rest.maxLow, item.low),
      minHigh: Math.min(rest.minHigh, item.high),
      minSpread: Math.min(rest.minSpread, item.high - item.low),
      ratio: Math.max(rest.ratio, item.low / item.high),
      lowDivisor: gcd(rest.lowDivisor, item.low),
      highDivisor: gcd(rest.highDivisor, item.high),
      surplus: (rest.surplus + item.stock * Math.max(0, gain(root, item))) * (1 + 2 * Number.EPSILON),
    };
  }
  return levels.reverse();
}

/** Sets the range of counts to try for the level's goal. Returns true if its item meets that goal alone. */
export function open(level: Level): boolean {
  const { item, rest } = level;
  level.max = Math.min(item.stock, level.pours, Math.floor(level.high / item.high));
  level.count = Math.ceil(level.low / item.low);
  if (level.count <= level.max) return true;
  level.min = Math.max(0, Math.ceil((level.low - rest.totalLow) / item.low));
  for (const bound of level.bounds) {
    if (level.min > level.max) break;
    narrow(level, bound);
  }
  return false;
}

/** Drops the counts after which the bound rules out the rest. Each pour adds the item's gain to the slack. */
function narrow(level: Level, bound: Bound): void {
  const spare = slack(bound, level);
  const perCount = gain(bound, level.item);
  if (perCount > 0) level.min = Math.max(level.min, Math.ceil(-spare / perCount));
  else if (spare < 0) level.max = -1;
  else if (perCount < 0) level.max = Math.min(level.max, Math.floor(spare / -perCount));
}

/**
 * Moves to the next count worth trying, or returns false. The rest can only use a multiple of its divisor, so
 * this jumps over the counts that leave a larger remainder than the goal can afford to waste.
 */
export function advance(level: Level, spend: Spend): boolean {
  const { item, step, min, max } = level;
  if (min > max) return false;
  let count = step > 0 ? min : max;
  const divisor = level.rest.highDivisor;
  const left = level.high - count * item.high;
  const remainder = divisor > 1 ? modulo(left, divisor) : 0;
  if (remainder > 0) {
    const waste = Math.max(0, affordableWaste(level, min), affordableWaste(level, max));
    if (remainder > waste) {
      spend(Math.log2(divisor));
      const from = step > 0 ? remainder - waste : divisor - remainder;
      count += step * firstMultipleIn(modulo(item.high, divisor), divisor, from, from + waste);
      if (count < min || count > max) return false;
    }
  }
  level.count = count;
  if (step > 0) level.min = count + 1;
  else level.max = count - 1;
  return true;
}

/** The most high that the rest can leave unused after `count` pours. It is linear in `count`, but for rounding. */
function affordableWaste({ item, rest, low, high }: Level, count: number): number {
  const needed = ((low - count * item.low) / rest.ratio) * (1 - ROUNDING);
  return Math.min(high - low, Math.floor(high - count * item.high - Math.floor(needed)));
}

/** Hands what the level's count leaves of its goal to the next level. Returns false if that cannot be met. */
export function pour({ item, rest, count, low, high, pours }: Level, next: Level): boolean {
  next.low = Math.ceil((low - count * item.low) / rest.lowDivisor) * rest.lowDivisor;
  next.high = Math.floor((high - count * item.high) / rest.highDivisor) * rest.highDivisor;
  next.pours = Math.min(pours - count, Math.floor(next.high / rest.minHigh));
  // Every pour widens the total, which has to fit between the goal's lines.
  if (rest.minSpread > 0)
    next.pours = Math.min(next.pours, Math.floor((next.high - next.low) / rest.minSpread));
  return next.low <= next.high && next.low <= next.pours * rest.maxLow;
}

/** Keeps the bound if it rules out `next`, and says whether it does. Each miss doubles the level's wait. */
export function learn(level: Level, bound: Bound, next: Goal): boolean {
  const rulesOut = slack(bound, next) < 0;
  level.wait = level.patience = rulesOut ? level.patience >> 2 : Math.min(2 * level.patience + 1, MAX_WAIT);
  if (rulesOut) {
    if (level.bounds.push(bound) > MAX_BOUNDS) level.bounds.splice(FIRST_BOUNDS, 1);
    narrow(level, bound);
  }
  return rulesOut;
}

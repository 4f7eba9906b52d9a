import type { Goal, Item } from '../problem/model.js';
import type { Spend } from '../problem/work.js';

/** The totals that some items can make, less those that another beats on both lines. Both lists ascend. */
interface Frontier {
  readonly highs: Float64Array;
  readonly lows: Float64Array;
}

/** Pouring nothing is the first total of every frontier. */
const NOTHING: Frontier = { highs: new Float64Array(1), lows: new Float64Array(1) };

/** 32 MB, over all depths. */
const MAX_TOTALS = 2 ** 21;
/** How many totals may be merged for each count that the search tries, which takes about as long. */
const TOTALS_PER_COUNT = 4;
/** What it costs to merge one total, in steps. */
const TOTAL_STEPS = 1.5;
/** Small searches end before a frontier would repay its allocation. */
const WARM_UP = 200;

/**
 * The frontiers of the last item, the last two, and so on. One binary search in a frontier stands for a search
 * over all its items. They grow up from the bottom while the search works down, so the two meet in the middle.
 */
export class Frontiers {
  readonly #items: readonly Item[];
  readonly #goal: Goal;
  readonly #spend: Spend;
  /** Entry `n` is the frontier of the last `n` items. */
  readonly #built: Frontier[] = [NOTHING];
  #credit = -WARM_UP;
  #room = MAX_TOTALS;

  constructor(items: readonly Item[], goal: Goal, spend: Spend) {
    this.#items = items;
    this.#goal = goal;
    this.#spend = spend;
  }

  /** To be called for each count tried. Takes in one more item when that has been earned. */
  grow(): void {
    this.#credit += TOTALS_PER_COUNT;
    if (this.#credit < 0) return;
    const built = this.#built;
    const base = built[built.length - 1]!;
    const item = this.#items[this.#items.length - built.length]!;
    const most = base.highs.length * (item.stock + 1);
    if (most > this.#room || built.length === this.#items.length) this.#credit = -Infinity;
    if (most * item.stock > this.#credit) return;
    this.#credit -= most * item.stock;
    this.#spend(TOTAL_STEPS * most * item.stock);
    let frontier = base;
    for (let count = 0; count < item.stock; count++) frontier = merge(base, frontier, item, this.#goal);
    this.#room -= frontier.highs.length;
    built.push(frontier);
  }

  /** Whether the items from `depth` on are known to miss the goal's lines, in any number of pours. O(log size). */
  ruleOut(depth: number, goal: Goal): boolean {
    const size = this.#items.length - depth;
    if (size >= this.#built.length) return false;
    const { highs, lows } = this.#built[size]!;
    this.#spend((32 - Math.clz32(highs.length)) / 2);
    let first = 0;
    let last = highs.length - 1;
    while (first < last) {
      const middle = (first + last + 1) >> 1;
      if (highs[middle]! <= goal.high) first = middle;
      else last = middle - 1;
    }
    return lows[first]! < goal.low;
  }
}

/** The frontier of `base` and of `other` plus one pour, without totals too high or too wide for the goal. */
function merge(base: Frontier, other: Frontier, item: Item, goal: Goal): Frontier {
  const highs = new Float64Array(base.highs.length + other.highs.length);
  const lows = new Float64Array(highs.length);
  let last = 0;
  for (let inBase = 0, inOther = 0; inBase < base.highs.length || inOther < other.highs.length;) {
    const poured = inOther < other.highs.length ? other.highs[inOther]! + item.high : Infinity;
    const fromBase = inBase < base.highs.length && base.highs[inBase]! <= poured;
    const high = fromBase ? base.highs[inBase]! : poured;
    const low = fromBase ? base.lows[inBase++]! : other.lows[inOther++]! + item.low;
    if (low <= lows[last]! || high > goal.high || high - low > goal.high - goal.low) continue;
    if (high > highs[last]!) last++;
    highs[last] = high;
    lows[last] = low;
  }
  return { highs: highs.slice(0, last + 1), lows: lows.slice(0, last + 1) };
}

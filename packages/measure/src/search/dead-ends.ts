import type { Goal } from '../problem/model.js';

/** An entry is depth, high, low and pours. */
const FIELDS = 4;
const FIRST_CAPACITY = 2 ** 7;
/** 16 MB. Past it, new entries replace old ones. */
const MAX_CAPACITY = 2 ** 19;
/** Small searches end before a table would repay its allocation. */
const WARM_UP = 32;

/**
 * A cache of the goals that the items from some depth on cannot meet. It may forget, which costs time and
 * never an answer. Both methods are O(1).
 */
export class DeadEnds {
  #table: Float64Array | undefined;
  #capacity = FIRST_CAPACITY / 4;
  #added = 0;

  /** Whether a goal with the same high, and no harder otherwise, has failed at this depth. */
  has(depth: number, goal: Goal): boolean {
    const table = this.#table;
    if (!table) return false;
    const at = this.#slot(depth, goal);
    return (
      table[at] === depth &&
      table[at + 1] === goal.high &&
      table[at + 2]! <= goal.low &&
      table[at + 3]! >= goal.pours
    );
  }

  add(depth: number, goal: Goal): void {
    if (++this.#added > Math.max(WARM_UP, this.#capacity) && this.#capacity < MAX_CAPACITY) {
      this.#capacity *= 4;
      this.#table = new Float64Array(this.#capacity * FIELDS);
    }
    const table = this.#table;
    if (!table) return;
    const at = this.#slot(depth, goal);
    table[at] = depth;
    table[at + 1] = goal.high;
    table[at + 2] = goal.low;
    table[at + 3] = goal.pours;
  }

  #slot(depth: number, goal: Goal): number {
    const hash = Math.imul(goal.high ^ Math.imul(depth, 0x85ebca6b), 0x9e3779b1);
    return (hash >>> (Math.clz32(this.#capacity) + 1)) * FIELDS;
  }
}

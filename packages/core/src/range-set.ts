import { checkCount, checkInteger, checkOrder, forEachPair } from './checks.js';
import { Boundaries } from './engine/boundaries.js';
import type { HalfOpenRange } from './engine/node.js';
import { inspectRanges } from './inspect.js';

function checkHalfOpen(start: unknown, end: unknown): void {
  checkCount('start', start);
  checkCount('end', end);
  checkOrder(start, end);
}

/**
 * Tracks which parts of 0 to 2^53-1 are covered, in half-open ranges `[start, end)`: bytes downloaded, seconds watched.
 * Edits and lookups are logarithmic in the number of ranges. A `start` above its `end` throws `range-reversed`.
 *
 * @example
 * const received = new RangeSet();
 * received.add(0, 100); // 100
 * received.add(50, 120); // 20
 * [...received.gaps(0, 200)]; // [{ start: 120, end: 200 }]
 */
export class RangeSet {
  #bounds = new Boundaries();

  /** Reads what `toJSON` wrote, once parsed. The pairs may come in any order and overlap. */
  static fromJSON(json: unknown): RangeSet {
    const set = new RangeSet();
    forEachPair(json, (start, end) => set.add(start as number, end as number));
    return set;
  }

  /** The total length covered. */
  get length(): number {
    return this.#bounds.root.length;
  }

  /** Ranges that touch count as one. */
  get rangeCount(): number {
    return this.#bounds.root.rangeCount;
  }

  /** Returns the length newly covered. */
  add(start: number, end: number): number {
    checkHalfOpen(start, end);
    return this.#bounds.paint(start, end, true);
  }

  /** Returns the length uncovered. */
  delete(start: number, end: number): number {
    checkHalfOpen(start, end);
    return this.#bounds.paint(start, end, false);
  }

  /** Whether all of the range is covered. An empty range always is. */
  covers(start: number, end: number): boolean {
    checkHalfOpen(start, end);
    const range = this.#bounds.root.rangeAfter(start);
    return start === end || (range !== undefined && range.start <= start && end <= range.end);
  }

  /** Whether any of the range is covered. An empty range never is. */
  overlaps(start: number, end: number): boolean {
    checkHalfOpen(start, end);
    const range = this.#bounds.root.rangeAfter(start);
    return start < end && range !== undefined && range.start < end;
  }

  /** `point` may be any safe integer. */
  has(point: number): boolean {
    checkInteger('point', point);
    return this.#bounds.root.has(point);
  }

  /** The covered ranges in order, lazily. After an edit it goes on from the end of the last range it gave. */
  *ranges(): IterableIterator<HalfOpenRange> {
    for (let point = 0, range; (range = this.#bounds.root.rangeAfter(point)); point = range.end) {
      yield { start: Math.max(range.start, point), end: range.end };
    }
  }

  /** The uncovered parts of `[start, end)` in order, lazily. It is safe to fill each gap as it comes. */
  gaps(start: number, end: number): IterableIterator<HalfOpenRange> {
    checkHalfOpen(start, end);
    return this.#gaps(start, end);
  }

  clear(): void {
    this.#bounds.clear();
  }

  clone(): RangeSet {
    const copy = new RangeSet();
    copy.#bounds = this.#bounds.clone();
    return copy;
  }

  /** The ranges as `[start, end]` pairs. */
  toJSON(): [number, number][] {
    return Array.from(this.ranges(), ({ start, end }) => [start, end]);
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return inspectRanges(`RangeSet(${this.length})`, this.ranges(), ({ start, end }) => `[${start}, ${end})`);
  }

  *#gaps(point: number, end: number): IterableIterator<HalfOpenRange> {
    while (point < end) {
      const range = this.#bounds.root.rangeAfter(point);
      if (range && range.start <= point) {
        point = range.end;
      } else {
        const gapEnd = Math.min(range?.start ?? end, end);
        yield { start: point, end: gapEnd };
        point = gapEnd;
      }
    }
  }
}

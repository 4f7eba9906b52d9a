import { checkCount, checkIterable, checkOrder, forEachPair, invalid } from './checks.js';
import { difference, intersection, symmetricDifference, union } from './engine/algebra.js';
import { collect, type AddRange } from './engine/collect.js';
import { BEYOND, type HalfOpenRange } from './engine/node.js';
import { overlaps, spanAt } from './engine/search.js';
import { Tree } from './engine/tree.js';
import { sameBoundaries } from './engine/walk.js';
import { holdTree, paintOn, rootOf, treeOf } from './holder.js';
import { inspectRanges } from './inspect.js';

type Item = HalfOpenRange | readonly [start: number, end: number];

/**
 * Tracks which parts of 0 to 2^53-1 are covered, in half-open ranges `[start, end)` of whole numbers: bytes downloaded,
 * milliseconds watched. Costs are those of a `PageSet`. A `start` above its `end` throws `range-reversed`.
 *
 * @example
 * const received = new RangeSet([[0, 100]]);
 * received.add(50, 120); // 20
 * [...received.gaps(0, 200)]; // [{ start: 120, end: 200 }]
 */
export class RangeSet implements Iterable<HalfOpenRange> {
  /** Takes `{ start, end }` items or `[start, end]` pairs in any order, overlapping or not, or another RangeSet. */
  constructor(items?: Iterable<HalfOpenRange | readonly [start: number, end: number]>);
  /** @internal */
  constructor(tree: Tree);
  constructor(items?: Iterable<Item> | Tree) {
    holdTree(this, items instanceof Tree ? items : read(items), contents);
  }

  /** Reads what `toJSON` wrote, once parsed. The pairs may come in any order and overlap. */
  static fromJSON(json: unknown): RangeSet {
    return new RangeSet(collect((add) => forEachPair(json, (start, end) => addChecked(add, start, end))));
  }

  /** The total length covered. */
  get length(): number {
    return rootOf(this).length;
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  /** Ranges that touch count as one. */
  get rangeCount(): number {
    return rootOf(this).rangeCount;
  }

  /** Returns the length newly covered. */
  add(start: number, end: number): number {
    checkHalfOpen(start, end);
    return paintOn(this, unsigned(start), end, true);
  }

  /** Returns the length uncovered. */
  delete(start: number, end: number): number {
    checkHalfOpen(start, end);
    return paintOn(this, start, end, false);
  }

  /** Whether all of the range is covered. An empty range always is. */
  covers(start: number, end: number): boolean {
    checkHalfOpen(start, end);
    const span = spanAt(rootOf(this), start);
    return start === end || (span.covered && end <= span.end);
  }

  /** Whether any of the range is covered. An empty range never is. */
  overlaps(start: number, end: number): boolean {
    checkHalfOpen(start, end);
    return overlaps(rootOf(this), start, end);
  }

  /** False for any number that is no point, such as -1, 1.5 or NaN. */
  has(point: number): boolean {
    if (typeof point !== 'number') throw invalid('point', 'a number', point);
    return Number.isSafeInteger(point) && spanAt(rootOf(this), point).covered;
  }

  /** The whole range that holds `point`. A range does not hold its `end`. */
  rangeOf(point: number): HalfOpenRange | undefined {
    if (!this.has(point)) return undefined;
    const { start, end } = spanAt(rootOf(this), point);
    return { start, end };
  }

  /** The covered ranges in order, lazily. After an edit it goes on from the end of the last range it gave. */
  ranges(): IterableIterator<HalfOpenRange> {
    return spans(this, 0, BEYOND, true);
  }

  /** The same as `ranges`. */
  [Symbol.iterator](): IterableIterator<HalfOpenRange> {
    return this.ranges();
  }

  /** The uncovered parts of `[start, end)` in order, lazily. It is safe to fill each gap as it comes. */
  gaps(start: number, end: number): IterableIterator<HalfOpenRange> {
    checkHalfOpen(start, end);
    return spans(this, start, end, false);
  }

  clear(): void {
    paintOn(this, 0, BEYOND, false);
  }

  clone(): RangeSet {
    return new RangeSet(treeOf(this).clone());
  }

  /** A new set of what either covers. */
  union(other: RangeSet): RangeSet {
    return new RangeSet(union(treeOf(this), operand(other)));
  }

  /** A new set of what both cover. */
  intersection(other: RangeSet): RangeSet {
    return new RangeSet(intersection(treeOf(this), operand(other)));
  }

  /** A new set of what this one covers and `other` does not. */
  difference(other: RangeSet): RangeSet {
    return new RangeSet(difference(treeOf(this), operand(other)));
  }

  /** A new set of what exactly one of the two covers. */
  symmetricDifference(other: RangeSet): RangeSet {
    return new RangeSet(symmetricDifference(treeOf(this), operand(other)));
  }

  /** Whether both cover the same points. */
  equals(other: RangeSet): boolean {
    return sameBoundaries(rootOf(this), operand(other).root);
  }

  /** The ranges as `[start, end]` pairs. */
  toJSON(): [number, number][] {
    return Array.from(this.ranges(), ({ start, end }) => [start, end]);
  }

  /** Such as `[0, 5), [10, 20)`. The empty set gives the empty string. */
  toString(): string {
    return Array.from(this.ranges(), rangeText).join(', ');
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return inspectRanges(`RangeSet(${this.length})`, this.ranges(), rangeText);
  }
}

/** Whatever a subclass makes of `toString`. */
function contents(this: RangeSet): string {
  return RangeSet.prototype.toString.call(this);
}

function rangeText({ start, end }: HalfOpenRange): string {
  return `[${start}, ${end})`;
}

function checkHalfOpen(start: unknown, end: unknown): void {
  checkCount('start', start);
  checkCount('end', end);
  checkOrder(start, end);
}

/** Deep equality tells -0 from 0. */
function unsigned(start: number): number {
  return Math.abs(start);
}

function addChecked(add: AddRange, start: unknown, end: unknown): void {
  checkHalfOpen(start, end);
  add(unsigned(start as number), end as number);
}

/** Goes by shape, so that a set from another copy of this package counts too. */
function isRangeSet(value: unknown): value is RangeSet {
  const set = value as Partial<RangeSet> | null | undefined;
  return typeof set?.ranges === 'function' && typeof set.covers === 'function';
}

function read(items: Iterable<Item> | undefined): Tree {
  if (items === undefined) return new Tree();
  if (items instanceof RangeSet) return treeOf(items).clone();
  checkIterable('items', items, 'ranges');
  return collect((add) => {
    for (const item of items as Iterable<unknown>) {
      if (Array.isArray(item) && item.length === 2) addChecked(add, item[0], item[1]);
      else if (typeof item === 'object' && item !== null && 'start' in item)
        addChecked(add, item.start, (item as Partial<HalfOpenRange>).end);
      else throw invalid('each range', '{ start, end } or a pair', item);
    }
  });
}

function operand(other: RangeSet): Tree {
  if (!isRangeSet(other)) throw invalid('other', 'a RangeSet', other);
  return other instanceof RangeSet ? treeOf(other) : read(other);
}

/** The ranges or the gaps from `point` to `stop`. It looks each up anew, so it sees every edit. */
function* spans(set: RangeSet, point: number, stop: number, covered: boolean): Generator<HalfOpenRange> {
  while (point < stop) {
    const span = spanAt(rootOf(set), point);
    const end = Math.min(span.end, stop);
    if (span.covered === covered) yield { start: point, end };
    point = end;
  }
}

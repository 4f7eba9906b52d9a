// The engine's invariant. A set is a strictly ascending list of integer boundaries: even entries open a range, odd
// entries close one. So ranges are half-open, never empty and never touch. The list is cut into the leaves of a
// B+ tree, always between ranges. Every leaf is equally deep, only the root may be empty, and each node knows the
// length and the number of the ranges below it.

/** The integers from `start` up to, but not including, `end`. */
export interface HalfOpenRange {
  readonly start: number;
  readonly end: number;
}

/** The most boundaries in a leaf, and children in a branch. Moving half of this many numbers costs about a cache miss. */
export const NODE_SIZE = 128;

export interface Node {
  /** Entries in use: boundaries or children. One edit may leave it past NODE_SIZE until the parent splits it. */
  readonly size: number;
  readonly length: number;
  readonly rangeCount: number;
  /** The last boundary. */
  readonly end: number;
  /** Makes `[start, end)` covered or uncovered. It must not be empty. */
  paint(start: number, end: number, covered: boolean): void;
  /** `min` and `max` say roughly where this node's boundaries lie. They affect only the speed. */
  has(point: number, min?: number, max?: number): boolean;
  /** The first range that ends after `point`. */
  rangeAfter(point: number): HalfOpenRange | undefined;
  /** The last range that starts before `point`. */
  rangeBefore(point: number): HalfOpenRange | undefined;
  /** `index` must be below `rangeCount`. */
  rangeAt(index: number): HalfOpenRange;
  /** The covered point that has `offset` covered points before it. `offset` must be below `length`. */
  pointAt(offset: number): number;
  lengthBefore(point: number): number;
  /** Moves the entries from `index` on into a new node. */
  split(index: number): Node;
  /** Takes over the entries of its right-hand neighbour. */
  join(next: this): void;
  clone(): Node;
}

/**
 * How many of the first `size` values are below `limit`. It starts where the answer would be if the values were evenly
 * spread, and gallops from there. That mostly reads one cache line where a binary search reads five, and at worst takes
 * twice its steps.
 */
export function countBelow(values: readonly number[], size: number, limit: number): number {
  return size === 0 ? 0 : countBelowWithin(values, size, limit, values[0]!, values[size - 1]!);
}

/** The same, for a caller that knows roughly where the values start and end. Reading that costs two cache misses. */
export function countBelowWithin(
  values: readonly number[],
  size: number,
  limit: number,
  min: number,
  max: number,
): number {
  const guess = limit > max ? size - 1 : Math.max((((limit - min) / (max - min)) * (size - 1)) | 0, 0);
  // The value at `low` is below the limit, and the one at `high` is not. Both start outside the array.
  let low = -1;
  let high = size;
  for (let probe = Math.min(guess, size - 1), stride = 1; high - low > 1; stride <<= 1) {
    if (values[probe]! < limit) {
      low = probe;
      probe += stride;
    } else {
      high = probe;
      probe -= stride;
    }
    if (probe <= low || probe >= high) probe = (low + high) >> 1;
  }
  return high;
}

/** Where to cut an overfull node. One that grew at its end stays full, so that ascending input wastes no room. */
export function splitPoint(node: Node, editEnd: number): number {
  return node.end === editEnd && node.size <= NODE_SIZE + 2 ? NODE_SIZE : (node.size >> 2) << 1;
}

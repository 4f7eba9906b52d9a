// Questions about one tree.

import { BEFORE, BEYOND, closesRange, endOf, type HalfOpenRange, type Node } from './node.js';

/**
 * How many of the keys are below `limit`. It starts where the answer would be if they were evenly spread from `min` to
 * `max`, and walks from there. That mostly reads one cache line where a binary search waits for five in turn, and even a
 * walk along the whole node takes no longer than those. A caller that knows roughly where the keys lie saves reading them.
 */
export function countBelow(keys: readonly number[], limit: number, min?: number, max?: number): number {
  const size = keys.length;
  let index = 0;
  if (size > 0) {
    min ??= keys[0]!;
    max ??= keys[size - 1]!;
    if (limit > max) index = size;
    else if (limit > min) index = (((limit - min) / (max - min)) * size) | 0;
  }
  while (index < size && keys[index]! < limit) index++;
  while (index > 0 && keys[index - 1]! >= limit) index--;
  return index;
}

/** A whole range, or a whole gap. The first gap starts at BEFORE, and the last one ends at BEYOND. */
export interface Span extends HalfOpenRange {
  readonly covered: boolean;
  /** For a range, the keys of its leaf, and where among them it ends. */
  readonly keys: readonly number[];
  readonly index: number;
}

/** The range or gap that holds `point`. A point below 0 counts as in the first gap. */
export function spanAt(node: Node, point: number): Span {
  let start = BEFORE;
  let end = endOf(node);
  let index = 0;
  let { keys } = node;
  if (point < end && keys.length > 0) {
    for (let next: Node | undefined = node; next; next = next.children?.[index]) {
      keys = next.keys;
      index = countBelow(keys, point + 1, start, end);
      if (index > 0) start = keys[index - 1]!;
      end = keys[index]!;
    }
  } else {
    start = end;
    end = BEYOND;
  }
  return { start, end, covered: closesRange(index), keys, index };
}

/** Whether any of `[start, end)` is covered. */
export function overlaps(root: Node, start: number, end: number): boolean {
  const span = spanAt(root, start);
  return start < end && (span.covered || span.end < end);
}

/** `index` must be below `rangeCount`. */
export function rangeAt({ keys, children }: Node, index: number): HalfOpenRange {
  if (!children) return { start: keys[2 * index]!, end: keys[2 * index + 1]! };
  let i = 0;
  while (index >= children[i]!.rangeCount) index -= children[i++]!.rangeCount;
  return rangeAt(children[i]!, index);
}

/** The covered point that has `offset` covered points before it. `offset` must be below `length`. */
export function pointAt({ keys, children }: Node, offset: number): number {
  let i = 0;
  if (children) {
    while (offset >= children[i]!.length) offset -= children[i++]!.length;
    return pointAt(children[i]!, offset);
  }
  for (; offset >= keys[i + 1]! - keys[i]!; i += 2) offset -= keys[i + 1]! - keys[i]!;
  return keys[i]! + offset;
}

/** The covered length before `point`. */
export function lengthBefore({ keys, children }: Node, point: number): number {
  let length = 0;
  let i = 0;
  if (children) {
    while (i < keys.length - 1 && keys[i]! < point) length += children[i++]!.length;
    return length + lengthBefore(children[i]!, point);
  }
  for (; i < keys.length && keys[i]! < point; i += 2) length += Math.min(keys[i + 1]!, point) - keys[i]!;
  return length;
}

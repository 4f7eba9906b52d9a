// Walking two trees side by side. Most of algebra is one walk, which finds where the spans of two cursors overlap:
//
//     intersection   the ranges of A and the ranges of B     none: they are disjoint
//     difference     the ranges of A and the gaps of B       none: A is a subset
//     union          the gaps of A and the gaps of B, which are the gaps of the result
//
// The inner loops use arithmetic in place of `if`, since a processor cannot predict how two sets interleave. Each has a
// plain twin in test/twins.test.ts, which is the one to read first.

import { Builder } from './builder.js';
import { Cursor, type Side } from './cursor.js';
import { BEYOND, type Node } from './node.js';
import type { Tree } from './tree.js';

/** Where the ranges of `a` overlap that side of `b`. */
export function overlap(a: Node, b: Node, side: Side): Tree {
  const x = new Cursor(a, 'ranges');
  const y = new Cursor(b, side);
  const out = new Builder();
  while (findOverlaps(x, y, out)) out.makeRoom();
  return out.finish();
}

/** Whether they overlap at all. It stops within a leaf of the first place. */
export function meets(a: Node, b: Node, side: Side): boolean {
  const x = new Cursor(a, 'ranges');
  const y = new Cursor(b, side);
  const out = new Builder();
  let hasMore = true;
  while (hasMore && out.size === 0) hasMore = findOverlaps(x, y, out);
  return out.size > 0;
}

/** The ranges of both trees, neither of which is empty. */
export function merge(a: Node, b: Node): Tree {
  const x = new Cursor(a, 'gaps');
  const y = new Cursor(b, 'gaps');
  const out = new Builder();
  // The first range is opened here. From then on, each gap that the two share closes a range and opens the next.
  const first = Math.min(x.keys[0]!, y.keys[0]!);
  out.push(first);
  x.seek(first);
  y.seek(first);
  while (findOverlaps(x, y, out)) out.makeRoom();
  return out.finish();
}

/** Takes the cursors a leaf further at most, and writes the overlaps on the way. Returns whether there may be more. */
function findOverlaps(x: Cursor, y: Cursor, out: Builder): boolean {
  if (x.start === BEYOND || y.start === BEYOND) return false;
  const stop = Math.min(x.leafEnd, y.leafEnd);
  if (y.start >= x.leafEnd) x.seek(y.start);
  else if (x.start >= y.leafEnd) y.seek(x.start);
  else overlapLeaves(x, y, stop, out);
  return stop < BEYOND;
}

/**
 * Goes as far as `stop`, where one of the leaves ends, or until `out` is full. Each turn writes an overlap, keeps it
 * unless it is empty, and moves on each cursor whose span cannot reach the other's next.
 */
function overlapLeaves(x: Cursor, y: Cursor, stop: number, out: Builder): void {
  // V8 would otherwise look up each field and length at every turn.
  const a = x.keys;
  const b = y.keys;
  const { keys: found, room } = out;
  const sizeA = a.length;
  const sizeB = b.length;
  let i = x.index;
  let j = y.index;
  let k = out.size;
  let startA = x.start;
  let startB = y.start;
  while (i < sizeA && j < sizeB && k < room) {
    const endA = a[i]!;
    const endB = b[j]!;
    const start = startA + positivePart(startB - startA);
    if (start >= stop) break;
    const end = endA - positivePart(endA - endB);
    found[k] = start;
    found[k + 1] = end;
    k += 2 * +(start < end);

    const nextA = i + 1 < sizeA ? a[i + 1]! : endA;
    const nextB = j + 1 < sizeB ? b[j + 1]! : endB;
    const movesA = +(endA <= nextB);
    const movesB = +(endB <= nextA);
    startA += (nextA - startA) * movesA;
    startB += (nextB - startB) * movesB;
    i += 2 * movesA;
    j += 2 * movesB;
  }
  out.size = k;
  x.moveTo(i);
  y.moveTo(j);
}

/** `Math.max(value, 0)` without its jump. It is as exact, since only a doubling and a halving pass 2^53. */
const positivePart = (value: number): number => (value + Math.abs(value)) * 0.5;

/** The boundaries that only one of the trees has, which are those of the symmetric difference. */
export function unshared(first: Node, second: Node): Tree {
  // Cursors on the gaps enter each leaf at its first key. These go on a key at a time.
  const x = new Cursor(first, 'gaps');
  const y = new Cursor(second, 'gaps');
  const out = new Builder();
  while (x.leafEnd < BEYOND || y.leafEnd < BEYOND) {
    const a = x.keys;
    const b = y.keys;
    const { keys: found, room } = out;
    let i = x.index;
    let j = y.index;
    let k = out.size;
    // Each turn writes the lower key and moves past it. If the two are equal, it moves past both and keeps neither.
    while (i < a.length && j < b.length && k < room) {
      const keyA = a[i]!;
      const keyB = b[j]!;
      const movesA = +(keyA <= keyB);
      const movesB = +(keyB <= keyA);
      found[k] = keyB + (keyA - keyB) * movesA;
      k += movesA ^ movesB;
      i += movesA;
      j += movesB;
    }
    out.size = k;
    out.makeRoom();
    x.moveTo(i);
    y.moveTo(j);
  }
  return out.finish();
}

/** Whether two trees hold the same boundaries, however they are cut into leaves. */
export function sameBoundaries(first: Node, second: Node): boolean {
  if (first.length !== second.length || first.rangeCount !== second.rangeCount) return false;
  const x = new Cursor(first, 'gaps');
  const y = new Cursor(second, 'gaps');
  while (x.leafEnd < BEYOND) {
    const a = x.keys;
    const b = y.keys;
    const offset = y.index - x.index;
    const stop = Math.min(a.length, b.length - offset);
    const isSharedLeaf = a === b && offset === 0;
    if (!isSharedLeaf) {
      for (let i = x.index, j = y.index; i < stop; i += 2, j += 2)
        if (a[i] !== b[j] || a[i + 1] !== b[j + 1]) return false;
    }
    x.moveTo(stop);
    y.moveTo(stop + offset);
  }
  return true;
}

// Algebra and comparisons are one walk, which finds where two cursors overlap:
//
//     intersection   the ranges of A and the ranges of B     none: they are disjoint
//     difference     the ranges of A and the gaps of B       none: A is a subset
//     union          the gaps of A and the gaps of B, which are the gaps of the result

import { finish, flush } from './builder.js';
import { Cursor, GAPS, type Side } from './cursor.js';
import { BEYOND, NODE_SIZE, scratch, type Node } from './node.js';

/**
 * A tree of the overlaps, or with two GAPS, of what lies between them. With `firstOnly` it stops within a leaf of the
 * first overlap.
 */
export function overlap(a: Node, sideA: Side, b: Node, sideB: Side, firstOnly?: boolean): Node {
  const x = new Cursor(a, sideA);
  const y = new Cursor(b, sideB);
  const leaves: Node[] = [];
  // The first gap opens at -1, which is dropped by writing it to index 0, and so the gaps' ends open the ranges.
  let k: number = sideA;
  while (x.start < BEYOND && y.start < BEYOND) {
    const stop = Math.min(x.max, y.max);
    if (y.start >= x.max) x.seek(y.start);
    else if (x.start >= y.max) y.seek(x.start);
    else {
      k = interleave(x, y, stop, flush(leaves, k));
      if ((firstOnly && k > 1) || stop === BEYOND) break;
    }
  }
  return finish(leaves, k);
}

/**
 * The hot loop, which goes as far as `stop`, where one of the leaves ends. Each turn writes an overlap, keeps it unless
 * it is empty, and moves each side that cannot reach the other's next start. No jump depends on how the two interleave.
 * It writes to `scratch` from `k` on, and returns how far it got.
 */
function interleave(x: Cursor, y: Cursor, stop: number, k: number): number {
  const a = x.leaf.keys;
  const b = y.leaf.keys;
  // V8 would otherwise look up each import and length at every turn.
  const out = scratch;
  const room = NODE_SIZE;
  const sizeA = a.length;
  const sizeB = b.length;
  let i = x.index;
  let j = y.index;
  let startA = x.start;
  let startB = y.start;
  while (i < sizeA && j < sizeB && k <= room) {
    const endA = a[i]!;
    const endB = b[j]!;
    // Math.max and Math.min without their jumps. They are as exact, since only a doubling and a halving pass 2^53.
    const lead = startB - startA;
    const start = startA + (lead + Math.abs(lead)) * 0.5;
    if (start >= stop) break;
    const lag = endA - endB;
    const end = endA - (lag + Math.abs(lag)) * 0.5;
    const nextA = i + 1 < sizeA ? a[i + 1]! : endA;
    const nextB = j + 1 < sizeB ? b[j + 1]! : endB;
    out[k] = start;
    out[k + 1] = end;
    k += +(start < end) << 1;
    const stepA = +(endA <= nextB);
    const stepB = +(endB <= nextA);
    startA += (nextA - startA) * stepA;
    startB += (nextB - startB) * stepB;
    i += stepA << 1;
    j += stepB << 1;
  }
  x.moveTo(i);
  y.moveTo(j);
  return k;
}

/** The boundaries that only one of the trees has, which are those of the symmetric difference. */
export function unshared(first: Node, second: Node): Node {
  const x = new Cursor(first, GAPS);
  const y = new Cursor(second, GAPS);
  const leaves: Node[] = [];
  let k = 1;
  while (x.max < BEYOND || y.max < BEYOND) {
    const a = x.leaf.keys;
    const b = y.leaf.keys;
    let i = x.index;
    let j = y.index;
    k = flush(leaves, k);
    while (i < a.length && j < b.length && k <= NODE_SIZE) {
      const p = a[i]!;
      const q = b[j]!;
      const stepA = +(p <= q);
      const stepB = +(q <= p);
      scratch[k] = q + (p - q) * stepA;
      k += stepA ^ stepB;
      i += stepA;
      j += stepB;
    }
    x.moveTo(i);
    y.moveTo(j);
  }
  return finish(leaves, k);
}

/** Whether two trees hold the same boundaries, however they are cut into leaves. */
export function sameBoundaries(first: Node, second: Node): boolean {
  if (first.length !== second.length || first.rangeCount !== second.rangeCount) return false;
  const x = new Cursor(first, GAPS);
  const y = new Cursor(second, GAPS);
  while (x.max < BEYOND) {
    const a = x.leaf.keys;
    const b = y.leaf.keys;
    const shift = y.index - x.index;
    const stop = Math.min(a.length, b.length - shift);
    if (a !== b || shift !== 0) {
      for (let i = x.index, j = y.index; i < stop; i += 2, j += 2)
        if (a[i] !== b[j] || a[i | 1] !== b[j | 1]) return false;
    }
    x.moveTo(stop);
    y.moveTo(stop + shift);
  }
  return true;
}

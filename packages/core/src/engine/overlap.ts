// Algebra and comparisons are one walk, which finds where two cursors overlap:
//
//     intersection   the ranges of A and the ranges of B     none: they are disjoint
//     difference     the ranges of A and the gaps of B       none: A is a subset
//     union          the gaps of A and the gaps of B, which are the gaps of the result

import { begin, finish, flush, wrote } from './builder.js';
import { Cursor, GAPS, RANGES, type Side } from './cursor.js';
import { BEYOND, NODE_SIZE, scratch, type Node } from './node.js';

/**
 * A tree of the overlaps, or with two GAPS, of what lies between them. With `firstOnly` it stops within a leaf of the
 * first overlap.
 */
export function overlap(a: Node, sideA: Side, b: Node, sideB: Side, firstOnly?: boolean): Node {
  const x = new Cursor(a, sideA);
  const y = new Cursor(b, sideB);
  // The first gap opens at -1, which is dropped, and so the gaps' ends open the ranges.
  begin(sideA);
  for (;;) {
    const startA = x.start;
    const startB = y.start;
    if (startA === BEYOND || startB === BEYOND) break;
    const stop = lesser(x.max, y.max);
    if (startB >= x.max) x.seek(startB);
    else if (startA >= y.max) y.seek(startA);
    else if ((interleave(x, y, stop) && firstOnly) || stop === BEYOND) break;
  }
  return finish();
}

/** Math.min without its jump. It is as exact, since only a doubling and a halving pass 2^53. */
function lesser(a: number, b: number): number {
  return b + (a - b - Math.abs(a - b)) * 0.5;
}

/**
 * The hot loop, which goes as far as `stop`, where one of the leaves ends. Each turn writes an overlap, keeps it unless it is empty, and
 * moves each side that cannot reach the other's next start. No jump depends on how the two interleave. Returns
 * whether any overlap is waiting in the builder.
 */
function interleave(x: Cursor, y: Cursor, stop: number): boolean {
  const a = x.leaf.keys;
  const b = y.leaf.keys;
  const out = scratch;
  let { index: i, start: startA } = x;
  let { index: j, start: startB } = y;
  let k = flush();
  while (i < a.length && j < b.length && k <= NODE_SIZE) {
    const endA = a[i]!;
    const endB = b[j]!;
    const start = startA + (startB - lesser(startA, startB));
    if (start >= stop) break;
    const nextA = i + 1 < a.length ? a[i + 1]! : endA;
    const nextB = j + 1 < b.length ? b[j + 1]! : endB;
    out[k] = start;
    out[k + 1] = lesser(endA, endB);
    k += (+(startA < endB) & +(startB < endA)) << 1;
    const stepA = +(endA <= nextB);
    const stepB = +(endB <= nextA);
    startA += (nextA - startA) * stepA;
    startB += (nextB - startB) * stepB;
    i += stepA << 1;
    j += stepB << 1;
  }
  wrote(k);
  x.moveTo(i);
  y.moveTo(j);
  return k > 1;
}

/** The boundaries that only one of the trees has, which are those of the symmetric difference. */
export function unshared(first: Node, second: Node): Node {
  const x = new Cursor(first, GAPS);
  const y = new Cursor(second, GAPS);
  begin();
  while (x.max < BEYOND || y.max < BEYOND) {
    const a = x.leaf.keys;
    const b = y.leaf.keys;
    let i = x.index;
    let j = y.index;
    let k = flush();
    while (i < a.length && j < b.length && k <= NODE_SIZE) {
      const p = a[i]!;
      const q = b[j]!;
      const stepA = +(p <= q);
      const stepB = +(q <= p);
      scratch[k] = lesser(p, q);
      k += stepA ^ stepB;
      i += stepA;
      j += stepB;
    }
    wrote(k);
    x.moveTo(i);
    y.moveTo(j);
  }
  return finish();
}

/** Whether two trees hold the same boundaries, however they are cut into leaves. */
export function sameBoundaries(first: Node, second: Node): boolean {
  if (first.length !== second.length || first.rangeCount !== second.rangeCount) return false;
  const x = new Cursor(first, RANGES);
  const y = new Cursor(second, RANGES);
  while (x.max < BEYOND) {
    const a = x.leaf.keys;
    const b = y.leaf.keys;
    const shift = y.index - x.index;
    const stop = Math.min(a.length, b.length - shift);
    if (a !== b || shift !== 0) {
      for (let i = x.index - 1, j = y.index - 1; i < stop; i += 2, j += 2)
        if (a[i] !== b[j] || a[i | 1] !== b[j | 1]) return false;
    }
    x.moveTo(stop + 1);
    y.moveTo(stop + 1 + shift);
  }
  return true;
}

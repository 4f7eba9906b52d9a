// The engine's loops that use arithmetic in place of `if`, and its fast path, each beside a plain twin.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { treeOfBitmap } from '../src/engine/collect.js';
import { BEFORE, BEYOND, flatten } from '../src/engine/node.js';
import { Tree } from '../src/engine/tree.js';
import { meets, merge, overlap, unshared } from '../src/engine/walk.js';
import { checkInvariant } from './invariant.js';

fc.configureGlobal({
  ...fc.readConfigureGlobal(),
  numRuns: Math.ceil(Number(process.env.RUNS ?? 5000) / 50),
});

/** The twin of `overlapLeaves`. Each list is of spans, as a start and an end in turn. */
function plainOverlap(a: number[], b: number[]) {
  const found: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const start = Math.max(a[i]!, b[j]!);
    const end = Math.min(a[i + 1]!, b[j + 1]!);
    if (start < end) found.push(start, end);
    if (a[i + 1] === end) i += 2;
    if (b[j + 1] === end) j += 2;
  }
  return found;
}

/** The twin of `unshared`. */
function plainUnshared(a: number[], b: number[]) {
  const found: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) {
    if (a[i]! < b[j]!) found.push(a[i++]!);
    else if (b[j]! < a[i]!) found.push(b[j++]!);
    else [i, j] = [i + 1, j + 1];
  }
  return [...found, ...a.slice(i), ...b.slice(j)];
}

/** The twin of `treeOfBitmap`. */
function plainBoundaries(bitmap: Int32Array) {
  const isSet = (bit: number) => (((bitmap[bit >> 5] ?? 0) >> (bit % 32)) & 1) === 1;
  const found: number[] = [];
  for (let bit = 0; bit <= 32 * bitmap.length; bit++) if (isSet(bit) !== isSet(bit - 1)) found.push(bit);
  return found;
}

const gapsOf = (boundaries: number[]) => [BEFORE, ...boundaries, BEYOND];

/** Painted in steps of `stride` ranges, which must be 1 or a prime above their count. That decides how it is cut. */
function treeOf(boundaries: number[], stride: number) {
  const tree = new Tree();
  const count = boundaries.length / 2;
  for (let i = 0; i < count; i++) {
    const at = 2 * ((i * stride) % count);
    tree.paint(boundaries[at]!, boundaries[at + 1]!, true);
  }
  return tree;
}

function boundariesOf(tree: Tree) {
  checkInvariant(tree);
  return flatten(tree.root);
}

/** Short steps make two lists touch and tie. A rare leap skips leaves, and the last ones may end at 2^53-1. */
const boundaries = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: fc.nat(3), weight: 200 }, { arbitrary: fc.nat(2000), weight: 1 }), {
      maxLength: 700,
      size: 'max',
    }),
    fc.oneof(fc.constant(Infinity), fc.nat(700)),
  )
  .map(([steps, lowCount]) => {
    let point = -1;
    const points = steps.slice(steps.length % 2).map((step) => (point += step + 1));
    return points.map((low, i) => (i < lowCount ? low : BEYOND - 1 - (point - low)));
  });

const stride = fc.constantFrom(1, 7919);

it('finds overlaps as the plain loop does', () => {
  fc.assert(
    fc.property(boundaries, boundaries, stride, stride, (a, b, strideA, strideB) => {
      const [x, y] = [treeOf(a, strideA).root, treeOf(b, strideB).root];
      for (const side of ['ranges', 'gaps'] as const) {
        const expected = plainOverlap(a, side === 'ranges' ? b : gapsOf(b));
        expect(boundariesOf(overlap(x, y, side))).toEqual(expected);
        expect(meets(x, y, side)).toBe(expected.length > 0);
      }
      if (a.length > 0 && b.length > 0)
        expect(gapsOf(boundariesOf(merge(x, y)))).toEqual(plainOverlap(gapsOf(a), gapsOf(b)));
    }),
  );
});

it('finds unshared boundaries as the plain loop does', () => {
  fc.assert(
    fc.property(boundaries, boundaries, stride, stride, (a, b, strideA, strideB) => {
      const tree = unshared(treeOf(a, strideA).root, treeOf(b, strideB).root);
      expect(boundariesOf(tree)).toEqual(plainUnshared(a, b));
    }),
  );
});

it('reads a bitmap as the plain loop does', () => {
  const word = fc.oneof(fc.constantFrom(0, -1, 1, 1 << 31), fc.noBias(fc.integer()));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 80, size: 'max' }), (words) => {
      const bitmap = Int32Array.from(words);
      expect(boundariesOf(treeOfBitmap(bitmap))).toEqual(plainBoundaries(bitmap));
    }),
  );
});

it('appends ranges as it paints them out of order', () => {
  fc.assert(
    fc.property(boundaries, (list) => {
      expect([treeOf(list, 1), treeOf(list, 7919)].map(boundariesOf)).toEqual([list, list]);
    }),
  );
});

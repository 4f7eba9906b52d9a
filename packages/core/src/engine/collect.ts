// Building a set in bulk. Single points in any order, which is how long lists of pages come, are sorted by marking them
// in a bitmap. All else is painted.

import { union } from './algebra.js';
import { Builder } from './builder.js';
import { Tree } from './tree.js';

export type AddRange = (start: number, end: number) => void;

/** A list as short as this is painted sooner than a bitmap is made. */
const FEW_ITEMS = 256;

/** What the bitmap may take for each further item, so that a few far points never make a large one. */
const BITS_AN_ITEM = 128;

/** Keeps the bitmap's points small integers. */
const MAX_BITS = 2 ** 30;

/** Makes a tree of the ranges that `each` gives to `add`, in any order, overlapping or not. */
export function collect(each: (add: AddRange) => void): Tree {
  const tree = new Tree();
  let bitmap: Int32Array | undefined;
  let items = 0;
  each((start, end) => {
    items++;
    const isMarked = end - start === 1 && start < MAX_BITS && start < (items - FEW_ITEMS) * BITS_AN_ITEM;
    if (isMarked) {
      const index = start >> 5;
      if (!bitmap || index >= bitmap.length) bitmap = lengthened(bitmap, 2 * (index + 1));
      bitmap[index]! |= 1 << (start & 31);
    } else tree.paint(start, end, true);
  });
  return bitmap ? union(treeOfBitmap(bitmap), tree) : tree;
}

function lengthened(bitmap: Int32Array | undefined, length: number): Int32Array {
  const longer = new Int32Array(length);
  if (bitmap) longer.set(bitmap);
  return longer;
}

/** A boundary lies wherever a bit differs from the one before it. The plain twin is in test/twins.test.ts. */
export function treeOfBitmap(bitmap: Int32Array): Tree {
  const out = new Builder();
  let bitBefore = 0;
  for (let i = 0; i < bitmap.length; i++) {
    const word = bitmap[i]!;
    // Each turn takes the lowest bit that is left in `flips`.
    for (let flips = word ^ ((word << 1) | bitBefore); flips !== 0; flips &= flips - 1)
      out.push(32 * i + 31 - Math.clz32(flips & -flips));
    bitBefore = word >>> 31;
  }
  if (bitBefore === 1) out.push(32 * bitmap.length);
  return out.finish();
}

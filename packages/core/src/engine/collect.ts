// Building a set in bulk. Ascending ranges go straight into the last leaf. Single points in any order, which is how
// long lists of pages come, are sorted by marking them in a bitmap.

import { union } from './algebra.js';
import { Boundaries } from './boundaries.js';
import { finish, flush } from './builder.js';
import { scratch, type Node } from './node.js';

/** Makes a set of the ranges that `each` gives to `add`, in any order, overlapping or not. */
export function collect(each: (add: (start: number, end: number) => void) => void): Boundaries {
  const set = new Boundaries();
  let marks: Int32Array | undefined;
  // The bitmap may take 128 bits for each item past the 256th, so a few far pages never make a large one.
  let reach = -128 * 256;
  each((start, end) => {
    if (end < (reach += 128) && end < 2 ** 30 && end - start === 1) {
      const index = start >> 5;
      // The last word stays empty, to close the last range.
      if (!marks || index + 1 >= marks.length) {
        const longer = new Int32Array(2 * index + 2);
        if (marks) longer.set(marks);
        marks = longer;
      }
      marks[index]! |= 1 << start;
    } else set.paint(start, end, true);
  });
  if (!marks) return set;
  const leaves: Node[] = [];
  let k = 1;
  // A boundary lies wherever a bit differs from the one before it.
  let carry = 0;
  for (let i = 0; i < marks.length; i++) {
    const word = marks[i]!;
    for (let flips = word ^ ((word << 1) | carry); flips !== 0; flips &= flips - 1) {
      k = flush(leaves, k);
      scratch[k++] = 32 * i + 31 - Math.clz32(flips & -flips);
    }
    carry = word >>> 31;
  }
  return new Boundaries(union(finish(leaves, k), set.root));
}

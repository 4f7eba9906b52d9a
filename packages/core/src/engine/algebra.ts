// Each operation chooses its way: to walk both trees, or to edit a clone of one that is much the larger.

import { BEYOND, endOf, flatten } from './node.js';
import { Tree } from './tree.js';
import { merge, overlap, unshared } from './walk.js';

/** Past this many times the ranges of the other set, it is faster to edit a clone than to read the set. */
const LOPSIDED = 32;

/** A few ranges that cover this share of a large set's extent keep too much of it to be worth copying. */
const WIDE = 1 / 8;

function dwarfs(a: Tree, b: Tree): boolean {
  return a.root.rangeCount > LOPSIDED * b.root.rangeCount;
}

/** A clone of `large` with each range of `boundaries` covered or uncovered. */
function painted(large: Tree, boundaries: readonly number[], covered: boolean): Tree {
  const result = large.clone();
  for (let i = 0; i < boundaries.length; i += 2) result.paint(boundaries[i]!, boundaries[i + 1]!, covered);
  return result;
}

export function union(a: Tree, b: Tree): Tree {
  if (dwarfs(b, a)) return union(b, a);
  if (dwarfs(a, b) || b.root.rangeCount === 0) return painted(a, flatten(b.root), true);
  return merge(a.root, b.root);
}

export function intersection(a: Tree, b: Tree): Tree {
  if (dwarfs(b, a)) return intersection(b, a);
  if (dwarfs(a, b) && b.root.length > WIDE * endOf(a.root)) {
    const gaps = [0, ...flatten(b.root), BEYOND];
    return painted(a, gaps, false);
  }
  return overlap(a.root, b.root, 'ranges');
}

export function difference(a: Tree, b: Tree): Tree {
  return dwarfs(a, b) ? painted(a, flatten(b.root), false) : overlap(a.root, b.root, 'gaps');
}

export function symmetricDifference(a: Tree, b: Tree): Tree {
  return dwarfs(a, b) || dwarfs(b, a) ? union(difference(a, b), difference(b, a)) : unshared(a.root, b.root);
}

/** The tree once `by` uncovered points are inserted at `point`, or, if `by` is negative, that many are cut out from there on. */
export function shifted({ root }: Tree, point: number, by: number): Tree {
  const firstMoved = by < 0 ? point - by : point;
  const boundaries = flatten(root);
  const result = new Tree();
  for (let i = 0; i < boundaries.length; i += 2) {
    const start = boundaries[i]!;
    const end = boundaries[i + 1]!;
    if (start < point) result.paint(start, Math.min(end, point), true);
    if (end > firstMoved) result.paint(Math.max(start, firstMoved) + by, end + by, true);
  }
  return result;
}

import { Boundaries } from './boundaries.js';
import { GAPS, RANGES, type Side } from './cursor.js';
import { BEYOND, copyOf, endOf, flatten, newOwner, type Node } from './node.js';
import { overlap, unshared } from './overlap.js';

/** Past this many times the ranges of the other set, it is faster to edit a clone than to read the set. */
const LOPSIDED = 32;

function dwarfs(a: Node, b: Node): boolean {
  return a.rangeCount > LOPSIDED * b.rangeCount;
}

/** A clone of `large` with each range of `list` covered or uncovered. */
function painted(large: Node, list: number[], covered: boolean): Node {
  const result = new Boundaries(clone(large));
  for (let i = 0; i < list.length; i += 2) result.paint(list[i]!, list[i + 1]!, covered);
  return result.root;
}

/** A root that shares all that is under it. */
export function clone(root: Node): Node {
  // A leaf that is ALONE, which is 0, is copied whole and stays so.
  root.owner &&= newOwner();
  return copyOf(root, root.owner && newOwner());
}

export function union(a: Node, b: Node): Node {
  if (dwarfs(b, a)) return union(b, a);
  return dwarfs(a, b) ? painted(a, flatten(b), true) : overlap(a, GAPS, b, GAPS);
}

export function intersection(a: Node, b: Node): Node {
  if (dwarfs(b, a)) return intersection(b, a);
  // A few wide ranges keep much of a large set, so it is quicker to cut out what lies between them.
  if (dwarfs(a, b) && 8 * b.length > endOf(a)) return painted(a, [0, ...flatten(b), BEYOND], false);
  return overlap(a, RANGES, b, RANGES);
}

export function difference(a: Node, b: Node): Node {
  return dwarfs(a, b) ? painted(a, flatten(b), false) : overlap(a, RANGES, b, GAPS);
}

export function symmetricDifference(a: Node, b: Node): Node {
  return dwarfs(a, b) || dwarfs(b, a) ? union(difference(a, b), difference(b, a)) : unshared(a, b);
}

/** Whether any range of `a` overlaps that side of `b`. */
export function meets(a: Node, b: Node, sideB: Side): boolean {
  return overlap(a, RANGES, b, sideB, true).length > 0;
}

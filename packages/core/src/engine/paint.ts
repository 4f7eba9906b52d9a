// The one edit: make a range covered or uncovered.

import { copyOf, endOf, MIN_SIZE, Node, NODE_SIZE, recount, truncate } from './node.js';
import { countBelow, spanAt } from './search.js';

/**
 * An edit that adds a range mostly follows another. Then making room is the search too, which saves a
 * pass. A wrong guess only moves the keys back.
 */
let lastShift = 0;

/**
 * Makes `[start, end)`, which is not empty, covered or uncovered, under a node that its set owns. That may leave the
 * node empty or overfull, for the caller to mend.
 */
export function paint(node: Node, start: number, end: number, covered: boolean): void {
  const { keys, children } = node;
  if (children) {
    const last = keys.length - 1;
    const index = Math.min(countBelow(keys, start), last);
    if (index < last && end > keys[index]!) paintAcross(node, index, start, end, covered);
    else {
      const child = ownChild(node, index);
      const { length, rangeCount } = child;
      paint(child, start, end, covered);
      node.length += child.length - length;
      node.rangeCount += child.rangeCount - rangeCount;
      const size = child.keys.length;
      if (size > NODE_SIZE || (size < MIN_SIZE && child.rangeCount < rangeCount)) balance(node, index, end);
      else if (end >= keys[index]!) keys[index] = endOf(child);
    }
  } else paintLeaf(node, start, end, covered);
}

function paintLeaf(leaf: Node, start: number, end: number, covered: boolean): void {
  const { keys } = leaf;
  const size = keys.length;
  // Ranges may have been appended to the last leaf without being counted.
  if (size > 2 * leaf.rangeCount) recount(leaf);
  // The boundaries from `low` up to `high` lie within the edit, and go. Those above it have moved by `moved`.
  const moved = lastShift > 0 ? 2 : 0;
  const high = moved ? makeRoomAbove(keys, end) : countBelow(keys, end + 1);
  let low = high;
  let edge = end;
  let wasCovered = 0;
  for (; low > 0 && keys[low - 1]! >= start; low--) {
    wasCovered += (low & 1) * (edge - keys[low - 1]!);
    edge = keys[low - 1]!;
  }
  wasCovered += (low & 1) * (edge - start);
  leaf.length += (covered ? end - start : 0) - wasCovered;

  // An odd position is inside a range. Each end of the edit is a boundary where its surroundings differ from it.
  const parity = covered ? 1 : 0;
  const opens = (low & 1) ^ parity;
  const closes = (high & 1) ^ parity;
  const shift = low + opens + closes - high;
  if (shift > moved) makeRoomAbove(keys, end);
  else if (shift < moved) {
    for (let i = high; i < size; i++) keys[i + shift] = keys[i + moved]!;
    truncate(keys, size + shift);
  }
  if (opens) keys[low] = start;
  if (closes) keys[low + opens] = end;
  leaf.rangeCount += shift >> 1;
  lastShift = shift;
}

/** Moves the keys above `point` up by two, and returns how many are not. */
function makeRoomAbove(keys: number[], point: number): number {
  let i = keys.length;
  keys.push(0, 0);
  for (; i > 0 && keys[i - 2]! > point; i -= 2) {
    keys[i + 1] = keys[i - 1]!;
    keys[i] = keys[i - 2]!;
  }
  if (i > 0 && keys[i - 1]! > point) keys[i + 1] = keys[--i]!;
  return i;
}

/**
 * An edit that reaches past the child at `low`. That child takes all of it, and the others give up their share:
 *
 *     children   [-- --] [-- --] [-- ---- --]
 *     edit            [================)
 *     result     [-- --------------------] [--]
 */
function paintAcross(branch: Node, low: number, start: number, end: number, covered: boolean): void {
  const touched = spanAt(branch, end);
  const reach = covered && touched.covered ? touched.end : end;
  const children = branch.children!;
  while (low + 2 < children.length && endOf(children[low + 1]!) < reach) children.splice(low + 1, 1);
  paint(ownChild(branch, low + 1), start, reach, false);
  paint(ownChild(branch, low), start, reach, covered);
  balance(branch, low + 1, end);
  balance(branch, low, end);
  recount(branch);
}

/** The child at `index`, copied first if another set may share it. */
export function ownChild({ children, owner }: Node, index: number): Node {
  const child = children![index]!;
  return child.owner === owner ? child : (children![index] = copyOf(child, owner));
}

/** Drops the child at `index` if it is empty, joins it to a neighbour if it is small, and splits what is overfull. */
export function balance(branch: Node, index: number, end: number): void {
  const { keys, owner } = branch;
  const children = branch.children!;
  let child = children[index];
  if (!child) return;
  let replaced = 1;
  if (child.keys.length < MIN_SIZE && children.length > 1) {
    if (index > 0) index--;
    replaced = 2;
    const left = children[index]!;
    const right = children[index + 1]!;
    child = new Node(left.keys.concat(right.keys), owner, left.children?.concat(right.children!));
  }
  const size = child.keys.length;
  const parts = size > 0 ? [child] : [];
  if (size > NODE_SIZE) {
    // A node that grew at an outer end stays full, so that ascending or descending input wastes no room.
    let cut = (size >> 2) << 1;
    if (index === children.length - 1 && endOf(child) === end) cut = NODE_SIZE;
    if (index === 0 && child.keys[1] === end && size === NODE_SIZE + 2) cut = 2;
    parts.push(copyOf(child, owner, cut));
    child.keys.length = cut;
    child.children?.splice(cut);
    recount(child);
  }
  children.splice(index, replaced, ...parts);
  keys.splice(index, replaced, ...parts.map(endOf));
}

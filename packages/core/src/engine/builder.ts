// Makes a tree bottom-up, from boundaries that come in ascending order. The caller writes them into `scratch`, from
// index 1 on, and calls `flush` before `next`, the index to write to, is past NODE_SIZE. No user's code runs meanwhile.

import { ALONE, doubles, newOwner, Node, NODE_SIZE, scratch } from './node.js';

/** The waiting boundaries, without that of an open range. */
function closed(next: number): number[] {
  return scratch.slice(1, (next - 1) | 1);
}

/** Makes a leaf of the waiting ranges if they fill one. Returns where the next boundary goes. */
export function flush(leaves: Node[], next: number): number {
  if (next <= NODE_SIZE) return next;
  // It has an owner of its own, so its first edit makes a copy with room to grow.
  leaves.push(new Node(closed(next), newOwner()));
  // An open range stays.
  scratch[1] = scratch[next - 1]!;
  return next - NODE_SIZE;
}

/** Returns the root. An open range is left out. */
export function finish(leaves: Node[], next: number): Node {
  if (leaves.length === 0) return new Node(closed(next), ALONE);
  if (next > 2) leaves.push(new Node(closed(next), newOwner()));
  let level = leaves;
  while (level.length > 1) {
    const parents: Node[] = [];
    for (let i = 0; i < level.length; i += NODE_SIZE)
      parents.push(new Node(doubles(), newOwner(), level.slice(i, i + NODE_SIZE)));
    level = parents;
  }
  return level[0]!;
}

// Makes a tree bottom-up, from boundaries that come in ascending order. No user's code runs while a
// tree is built, so one builder serves them all, and a small result allocates nothing but itself.

import { ALONE, doubles, newOwner, Node, NODE_SIZE, scratch } from './node.js';

/** Boundaries wait in `scratch` from index 1 up to here. */
let next = 0;
let owner = ALONE;
let nodes: Node[] | undefined;

/** With 0, the first boundary is dropped. */
export function begin(first = 1): void {
  next = first;
  nodes = undefined;
  owner = newOwner();
}

/** A caller writes to `scratch` itself: from where `flush` says, while it is not past NODE_SIZE, and up to `index`. */
export function wrote(index: number): void {
  next = index;
}

/** Makes a leaf of the waiting ranges, if they have at least `least` boundaries. Returns where the next one goes. */
export function flush(least = NODE_SIZE): number {
  if (next > least) {
    const keys = scratch.slice(1);
    keys.length = (next - 1) & ~1;
    (nodes ??= []).push(new Node(keys, owner));
    // An open range stays.
    scratch[1] = scratch[next - 1]!;
    next -= keys.length;
  }
  return next;
}

/** Returns the root. An open range is left out. */
export function finish(): Node {
  if (!nodes) return new Node(scratch.slice(1, (next - 1) | 1), ALONE);
  flush(2);
  let level = nodes;
  nodes = undefined;
  while (level.length > 1) {
    const parents: Node[] = [];
    for (let i = 0; i < level.length; i += NODE_SIZE)
      parents.push(new Node(doubles(), owner, level.slice(i, i + NODE_SIZE)));
    level = parents;
  }
  return level[0]!;
}

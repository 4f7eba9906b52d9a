// The engine's invariant.
//
// A set is a strictly ascending list of integer boundaries: even entries open a range, odd entries close one. So
// ranges are half-open, never empty and never touch. The list is cut into the leaves of a B+ tree, always between
// ranges. Every leaf is equally deep, only the root may be empty, and each node knows the length and the number of the
// ranges below it.
//
// Trees share nodes. A tree may change a node only if it is the node's owner, and then it also owns every node above,
// and no other tree reaches the node. Any other node is copied before it is changed.

/** The integers from `start` up to, but not including, `end`. */
export interface HalfOpenRange {
  readonly start: number;
  readonly end: number;
}

/** A token that stands for one tree, until that tree shares its nodes. Only its identity counts. */
export type Owner = object;

/** The owner of nodes that were built in bulk. No tree has it. */
export const NOBODY: Owner = {};

/** Below every boundary. */
export const BEFORE = -1;

/** Above every boundary. */
export const BEYOND = 2 ** 53;

/** The most keys in a node. With more, edits move too many; with fewer, algebra waits too often for the next leaf. */
export const NODE_SIZE = 192;

/** A node smaller than this joins a neighbour. It is well under half, so that a split is not undone by the next edit. */
export const MIN_SIZE = NODE_SIZE / 4;

/**
 * Leaves and branches have one shape, so that the code that walks them is compiled for only that. It is a class because
 * V8 would learn from one large set to allocate a literal as long-lived, which makes all algebra five times slower.
 */
export class Node {
  // Without `declare`, each field would first hold undefined, and V8 would not learn its type.
  /** A leaf's boundaries, or the last boundary under each child of a branch. */
  declare readonly keys: number[];
  declare readonly children: Node[] | undefined;
  declare readonly owner: Owner;
  declare length: number;
  declare rangeCount: number;

  constructor(keys: number[], owner: Owner, children?: Node[]) {
    this.keys = keys;
    this.children = children;
    this.owner = owner;
    recount(this);
  }
}

export function branchOf(children: Node[], owner: Owner): Node {
  return new Node(emptyKeys(), owner, children);
}

/** V8 stores an array as doubles once it has held a fraction. That gives all keys one shape, however large they are. */
export function emptyKeys(): number[] {
  const keys = [0.5];
  keys.pop();
  return keys;
}

/** As many keys as a leaf has just before it is split, to be copied and written over. */
export const BLANK_LEAF: readonly number[] = /* @__PURE__ */ blankKeys(NODE_SIZE + 2);

function blankKeys(length: number): number[] {
  const keys = emptyKeys();
  while (keys.length < length) keys.push(0);
  return keys;
}

/** Setting `length` would give up the room that the array has to grow in. */
export function truncate(keys: number[], length: number): void {
  while (keys.length > length) keys.pop();
}

/** Whether the boundary at this index of a leaf closes a range. So a point with this many boundaries below is covered. */
export function closesRange(index: number): boolean {
  return (index & 1) === 1;
}

/** The last boundary under the node, or BEFORE. */
export function endOf({ keys }: Node): number {
  return keys.length > 0 ? keys[keys.length - 1]! : BEFORE;
}

/** Sets a node's totals, and a branch's keys. */
export function recount(node: Node): void {
  const { keys, children } = node;
  let length = 0;
  let rangeCount = 0;
  if (children) {
    keys.length = 0;
    for (const child of children) {
      keys.push(endOf(child));
      length += child.length;
      rangeCount += child.rangeCount;
    }
  } else {
    for (let i = 0; i < keys.length; i += 2) length += keys[i + 1]! - keys[i]!;
    rangeCount = keys.length >> 1;
  }
  node.length = length;
  node.rangeCount = rangeCount;
}

/** A new node of the entries from `from` on, with room to fill up in. An array that grew by itself would take half as much again. */
export function roomyCopy({ keys, children }: Node, owner: Owner, from = 0): Node {
  const copy = BLANK_LEAF.slice();
  for (let i = from; i < keys.length; i++) copy[i - from] = keys[i]!;
  truncate(copy, keys.length - from);
  return new Node(copy, owner, children?.slice(from));
}

/** Every boundary under the node. */
export function flatten(node: Node, list = emptyKeys()): number[] {
  if (node.children) for (const child of node.children) flatten(child, list);
  else list.push(...node.keys);
  return list;
}

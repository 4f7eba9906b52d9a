// The engine's invariant.
//
// A set is a strictly ascending list of integer boundaries: even entries open a range, odd entries close one. So
// ranges are half-open, never empty and never touch. The list is cut into the leaves of a B+ tree, always between
// ranges. Every leaf is equally deep, only the root may be empty, and each node knows the length and the number of the
// ranges below it. A set whose boundaries fit one leaf is one leaf.
//
// Sets share nodes. A root belongs to one set, and so does every node that has the root's `owner`. Any other node may
// be shared, and is copied before it is changed. To share its nodes, a set gives its root a new `owner`.

/** The integers from `start` up to, but not including, `end`. */
export interface HalfOpenRange {
  readonly start: number;
  readonly end: number;
}

/**
 * Leaves and branches have one shape, so that the code that walks them is compiled for only that. It is a class because
 * V8 would learn from one large set to allocate a literal as long-lived, which makes all algebra five times slower.
 */
export class Node {
  /** A leaf's boundaries, or the last boundary under each child of a branch. */
  declare readonly keys: number[];
  declare readonly children: Node[] | undefined;
  declare owner: number;
  declare length: number;
  declare rangeCount: number;

  constructor(keys: number[], owner: number, children?: Node[]) {
    this.keys = keys;
    this.children = children;
    this.owner = owner;
    recount(this);
  }
}

/** Above every boundary. */
export const BEYOND = 2 ** 53;

/** The most keys in a node. With more, edits move too many; with fewer, algebra waits too often for the next leaf. */
export const NODE_SIZE = 192;

/** A node smaller than this joins a neighbour. It is well under half, so that a split is not undone by the next edit. */
export const MIN_SIZE = NODE_SIZE / 4;

/** The owner of a leaf that is a whole set. It is never shared, so equal small sets are alike in every field. */
export const ALONE = 0;

let owners = ALONE;

export function newOwner(): number {
  return ++owners;
}

/** An empty array that holds doubles from the start, so that all keys have one shape in the JavaScript engine. */
export function doubles(): number[] {
  const values = [0.5];
  values.pop();
  return values;
}

/**
 * The leaf that a builder is filling: one serves them all, since each is done before the next starts. It is longer than
 * a leaf gets before it is split, so a copy of it has all the room that a leaf needs. Growing would add half as much.
 */
export const scratch = doubles();
while (scratch.length < NODE_SIZE + 3) scratch.push(0);

/** Setting `length` would give up the room that the array has to grow in. */
export function truncate(values: number[], length: number): void {
  while (values.length > length) values.pop();
}

/** The last boundary, or -1. */
export function endOf({ keys }: Node): number {
  return keys.length > 0 ? keys[keys.length - 1]! : -1;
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

/** A new node of the entries from `from` on, with room to fill up in unless it is a whole set. */
export function copyOf({ keys, children }: Node, owner: number, from = 0): Node {
  const copy = (owner === ALONE ? keys : scratch).slice();
  for (let i = from; i < keys.length; i++) copy[i - from] = keys[i]!;
  truncate(copy, keys.length - from);
  return new Node(copy, owner, children?.slice(from));
}

/** Every boundary under the node. */
export function flatten(node: Node, list = doubles()): number[] {
  if (node.children) for (const child of node.children) flatten(child, list);
  else list.push(...node.keys);
  return list;
}

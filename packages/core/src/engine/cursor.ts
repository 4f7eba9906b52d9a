import { ALONE, BEYOND, endOf, Node } from './node.js';
import { countBelow } from './search.js';

// What a cursor walks. Each is also where the first of its kind ends in a leaf.
export const GAPS = 0;
export const RANGES = 1;
export type Side = typeof GAPS | typeof RANGES;

/** Where a cursor waits once it has passed its last leaf. */
const LAST_LEAF = /* @__PURE__ */ new Node([BEYOND, BEYOND], ALONE);

/** Walks up a tree's ranges, or the gaps around them. The first gap starts at -1, and the last one ends at BEYOND. */
export class Cursor {
  declare leaf: Node;
  /** Where in the leaf the current range or gap ends. */
  declare index: number;
  /** Where the current range or gap starts. */
  declare start: number;
  /** The last boundary in the leaf. */
  max = -1;
  #slot = 0;
  #parent: Node;
  readonly #root: Node;
  readonly #side: Side;

  constructor(root: Node, side: Side) {
    this.#root = this.#parent = root;
    this.#side = side;
    this.enter();
  }

  /** `index` is of an end in this leaf, or past them all. */
  moveTo(index: number): void {
    const { keys } = this.leaf;
    if (index >= keys.length) this.enter();
    else if (index > 0) this.start = keys[(this.index = index) - 1]!;
  }

  /** Goes on to the first range or gap that ends after `point`, without visiting what lies between. */
  seek(point: number): void {
    if (point >= this.max) this.enter(point);
    const index = countBelow(this.leaf.keys, point + 1);
    this.moveTo(index + ((index ^ this.#side) & 1));
  }

  /** Goes on to the start of the first leaf that ends after `point`: by default, the next. */
  enter(point = this.max): void {
    // It looks from the leaf's parent on if that reaches so far, and else from the root.
    const near = point < endOf(this.#parent);
    let node = near ? this.#parent : this.#root;
    let slot = near ? this.#slot : 0;
    let start = -1;
    let end = endOf(node);
    if (point >= end) {
      node = LAST_LEAF;
      start = end;
      end = BEYOND;
    }
    for (; node.children; slot = 0) {
      const { keys } = node;
      while (keys[slot]! <= point) slot++;
      if (slot > 0) start = keys[slot - 1]!;
      end = keys[slot]!;
      this.#parent = node;
      node = node.children[(this.#slot = slot)]!;
    }
    this.leaf = node;
    this.index = this.#side;
    this.start = this.#side ? node.keys[0]! : start;
    this.max = end;
  }
}

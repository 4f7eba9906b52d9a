import { BEFORE, BEYOND, closesRange, endOf, type Node } from './node.js';
import { countBelow } from './search.js';

/** What a cursor walks: a tree's ranges, or the gaps around them. */
export type Side = 'ranges' | 'gaps';

/** The leaf in which a cursor waits once it has passed the tree's. It ends the last gap, and its one range is empty. */
const PAST_THE_END: readonly number[] = [BEYOND, BEYOND];

/**
 * Walks up one side of a tree, a span at a time. The first gap starts at BEFORE, and the last one ends at BEYOND. A gap
 * between two leaves belongs to the later one.
 */
export class Cursor {
  /** The keys of the current leaf. */
  declare keys: readonly number[];
  /** The last of them. */
  declare leafEnd: number;
  /** Where among them the current span ends. */
  declare index: number;
  /** Where the current span starts. */
  declare start: number;
  private readonly root: Node;
  private readonly walksRanges: boolean;
  /** The branch above the current leaf, and the leaf's place in it. */
  private parent: Node | undefined;
  private slot = 0;

  constructor(root: Node, side: Side) {
    this.root = root;
    this.walksRanges = side === 'ranges';
    this.findLeaf(BEFORE);
  }

  /** Goes on to the span that ends at `index` in this leaf, or to the next leaf if that is past its keys. */
  moveTo(index: number): void {
    if (index >= this.keys.length) this.nextLeaf();
    else if (index > this.index) {
      this.index = index;
      this.start = this.keys[index - 1]!;
    }
  }

  /** Goes on to the first span that ends after `point`, without visiting what lies between. */
  seek(point: number): void {
    if (point >= this.leafEnd) this.findLeaf(point);
    const index = countBelow(this.keys, point + 1);
    this.moveTo(closesRange(index) === this.walksRanges ? index : index + 1);
  }

  private nextLeaf(): void {
    const { parent, leafEnd } = this;
    if (parent && leafEnd < endOf(parent)) {
      const slot = ++this.slot;
      this.enter(parent.children![slot]!.keys, leafEnd, parent.keys[slot]!);
    } else this.findLeaf(leafEnd);
  }

  /** Goes down from the root to the first leaf that ends after `point`. */
  private findLeaf(point: number): void {
    let node = this.root;
    let gapStart = BEFORE;
    let end = endOf(node);
    if (point >= end) {
      this.enter(PAST_THE_END, end, BEYOND);
      return;
    }
    while (node.children) {
      const slot = countBelow(node.keys, point + 1, gapStart, end);
      if (slot > 0) gapStart = node.keys[slot - 1]!;
      end = node.keys[slot]!;
      this.parent = node;
      this.slot = slot;
      node = node.children[slot]!;
    }
    this.enter(node.keys, gapStart, end);
  }

  /** Goes to the first span of a leaf. Its end comes from the branch, which saves waiting for the leaf's last key. */
  private enter(keys: readonly number[], gapStart: number, leafEnd: number): void {
    this.keys = keys;
    this.leafEnd = leafEnd;
    this.index = this.walksRanges ? 1 : 0;
    this.start = this.walksRanges ? keys[0]! : gapStart;
  }
}

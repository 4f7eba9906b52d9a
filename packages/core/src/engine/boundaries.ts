import { ALONE, doubles, endOf, flatten, newOwner, Node, NODE_SIZE } from './node.js';
import { balance, ownChild, paint } from './paint.js';

/** Counts the edits of all sets, so that an iterator knows when to look again and no set has a count of its own. */
export let edits = 0;

/** What a set of more than one leaf keeps. */
interface Large {
  readonly root: Node;
  /**
   * The last leaf, while ranges come in ascending order. They go straight into its keys, and the totals above it wait
   * until the root is next needed.
   */
  tail: Node | undefined;
}

/** Holds a set's root, in fields that are alike for equal sets. It trusts its arguments. */
export class Boundaries {
  /** The covered length. */
  declare length: number;
  declare private leaf: Node | undefined;
  /**
   * How a tree is cut depends on its history, so deep equality and `structuredClone` are shown a plain list instead.
   * The tree is in a closure, which a deep freeze or a deep proxy does not reach either.
   */
  declare private large: { readonly open: () => Large } | undefined;

  constructor(root = new Node(doubles(), ALONE)) {
    this.length = root.length;
    this.root = root;
  }

  /** Vue leaves alone what has a tag. The set that holds this tells it of changes. */
  get [Symbol.toStringTag](): string {
    return 'Tree';
  }

  get root(): Node {
    return this.leaf ?? settle(this.large!.open());
  }

  private set root(root: Node) {
    this.leaf = this.large = undefined;
    if (2 * root.rangeCount > NODE_SIZE) {
      const large: Large = { root, tail: undefined };
      this.large = Object.defineProperties({} as { open: () => Large }, {
        open: { value: () => large },
        keys: LIST,
      });
    } else this.leaf = root.owner === ALONE ? root : new Node(flatten(root), ALONE);
  }

  /** Makes `[start, end)` covered or uncovered, and returns the length that changed. */
  paint(start: number, end: number, covered: boolean): number {
    if (start === end) return 0;
    edits++;
    const large = this.large?.open();
    const tail = large?.tail;
    if (tail && covered && start > endOf(tail) && tail.keys.length < NODE_SIZE) {
      tail.keys.push(start, end);
      this.length += end - start;
      return end - start;
    }
    let { root } = this;
    const { length, keys } = root;
    const appends = large && start > endOf(root);
    paint(root, start, end, covered);
    if (keys.length > NODE_SIZE) {
      this.root = root = new Node(doubles(), (root.owner ||= newOwner()), [root]);
      balance(root, 0, end);
    } else if (large && (keys.length < 2 || 2 * root.rangeCount <= NODE_SIZE)) {
      while (root.children?.length === 1) root = ownChild(root, 0);
      this.root = root;
    } else if (appends) {
      for (let node = root; node.children;) large.tail = node = ownChild(node, node.keys.length - 1);
    }
    return Math.abs((this.length = root.length) - length);
  }
}

const LIST: PropertyDescriptor = {
  enumerable: true,
  get(this: { open: () => Large }): number[] {
    return flatten(settle(this.open()));
  },
};

/** Painting the last range again brings the totals up to date. */
function settle(large: Large): Node {
  const { root, tail } = large;
  if (tail) {
    large.tail = undefined;
    const end = endOf(tail);
    if (end > endOf(root)) paint(root, end - 1, end, true);
  }
  return root;
}

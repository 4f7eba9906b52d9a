import { branchOf, emptyKeys, endOf, Node, NODE_SIZE, type Owner } from './node.js';
import { append, balance, paint } from './paint.js';

/** The state of one set. It trusts its arguments. */
export class Tree {
  declare root: Node;
  /** Counts the edits, so that an iterator knows when to look again. */
  edits = 0;
  private owner: Owner = {};

  constructor(root?: Node) {
    this.root = root ?? new Node(emptyKeys(), this.owner);
  }

  /** A tree that shares every node with this one. Neither owns any of them afterwards. */
  clone(): Tree {
    this.owner = {};
    return new Tree(this.root);
  }

  /** Takes the contents of `result`, which must not be used again. */
  become(result: Tree): void {
    this.edits++;
    this.root = result.root;
    this.owner = result.owner;
  }

  /** Makes `[start, end)` covered or uncovered, and returns the length that changed. */
  paint(start: number, end: number, covered: boolean): number {
    if (start === end) return 0;
    this.edits++;
    const root = this.ownRoot();
    const { length } = root;
    if (covered && start > endOf(root) && append(root, start, end)) return end - start;
    paint(root, start, end, covered);
    if (root.keys.length > NODE_SIZE) {
      this.root = branchOf([root], this.owner);
      balance(this.root, 0, end);
    } else if (root.children && root.keys.length < 2) this.dropLevels();
    return Math.abs(this.root.length - length);
  }

  /** The root, copied first if another tree may share it. The copy has no spare room, as most sets stay small. */
  private ownRoot(): Node {
    const { root, owner } = this;
    if (root.owner !== owner) this.root = new Node(root.keys.slice(), owner, root.children?.slice());
    return this.root;
  }

  /** Takes away the branches at the top that have one child or none. */
  private dropLevels(): void {
    while (this.root.children && this.root.children.length < 2)
      this.root = this.root.children[0] ?? new Node(emptyKeys(), this.owner);
  }
}

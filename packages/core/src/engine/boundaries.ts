import { Branch } from './branch.js';
import { doubles, Leaf } from './leaf.js';
import { NODE_SIZE, splitPoint, type Node } from './node.js';

/** The engine behind both PageSet and RangeSet; node.ts states its invariant. It trusts its arguments. */
export class Boundaries {
  /** Changes with every edit, so that an iterator knows when to look again. */
  version = 0;

  /** Ranges added past the end of a large set wait here until they fill a leaf, or until anything else is asked. */
  private waiting: number[] | undefined;
  private waitingSize = 0;
  /** The last boundary of a set that is large enough for that. */
  private appendsAfter = Infinity;

  constructor(private tree: Node = new Leaf(doubles(), 0)) {}

  get root(): Node {
    if (this.waitingSize > 0) this.settle();
    return this.tree;
  }

  /** Makes `[start, end)` covered or uncovered, and returns the length that changed. */
  paint(start: number, end: number, covered: boolean): number {
    if (start === end) return 0;
    this.version++;
    if (covered && start > this.appendsAfter) {
      this.append(start, end);
      return end - start;
    }
    const { length } = this.root;
    this.tree.paint(start, end, covered);
    this.reroot(end);
    return Math.abs(this.tree.length - length);
  }

  leaves(): Leaf[] {
    const leaves: Leaf[] = [];
    const visit = (node: Node): void => {
      if (node instanceof Branch) node.children.forEach(visit);
      else if (node instanceof Leaf && node.size > 0) leaves.push(node);
    };
    visit(this.root);
    return leaves;
  }

  clear(): void {
    this.paint(0, Number.MAX_SAFE_INTEGER, false);
  }

  clone(): Boundaries {
    return new Boundaries(this.root.clone());
  }

  private append(start: number, end: number): void {
    const waiting = (this.waiting ??= doubles());
    waiting[this.waitingSize++] = start;
    waiting[this.waitingSize++] = this.appendsAfter = end;
    if (this.waitingSize < NODE_SIZE || !(this.tree instanceof Branch)) return;
    this.tree.append(new Leaf(waiting.slice(), NODE_SIZE));
    this.waitingSize = 0;
    this.reroot(end);
  }

  private settle(): void {
    const waiting = this.waiting!;
    for (let i = 0; i < this.waitingSize; i += 2) {
      this.tree.paint(waiting[i]!, waiting[i + 1]!, true);
      this.reroot(waiting[i + 1]!);
    }
    this.waitingSize = 0;
  }

  /** Grows or shrinks the tree by a level where an edit calls for it. */
  private reroot(editEnd: number): void {
    const { tree } = this;
    if (tree.size > NODE_SIZE) this.tree = new Branch([tree, tree.split(splitPoint(tree, editEnd))]);
    while (this.tree.size < 2 && this.tree instanceof Branch)
      this.tree = this.tree.children[0] ?? new Leaf(doubles(), 0);
    this.appendsAfter = this.tree.rangeCount >= NODE_SIZE ? this.tree.end : Infinity;
  }
}

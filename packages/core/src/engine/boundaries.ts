import { Branch } from './branch.js';
import { doubles, Leaf } from './leaf.js';
import { NODE_SIZE, splitPoint, type Node } from './node.js';

/** The engine behind both PageSet and RangeSet; node.ts states its invariant. It trusts its arguments. */
export class Boundaries {
  /** Changes with every edit, so that an iterator knows when to look again. */
  version = 0;

  constructor(public root: Node = new Leaf(doubles(), 0)) {}

  /** Makes `[start, end)` covered or uncovered, and returns the length that changed. */
  paint(start: number, end: number, covered: boolean): number {
    if (start === end) return 0;
    let { root } = this;
    const { length } = root;
    root.paint(start, end, covered);
    if (root.size > NODE_SIZE) root = new Branch([root, root.split(splitPoint(root, end))]);
    while (root.size < 2 && root instanceof Branch) root = root.children[0] ?? new Leaf(doubles(), 0);
    this.root = root;
    this.version++;
    return Math.abs(root.length - length);
  }

  has(point: number): boolean {
    let node = this.root;
    while (node instanceof Branch) node = node.children[node.indexOf(point + 1)]!;
    return node instanceof Leaf && node.has(point);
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
}

import { doubles } from './leaf.js';
import { countBelow, NODE_SIZE, splitPoint, type HalfOpenRange, type Node } from './node.js';

/** A node smaller than this joins a neighbour. It is well under half, so that a split is not undone by the next edit. */
const MIN_SIZE = NODE_SIZE / 4;

/** An inner node. Its totals make `pointAt` and `lengthBefore` logarithmic, also between edits. */
export class Branch implements Node {
  length = 0;
  rangeCount = 0;
  /** Each child's last boundary, side by side for the search. */
  readonly ends: number[] = doubles();

  constructor(readonly children: Node[]) {
    this.recount();
  }

  get size(): number {
    return this.children.length;
  }

  get end(): number {
    return this.ends[this.size - 1]!;
  }

  /** The first child that ends at or after `point`, or else the last one. */
  indexOf(point: number): number {
    return countBelow(this.ends, this.children.length - 1, point);
  }

  paint(start: number, end: number, covered: boolean): void {
    const index = this.indexOf(start);
    if (end > this.ends[index]! && index < this.size - 1) {
      this.paintAcross(index, start, end, covered);
      return;
    }
    const child = this.children[index]!;
    const { length, rangeCount } = child;
    child.paint(start, end, covered);
    this.length += child.length - length;
    this.rangeCount += child.rangeCount - rangeCount;
    const { size } = child;
    if (size > NODE_SIZE || (size < MIN_SIZE && child.rangeCount < rangeCount)) {
      this.balance(index, end);
      this.recount();
    } else {
      this.ends[index] = child.end;
    }
  }

  /** Adds a leaf that lies wholly after this node's end. */
  append(leaf: Node): void {
    const { children } = this;
    const last = children.at(-1);
    if (last instanceof Branch) last.append(leaf);
    else children.push(leaf);
    this.length += leaf.length;
    this.rangeCount += leaf.rangeCount;
    this.ends[children.length - 1] = leaf.end;
    if (last!.size > NODE_SIZE) {
      this.balance(children.length - 1, leaf.end);
      this.recount();
    }
  }

  has(point: number, min = 0): boolean {
    const { ends } = this;
    const index = this.indexOf(point + 1);
    return this.children[index]!.has(point, index > 0 ? ends[index - 1] : min, ends[index]);
  }

  rangeAfter(point: number): HalfOpenRange | undefined {
    return this.children[this.indexOf(point + 1)]!.rangeAfter(point);
  }

  rangeBefore(point: number): HalfOpenRange | undefined {
    const index = this.indexOf(point);
    return this.children[index]!.rangeBefore(point) ?? this.children[index - 1]?.rangeBefore(point);
  }

  rangeAt(index: number): HalfOpenRange {
    for (let i = 0; ; i++) {
      const child = this.children[i]!;
      if (index < child.rangeCount) return child.rangeAt(index);
      index -= child.rangeCount;
    }
  }

  pointAt(offset: number): number {
    for (let i = 0; ; i++) {
      const child = this.children[i]!;
      if (offset < child.length) return child.pointAt(offset);
      offset -= child.length;
    }
  }

  lengthBefore(point: number): number {
    const index = this.indexOf(point);
    let length = this.children[index]!.lengthBefore(point);
    for (let i = 0; i < index; i++) length += this.children[i]!.length;
    return length;
  }

  split(index: number): Branch {
    const next = new Branch(this.children.splice(index));
    this.recount();
    return next;
  }

  join(next: Branch): void {
    this.children.push(...next.children);
    this.recount();
  }

  clone(): Branch {
    return new Branch(this.children.map((child) => child.clone()));
  }

  /**
   * An edit that reaches past the child at `low`. That child takes all of it, and the others give up their share:
   *
   *     children   [-- --] [-- --] [-- ---- --]
   *     edit            [================)
   *     result     [-- --------------------] [--]
   */
  private paintAcross(low: number, start: number, end: number, covered: boolean): void {
    const high = this.indexOf(end);
    const last = this.children[high]!;
    const touched = last.rangeAfter(end);
    const reach = covered && touched && touched.start <= end ? touched.end : end;
    last.paint(start, reach, false);
    this.children[low]!.paint(start, reach, covered);
    const kept = [this.children[low]!, last].filter((child) => child.size > 0);
    this.children.splice(low, high - low + 1, ...kept);
    for (let i = low + kept.length - 1; i >= low; i--) this.balance(i, end);
    this.recount();
  }

  /** Drops the child at `index` if it is empty, joins it to a neighbour if it is small, and splits what is overfull. */
  private balance(index: number, editEnd: number): void {
    const { children } = this;
    const size = children[index]?.size;
    if (size === undefined) return;
    if (size === 0) {
      children.splice(index, 1);
      return;
    }
    if (size < MIN_SIZE && children.length > 1) {
      index = Math.max(index - 1, 0);
      children[index]!.join(children.splice(index + 1, 1)[0]!);
    }
    const child = children[index]!;
    if (child.size > NODE_SIZE) children.splice(index + 1, 0, child.split(splitPoint(child, editEnd)));
  }

  private recount(): void {
    let length = 0;
    let rangeCount = 0;
    this.children.forEach((child, i) => {
      length += child.length;
      rangeCount += child.rangeCount;
      this.ends[i] = child.end;
    });
    this.length = length;
    this.rangeCount = rangeCount;
  }
}

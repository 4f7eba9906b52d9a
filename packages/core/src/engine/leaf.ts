import { countBelow, countBelowWithin, type HalfOpenRange, type Node } from './node.js';

/** An array that holds doubles from the start, so that every leaf has one shape in the JavaScript engine. */
export function doubles(): number[] {
  return [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
}

/** A stretch of the boundary list. A small set is one leaf: a plain array. */
export class Leaf implements Node {
  length = 0;

  /** Only the first `size` entries of `bounds` count. The rest is room to grow. */
  constructor(
    readonly bounds: number[],
    public size: number,
  ) {
    let length = 0;
    for (let i = 0; i < size; i += 2) length += bounds[i + 1]! - bounds[i]!;
    this.length = length;
  }

  get rangeCount(): number {
    return this.size >> 1;
  }

  get end(): number {
    return this.bounds[this.size - 1]!;
  }

  paint(start: number, end: number, covered: boolean): void {
    const { bounds, size } = this;
    // The boundaries from `low` up to `high` lie within the edit, and go.
    const low = countBelow(bounds, size, start);
    let high = low;
    let edge = start;
    let wasCovered = 0;
    for (; high < size && bounds[high]! <= end; high++) {
      wasCovered += (high & 1) * (bounds[high]! - edge);
      edge = bounds[high]!;
    }
    wasCovered += (high & 1) * (end - edge);
    this.length += (covered ? end - start : 0) - wasCovered;

    // An odd position is inside a range. Each end of the edit is a boundary where its surroundings differ from it.
    const opens = (low & 1) ^ Number(covered);
    const closes = (high & 1) ^ Number(covered);
    const shift = low + opens + closes - high;
    if (shift > 0) {
      if (size + shift > bounds.length) bounds.push(0, 0);
      for (let i = size - 1; i >= high; i--) bounds[i + shift] = bounds[i]!;
    } else if (shift < 0) {
      for (let i = high; i < size; i++) bounds[i + shift] = bounds[i]!;
    }
    if (opens) bounds[low] = start;
    if (closes) bounds[low + opens] = end;
    this.size = size + shift;
  }

  has(point: number, min = 0, max = 0): boolean {
    return (countBelowWithin(this.bounds, this.size, point + 1, min, max) & 1) === 1;
  }

  rangeAfter(point: number): HalfOpenRange | undefined {
    const index = countBelow(this.bounds, this.size, point + 1);
    return index < this.size ? this.rangeAt(index >> 1) : undefined;
  }

  rangeBefore(point: number): HalfOpenRange | undefined {
    const index = countBelow(this.bounds, this.size, point);
    return index > 0 ? this.rangeAt((index - 1) >> 1) : undefined;
  }

  rangeAt(index: number): HalfOpenRange {
    return { start: this.bounds[2 * index]!, end: this.bounds[2 * index + 1]! };
  }

  pointAt(offset: number): number {
    const { bounds } = this;
    for (let i = 0; ; i += 2) {
      const length = bounds[i + 1]! - bounds[i]!;
      if (offset < length) return bounds[i]! + offset;
      offset -= length;
    }
  }

  lengthBefore(point: number): number {
    const { bounds, size } = this;
    let length = 0;
    for (let i = 0; i < size && bounds[i]! < point; i += 2)
      length += Math.min(bounds[i + 1]!, point) - bounds[i]!;
    return length;
  }

  split(index: number): Leaf {
    // A whole copy gives the new leaf all the room it will need, and no more.
    const bounds = this.bounds.slice();
    for (let i = index; i < this.size; i++) bounds[i - index] = bounds[i]!;
    const next = new Leaf(bounds, this.size - index);
    this.size = index;
    this.length -= next.length;
    return next;
  }

  join(next: Leaf): void {
    for (let i = 0; i < next.size; i++) this.bounds[this.size++] = next.bounds[i]!;
    this.length += next.length;
  }

  clone(): Leaf {
    return new Leaf(this.bounds.slice(), this.size);
  }
}

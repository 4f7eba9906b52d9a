import type { Run } from './run.js';

/** A run, and the span of the item that it came from. Runs of one item stand together and have the same `start`. */
export interface ItemRun extends Run {
  readonly start: number;
  readonly end: number;
  readonly removes: boolean;
}

const BLOCK_SIZE = 1024;
const FIELDS = 6;

/** A list of runs. A spec can have millions of items, so each full block of them is packed into integers. */
export class Runs implements Iterable<ItemRun> {
  size = 0;
  /** The pages of all runs together. */
  pages = 0;
  /** Every run adds pages, at least one, so nothing is left to combine. */
  isPlain = true;
  readonly #packed: Int32Array[] = [];
  /** Those after the last full block. */
  #loose: ItemRun[] = [];

  add(first: number, count: number, step: number, start: number, end: number, removes: boolean): void {
    if (this.#loose.length === BLOCK_SIZE) this.#pack();
    this.#loose.push({ first, count, step, start, end, removes });
    this.size++;
    this.pages += count;
    if (removes || count === 0) this.isPlain = false;
  }

  /** Adds the pages of `run` as part of the same item as `origin`, unless there are none. */
  addPart({ first, count, step }: Run, { start, end, removes }: ItemRun): void {
    if (count > 0) this.add(first, count, step, start, end, removes);
  }

  get(index: number): ItemRun {
    const place = index % BLOCK_SIZE;
    const number = (index - place) / BLOCK_SIZE;
    if (number === this.#packed.length) return this.#loose[place]!;
    const block = this.#packed[number]!;
    const at = place * FIELDS;
    return {
      first: block[at]!,
      count: block[at + 1]!,
      step: block[at + 2]!,
      start: block[at + 3]!,
      end: block[at + 4]!,
      removes: block[at + 5] === 1,
    };
  }

  *slice(from: number, to: number): Generator<ItemRun> {
    for (let index = from; index < to; index++) yield this.get(index);
  }

  [Symbol.iterator](): Generator<ItemRun> {
    return this.slice(0, this.size);
  }

  #pack(): void {
    const block = new Int32Array(BLOCK_SIZE * FIELDS);
    let at = 0;
    for (const { first, count, step, start, end, removes } of this.#loose) {
      block[at++] = first;
      block[at++] = count;
      block[at++] = step;
      block[at++] = start;
      block[at++] = end;
      block[at++] = Number(removes);
    }
    this.#packed.push(block);
    this.#loose = [];
  }
}

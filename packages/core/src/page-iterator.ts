import type { Boundaries } from './engine/boundaries.js';

/** Walks a PageSet's pages up or down. It asks the engine once a range, and again after any edit. */
export class PageIterator implements IterableIterator<number> {
  readonly #bounds: Boundaries;
  readonly #step: 1 | -1;
  /** The last page given. */
  #page: number;
  /** Where the current range ends, in the direction of travel. */
  #stop: number;
  #version = -1;
  #done = false;

  constructor(bounds: Boundaries, step: 1 | -1) {
    this.#bounds = bounds;
    this.#step = step;
    this.#page = this.#stop = step > 0 ? 0 : 2 ** 53;
  }

  next(): IteratorResult<number, undefined> {
    if (this.#page !== this.#stop && this.#version === this.#bounds.version) this.#page += this.#step;
    else this.#done ||= !this.#seek();
    return { done: this.#done, value: this.#done ? undefined : this.#page } as IteratorResult<
      number,
      undefined
    >;
  }

  [Symbol.iterator](): this {
    return this;
  }

  #seek(): boolean {
    const { root, version } = this.#bounds;
    const page = this.#page;
    const forward = this.#step > 0;
    const range = forward ? root.rangeAfter(page) : root.rangeBefore(page - 1);
    if (!range) return false;
    this.#page = forward ? Math.max(range.start, page) + 1 : Math.min(range.end, page - 1);
    this.#stop = forward ? range.end : range.start + 1;
    this.#version = version;
    return true;
  }
}

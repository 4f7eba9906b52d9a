import { edits } from './engine/boundaries.js';
import { BEYOND } from './engine/node.js';
import { spanAt } from './engine/search.js';
import { rootOf, type Holder } from './holder.js';

/** Walks a PageSet's pages up or down. It asks the engine once a range and once a gap, and again after any edit. */
export class PageIterator implements IterableIterator<number> {
  readonly #set: Holder;
  readonly #step: 1 | -1;
  /** The last page given. */
  #page: number;
  /** Where the current range ends, in the direction of travel. */
  #stop = 0;
  #edits = -1;
  #done = false;

  constructor(set: Holder, step: 1 | -1) {
    this.#set = set;
    this.#step = step;
    this.#page = step > 0 ? 0 : BEYOND;
  }

  next(): IteratorResult<number, undefined> {
    if (this.#page !== this.#stop && this.#edits === edits) this.#page += this.#step;
    else this.#done ||= !this.#seek();
    const done = this.#done;
    return { done, value: done ? undefined : this.#page } as IteratorResult<number, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  #seek(): boolean {
    const step = this.#step;
    this.#edits = edits;
    for (let page = this.#page + step; page > 0 && page < BEYOND;) {
      const { start, end, covered } = spanAt(rootOf(this.#set), page - 1);
      this.#page = page;
      this.#stop = step > 0 ? end : start + 1;
      if (covered) return true;
      page = this.#stop + step;
    }
    return false;
  }
}

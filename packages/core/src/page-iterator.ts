import { edits } from './engine/boundaries.js';
import { BEYOND } from './engine/node.js';
import { spanAt } from './engine/search.js';
import { rootOf, type Holder } from './holder.js';

/** Walks a PageSet's pages up or down. It asks the engine once a leaf, and again after any edit. */
export class PageIterator implements IterableIterator<number> {
  readonly #set: Holder;
  readonly #step: 1 | -1;
  /** The last page given. */
  #page: number;
  /** Where the current range ends, in the direction of travel. */
  #stop = 0;
  /** The keys of the range's leaf, and where among them it ends. */
  #keys!: readonly number[];
  #index = 0;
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
    const page = this.#page + step;
    let keys = this.#keys;
    let index = this.#index + 2 * step;
    if (this.#edits !== edits || index < 0 || index >= keys.length) {
      let span = spanAt(rootOf(this.#set), page - 1);
      if (!span.covered) span = spanAt(rootOf(this.#set), step > 0 ? span.end : span.start - 1);
      if (!span.covered) return false;
      this.#keys = keys = span.keys;
      this.#edits = edits;
      index = span.index;
    }
    const first = keys[index - 1]! + 1;
    const last = keys[index]!;
    this.#index = index;
    this.#page = step > 0 ? Math.max(page, first) : Math.min(page, last);
    this.#stop = step > 0 ? last : first;
    return true;
  }
}

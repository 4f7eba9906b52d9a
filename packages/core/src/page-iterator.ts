import { BEYOND } from './engine/node.js';
import { spanAt } from './engine/search.js';
import type { Tree } from './engine/tree.js';

/** Walks a PageSet's pages up or down. It searches the tree once a leaf, and again after any edit. */
export class PageIterator implements IterableIterator<number> {
  readonly #tree: Tree;
  readonly #step: 1 | -1;
  /** The last page given. */
  #page: number;
  /** Where the current range ends, in the direction of travel. */
  #stop: number;
  /** The keys of the range's leaf, and where among them it ends. */
  #keys: readonly number[] = [];
  #index = 0;
  /** The tree's count of edits when those were looked up. */
  #edits: number;
  #done = false;

  constructor(tree: Tree, step: 1 | -1) {
    this.#tree = tree;
    this.#step = step;
    this.#page = this.#stop = step > 0 ? 0 : BEYOND;
    this.#edits = tree.edits;
  }

  next(): IteratorResult<number, undefined> {
    if (this.#page !== this.#stop && this.#edits === this.#tree.edits) this.#page += this.#step;
    else this.#done ||= !this.#enterNextRange();
    const done = this.#done;
    // One object literal, which the optimiser can then remove.
    return { done, value: done ? undefined : this.#page } as IteratorResult<number, undefined>;
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Returns false if no page is left. */
  #enterNextRange(): boolean {
    const { root, edits } = this.#tree;
    const step = this.#step;
    const page = this.#page + step;
    let keys = this.#keys;
    let index = this.#index + 2 * step;
    if (this.#edits !== edits || index < 0 || index >= keys.length) {
      let span = spanAt(root, page - 1);
      if (!span.covered) span = spanAt(root, step > 0 ? span.end : span.start - 1);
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

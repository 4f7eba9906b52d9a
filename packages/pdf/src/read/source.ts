// Invariant: nothing changes a source's objects. A write makes copies, which is why writes are independent.
import { attempt, damaged } from '../errors.js';
import type { Dict, Stream } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import type { ObjectStore } from './object-store.js';
import { Reader } from './reader.js';

/** An open document. */
export class Source extends Reader {
  readonly store: ObjectStore;
  readonly trailer: Dict;
  readonly catalog: Dict;
  /** From the header, such as `1.7`. */
  readonly version: string;
  readonly #budget: Budget;

  constructor(store: ObjectStore, trailer: Dict, version: string, budget: Budget) {
    super(store.resolve);
    this.store = store;
    this.trailer = trailer;
    this.version = version;
    this.#budget = budget;
    const catalog = this.dict(trailer, 'Root');
    if (!catalog || !this.dict(catalog, 'Pages')) throw damaged('its list of pages is missing');
    this.catalog = catalog;
  }

  /** A stream's plain bytes, or undefined if they cannot be decoded. */
  decode(stream: Stream): Uint8Array | undefined {
    return attempt(() => decodeStream(this, stream, this.#budget));
  }
}

/** Makes `build` run once for each document. The indexes that keep later writes cheap are made this way. */
export function oncePerSource<T>(build: (source: Source) => T): (source: Source) => T {
  const built = new WeakMap<Source, T>();
  return (source) => {
    if (!built.has(source)) built.set(source, build(source));
    return built.get(source) as T;
  };
}

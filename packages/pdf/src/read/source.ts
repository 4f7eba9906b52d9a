// Invariant: nothing changes a source's objects. A write makes copies, which is why writes are independent.
import { attempt, damaged } from '../errors.js';
import { Dict, type Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import { Losses } from './losses.js';
import type { ObjectStore } from './object-store.js';
import { entryOf, Reader } from './reader.js';

/** What the two ends of a file say. */
export interface Envelope {
  /** Such as `1.7`. */
  readonly version: string;
  readonly isTruncated: boolean;
  /** The numbers of the objects whose latest version went with the cut. */
  readonly outdated?: ReadonlySet<number | undefined>;
}

/** An open document. Its getters note each loss that they meet. Those of its store do not. */
export class Source extends Reader {
  readonly store: ObjectStore;
  readonly trailer: Dict;
  readonly catalog: Dict;
  readonly envelope: Envelope;
  readonly losses = new Losses();
  readonly #budget: Budget;
  readonly #indexes = new Map<unknown, () => unknown>();

  constructor(store: ObjectStore, trailer: Dict, envelope: Envelope, budget: Budget) {
    super();
    this.store = store;
    this.trailer = trailer;
    this.envelope = envelope;
    this.#budget = budget;
    const catalog = this.dict(trailer, 'Root');
    if (!catalog || !this.dict(catalog, 'Pages')) throw damaged('its list of pages is missing');
    this.catalog = catalog;
  }

  override resolve(value: Value | undefined): Value | undefined {
    const object = this.store.resolve(value);
    if (!object && this.store.fateOf(value) === 'lost') this.losses.note();
    return object;
  }

  /** Resolves something that a page is drawn with. That is a loss also if the file never had it, or deleted it. */
  require(value: Value | undefined): Value | undefined {
    const object = this.store.resolve(value);
    if (!object && this.store.fateOf(value) !== 'null') this.losses.note();
    return object;
  }

  /** The dictionary under `key`, which a page is drawn with. */
  requireDict(holder: Value | undefined, key: string): Dict | undefined {
    const value = this.require(entryOf(holder, key));
    return value instanceof Dict ? value : undefined;
  }

  /** A stream's plain bytes, or undefined if they cannot be decoded. */
  decode(stream: Stream): Uint8Array | undefined {
    return attempt(() => decodeStream(this.store, stream, this.#budget));
  }

  /** What `build` gave when it was first asked for. */
  index<T>(build: (source: Source) => T): T {
    let built = this.#indexes.get(build);
    if (!built) {
      built = this.losses.remember(() => build(this));
      this.#indexes.set(build, built);
    }
    return built() as T;
  }
}

/** Makes `build` run once for each document. The indexes that keep later writes cheap are made this way. */
export function oncePerSource<T>(build: (source: Source) => T): (source: Source) => T {
  return (source) => source.index(build);
}

// Invariant: nothing changes a source's objects. A write makes copies, which is why writes are independent.
import { PDFName, type PDFObject } from '@cantoo/pdf-lib';
import { attempt, damaged } from '../errors.js';
import { type AnyString, isString } from '../objects.js';
import { Dict, List, Numeric, Stream } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import type { Resolve } from './object-parser.js';
import type { ObjectStore } from './object-store.js';

/** Whatever might have entries: a dictionary, a stream, or a value of the wrong type, which has none. */
type Holder = PDFObject | undefined;

/** An open document. Its getters follow references, and take a value of the wrong type as missing. */
export class Source {
  readonly store: ObjectStore;
  readonly resolve: Resolve;
  readonly trailer: Dict;
  readonly catalog: Dict;
  /** From the header, such as `1.7`. */
  readonly version: string;
  readonly #budget: Budget;

  constructor(store: ObjectStore, trailer: Dict, version: string, budget: Budget) {
    this.store = store;
    this.resolve = store.resolve;
    this.trailer = trailer;
    this.version = version;
    this.#budget = budget;
    const catalog = this.dict(trailer, 'Root');
    if (!catalog || !this.dict(catalog, 'Pages')) throw damaged('its list of pages is missing');
    this.catalog = catalog;
  }

  get(holder: Holder, key: string): PDFObject | undefined {
    const dict = holder instanceof Stream ? holder.dict : holder;
    return dict instanceof Dict ? this.resolve(dict.get(PDFName.of(key))) : undefined;
  }

  dict(holder: Holder, key: string): Dict | undefined {
    const value = this.get(holder, key);
    return value instanceof Dict ? value : undefined;
  }

  /** A name without its slash. */
  name(holder: Holder, key: string): string | undefined {
    const value = this.get(holder, key);
    return value instanceof PDFName ? value.asString().slice(1) : undefined;
  }

  number(holder: Holder, key: string): number | undefined {
    const value = this.get(holder, key);
    return value instanceof Numeric ? value.value : undefined;
  }

  string(holder: Holder, key: string): AnyString | undefined {
    const value = this.get(holder, key);
    return isString(value) ? value : undefined;
  }

  /** An array's items without its nulls. A single value counts as a list of one, as PDF often allows. */
  list(holder: Holder, key: string): PDFObject[] {
    const value = this.get(holder, key);
    if (value instanceof List) return this.items(value);
    return value ? [value] : [];
  }

  dicts(holder: Holder, key: string): Dict[] {
    return this.list(holder, key).filter((item) => item instanceof Dict);
  }

  /** The items of an array or the values of a dictionary, without nulls. */
  items(container: List | Dict | undefined): PDFObject[] {
    const items = container instanceof List ? container.items : (container?.values() ?? []);
    return items.map(this.resolve).filter((item) => item !== undefined);
  }

  /** A stream's plain bytes, or undefined if they cannot be decoded. */
  decode(stream: Stream): Uint8Array | undefined {
    return attempt(() => decodeStream(stream, this.resolve, this.#budget));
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

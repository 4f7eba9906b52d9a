// Invariant: nothing changes a source's objects. A write makes copies, which is why writes are independent.
import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject, PDFRawStream } from '@cantoo/pdf-lib';
import { attempt, damaged } from '../errors.js';
import { type AnyString, isString } from '../objects.js';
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
  readonly trailer: PDFDict;
  readonly catalog: PDFDict;
  /** From the header, such as `1.7`. */
  readonly version: string;
  readonly #budget: Budget;

  constructor(store: ObjectStore, trailer: PDFDict, version: string, budget: Budget) {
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
    const dict = holder instanceof PDFRawStream ? holder.dict : holder;
    return dict instanceof PDFDict ? this.resolve(dict.get(PDFName.of(key))) : undefined;
  }

  dict(holder: Holder, key: string): PDFDict | undefined {
    const value = this.get(holder, key);
    return value instanceof PDFDict ? value : undefined;
  }

  /** A name without its slash. */
  name(holder: Holder, key: string): string | undefined {
    const value = this.get(holder, key);
    return value instanceof PDFName ? value.asString().slice(1) : undefined;
  }

  number(holder: Holder, key: string): number | undefined {
    const value = this.get(holder, key);
    return value instanceof PDFNumber ? value.asNumber() : undefined;
  }

  string(holder: Holder, key: string): AnyString | undefined {
    const value = this.get(holder, key);
    return isString(value) ? value : undefined;
  }

  /** An array's items without its nulls. A single value counts as a list of one, as PDF often allows. */
  list(holder: Holder, key: string): PDFObject[] {
    const value = this.get(holder, key);
    if (value instanceof PDFArray) return this.items(value);
    return value ? [value] : [];
  }

  dicts(holder: Holder, key: string): PDFDict[] {
    return this.list(holder, key).filter((item) => item instanceof PDFDict);
  }

  /** The items of an array or the values of a dictionary, without nulls. */
  items(container: PDFArray | PDFDict | undefined): PDFObject[] {
    const items = container instanceof PDFArray ? container.asArray() : (container?.values() ?? []);
    return items.map(this.resolve).filter((item) => item !== undefined);
  }

  /** A stream's plain bytes, or undefined if they cannot be decoded. */
  decode(stream: PDFRawStream): Uint8Array | undefined {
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

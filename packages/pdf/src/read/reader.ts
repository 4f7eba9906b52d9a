import { ByteString, Dict, List, Name, Numeric, Reference, Stream, type Value } from '../values.js';

/** Whatever might have entries: a dictionary, a stream, or a value of the wrong type, which has none. */
type Holder = Value | undefined;

/** An entry as it stands, which may be a reference. */
export function entryOf(holder: Holder, key: string): Value | undefined {
  if (holder instanceof Dict) return holder.get(key);
  return holder instanceof Stream ? holder.dict.get(key) : undefined;
}

/** Getters that take a value of the wrong type as missing. This one follows no reference; its subclasses do. */
export class Reader {
  /** Gives undefined for null, and for an object that is missing, deleted or unreadable. */
  resolve(value: Value | undefined): Value | undefined {
    return value instanceof Reference ? undefined : value;
  }

  get(holder: Holder, key: string): Value | undefined {
    const entry = entryOf(holder, key);
    return entry instanceof Reference ? this.resolve(entry) : entry;
  }

  dict(holder: Holder, key: string): Dict | undefined {
    const value = this.get(holder, key);
    return value instanceof Dict ? value : undefined;
  }

  /** A name without its slash. */
  name(holder: Holder, key: string): string | undefined {
    const value = this.get(holder, key);
    return value instanceof Name ? value.text : undefined;
  }

  number(holder: Holder, key: string): number | undefined {
    const value = this.get(holder, key);
    return value instanceof Numeric ? value.value : undefined;
  }

  string(holder: Holder, key: string): ByteString | undefined {
    const value = this.get(holder, key);
    return value instanceof ByteString ? value : undefined;
  }

  /** An array's items without its nulls. A single value counts as a list of one, as PDF often allows. */
  list(holder: Holder, key: string): Value[] {
    const value = this.get(holder, key);
    if (value instanceof List) return this.items(value);
    return value ? [value] : [];
  }

  dicts(holder: Holder, key: string): Dict[] {
    return this.list(holder, key).filter((item) => item instanceof Dict);
  }

  /** The items of an array or the values of a dictionary, without nulls. */
  items(container: List | Dict | undefined): Value[] {
    const items = container instanceof List ? container.items : (container?.values() ?? []);
    return items.map((item) => this.resolve(item)).filter((item) => item !== undefined);
  }
}

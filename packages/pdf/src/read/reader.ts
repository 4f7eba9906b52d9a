import { ByteString, Dict, List, Name, Numeric, Stream, type Value } from '../values.js';

/** Follows a reference. Anything else is its own value. */
export type Resolve = (object: Value | undefined) => Value | undefined;

/** Whatever might have entries: a dictionary, a stream, or a value of the wrong type, which has none. */
type Holder = Value | undefined;

/** Getters that follow references, and take a value of the wrong type as missing. */
export class Reader {
  readonly resolve: Resolve;

  constructor(resolve: Resolve) {
    this.resolve = resolve;
  }

  get(holder: Holder, key: string): Value | undefined {
    const dict = holder instanceof Stream ? holder.dict : holder;
    return dict instanceof Dict ? this.resolve(dict.get(key)) : undefined;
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
    return items.map(this.resolve).filter((item) => item !== undefined);
  }
}

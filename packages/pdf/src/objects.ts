// Shorthand for making objects.
import { Dict, List, Name, Numeric, type Value } from './values.js';

/** Values by key. A JavaScript string stands for a name, and undefined for no entry. */
export type Entries = Record<string, Value | readonly Value[] | number | string | undefined>;

export function newDict(entries: Entries = {}): Dict {
  return setEntries(new Dict(), entries);
}

/** A shallow copy with some entries changed or removed. */
export function copyDict(dict: Dict, changes: Entries = {}): Dict {
  return setEntries(dict.copy(), changes).copy();
}

/** Changes `dict`, which must not be the source's own. */
export function setEntries(dict: Dict, changes: Entries): Dict {
  for (const key in changes) {
    const value = changes[key];
    if (value === undefined) dict.delete(key);
    else dict.set(key, toObject(value));
  }
  return dict;
}

/** A shallow copy with just those of `keys` that it has. */
export function copyOnly(dict: Dict, keys: readonly string[]): Dict {
  return new Dict(dict.entries().flatMap((entry) => (keys.includes(entry[0]) ? entry : [])));
}

/** The items, or undefined for none, so that an empty list leaves no entry. */
export function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function toObject(value: NonNullable<Entries[string]>): Value {
  if (typeof value === 'number') return new Numeric(value);
  if (typeof value === 'string') return new Name(value);
  return Array.isArray(value) ? new List(value) : (value as Value);
}

// Shorthand for making objects.
import { PDFContext, PDFHexString, PDFName, type PDFObject, PDFString } from '@cantoo/pdf-lib';
import { Dict, List, Numeric } from './values.js';

/** pdf-lib wants a context for the containers that its filters and ciphers take. This one stays empty. */
export const CONTEXT: PDFContext = PDFContext.create();

export type AnyString = PDFString | PDFHexString;

/** Values by key. A JavaScript string stands for a name, and undefined for no entry. */
export type Entries = Record<string, PDFObject | readonly PDFObject[] | number | string | undefined>;

export function isString(object: PDFObject | undefined): object is AnyString {
  return object instanceof PDFString || object instanceof PDFHexString;
}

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
    if (value === undefined) dict.delete(PDFName.of(key));
    else dict.set(PDFName.of(key), toObject(value));
  }
  return dict;
}

/** The items, or undefined for none, so that an empty list leaves no entry. */
export function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function toObject(value: NonNullable<Entries[string]>): PDFObject {
  if (typeof value === 'number') return new Numeric(value);
  if (typeof value === 'string') return PDFName.of(value);
  return Array.isArray(value) ? new List(value) : (value as PDFObject);
}

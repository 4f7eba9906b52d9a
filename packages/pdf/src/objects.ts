// Shorthand for making pdf-lib's objects.
import {
  PDFArray,
  PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFString,
} from '@cantoo/pdf-lib';

/** pdf-lib wants a context for every container. This one stays empty: `Source` resolves references. */
export const CONTEXT: PDFContext = PDFContext.create();

export type AnyString = PDFString | PDFHexString;

/** Values by key. A JavaScript string stands for a name, and undefined for no entry. */
export type Entries = Record<string, PDFObject | readonly PDFObject[] | number | string | undefined>;

export function isString(object: PDFObject | undefined): object is AnyString {
  return object instanceof PDFString || object instanceof PDFHexString;
}

export function newArray(items: readonly PDFObject[]): PDFArray {
  const array = PDFArray.withContext(CONTEXT);
  for (const item of items) array.push(item);
  return array;
}

export function newDict(entries: Entries = {}): PDFDict {
  return setEntries(PDFDict.withContext(CONTEXT), entries);
}

/** A shallow copy with some entries changed or removed. */
export function copyDict(dict: PDFDict, changes: Entries = {}): PDFDict {
  return setEntries(PDFDict.fromMapWithContext(dict.asMap(), CONTEXT), changes);
}

/** Changes `dict`, which must not be the source's own. */
export function setEntries(dict: PDFDict, changes: Entries): PDFDict {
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
  if (typeof value === 'number') return PDFNumber.of(value);
  if (typeof value === 'string') return PDFName.of(value);
  return Array.isArray(value) ? newArray(value) : (value as PDFObject);
}

// Name trees and number trees: sorted maps that are split over several dictionaries.
import { type PDFObject, PDFString } from '@cantoo/pdf-lib';
import { toLatin1 } from '../latin1.js';
import { type AnyString, isString, newDict } from '../objects.js';
import { type Dict, List, Numeric } from '../values.js';
import type { Source } from './source.js';

export interface NameTreeEntry {
  key: AnyString;
  value: PDFObject;
}

/** A string's bytes, which are the same however the file spells them. */
export function stringKey(string: AnyString): string {
  const text = string.asString();
  return string instanceof PDFString && !text.includes('\\') ? text : toLatin1(string.asBytes());
}

export function readNameTree(source: Source, root: Dict | undefined): NameTreeEntry[] {
  return readPairs(source, root, 'Names').flatMap(([key, value]) => (isString(key) ? [{ key, value }] : []));
}

export function readNumberTree(source: Source, root: Dict | undefined): Map<number, PDFObject> {
  const entries = new Map<number, PDFObject>();
  for (const [key, value] of readPairs(source, root, 'Nums')) {
    if (key instanceof Numeric) entries.set(key.value, value);
  }
  return entries;
}

/** A tree of one node, or undefined for no entries. */
export function newNameTree(entries: readonly NameTreeEntry[]): Dict | undefined {
  if (entries.length === 0) return undefined;
  const byKey = new Map(entries.map((entry) => [stringKey(entry.key), entry]));
  const sorted = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return newDict({ Names: sorted.flatMap(({ key, value }) => [key, value]) });
}

export function newNumberTree(entries: ReadonlyMap<number, PDFObject>): Dict {
  const sorted = [...entries].sort(([a], [b]) => a - b);
  return newDict({ Nums: sorted.flatMap(([key, value]) => [new Numeric(key), value]) });
}

function readPairs(source: Source, root: Dict | undefined, leafKey: string): [PDFObject, PDFObject][] {
  const pairs: [PDFObject, PDFObject][] = [];
  // A set visits what is added during the loop, and visits nothing twice if the tree loops.
  const nodes = new Set(root ? [root] : []);
  for (const node of nodes) {
    for (const kid of source.dicts(node, 'Kids')) nodes.add(kid);
    const list = source.get(node, leafKey);
    if (!(list instanceof List)) continue;
    for (let i = 0; i + 1 < list.items.length; i += 2) {
      const key = source.resolve(list.items[i]);
      const value = source.resolve(list.items[i + 1]);
      if (key && value) pairs.push([key, value]);
    }
  }
  return pairs;
}

// Name trees and number trees: sorted maps that are split over several dictionaries.
import { PDFArray, type PDFDict, PDFNumber, type PDFObject } from '@cantoo/pdf-lib';
import { toLatin1 } from '../latin1.js';
import { type AnyString, isString, newDict } from '../objects.js';
import type { Source } from './source.js';

export interface NameTreeEntry {
  key: AnyString;
  value: PDFObject;
}

/** A string's bytes, which are the same however the file spells them. */
export function stringKey(string: AnyString): string {
  return toLatin1(string.asBytes());
}

export function readNameTree(source: Source, root: PDFDict | undefined): NameTreeEntry[] {
  return readPairs(source, root, 'Names').flatMap(([key, value]) => (isString(key) ? [{ key, value }] : []));
}

export function readNumberTree(source: Source, root: PDFDict | undefined): Map<number, PDFObject> {
  const entries = new Map<number, PDFObject>();
  for (const [key, value] of readPairs(source, root, 'Nums')) {
    if (key instanceof PDFNumber) entries.set(key.asNumber(), value);
  }
  return entries;
}

/** A tree of one node, or undefined for no entries. */
export function newNameTree(entries: readonly NameTreeEntry[]): PDFDict | undefined {
  if (entries.length === 0) return undefined;
  const byKey = new Map(entries.map((entry) => [stringKey(entry.key), entry]));
  const sorted = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return newDict({ Names: sorted.flatMap(({ key, value }) => [key, value]) });
}

export function newNumberTree(entries: ReadonlyMap<number, PDFObject>): PDFDict {
  const sorted = [...entries].sort(([a], [b]) => a - b);
  return newDict({ Nums: sorted.flatMap(([key, value]) => [PDFNumber.of(key), value]) });
}

function readPairs(source: Source, root: PDFDict | undefined, leafKey: string): [PDFObject, PDFObject][] {
  const pairs: [PDFObject, PDFObject][] = [];
  // A set visits what is added during the loop, and visits nothing twice if the tree loops.
  const nodes = new Set(root ? [root] : []);
  for (const node of nodes) {
    for (const kid of source.dicts(node, 'Kids')) nodes.add(kid);
    const items = source.get(node, leafKey);
    if (!(items instanceof PDFArray)) continue;
    for (let i = 0; i + 1 < items.size(); i += 2) {
      const key = source.resolve(items.get(i));
      const value = source.resolve(items.get(i + 1));
      if (key && value) pairs.push([key, value]);
    }
  }
  return pairs;
}

// Name trees and number trees: sorted maps that are split over several dictionaries.
import { newDict } from '../objects.js';
import { ByteString, type Dict, List, Numeric, type Value } from '../values.js';
import type { Source } from './source.js';

export interface NameTreeEntry {
  key: ByteString;
  value: Value;
}

export function readNameTree(source: Source, root: Dict | undefined): NameTreeEntry[] {
  return readPairs(source, root, 'Names').flatMap(([key, value]) =>
    key instanceof ByteString ? [{ key, value }] : [],
  );
}

export function readNumberTree(source: Source, root: Dict | undefined): Map<number, Value> {
  const entries = new Map<number, Value>();
  for (const [key, value] of readPairs(source, root, 'Nums')) {
    if (key instanceof Numeric) entries.set(key.value, value);
  }
  return entries;
}

/** A tree of one node, or undefined for no entries. */
export function newNameTree(entries: readonly NameTreeEntry[]): Dict | undefined {
  if (entries.length === 0) return undefined;
  const byKey = new Map(entries.map((entry) => [entry.key.latin1(), entry]));
  const sorted = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  return newDict({ Names: sorted.flatMap(({ key, value }) => [key, value]) });
}

export function newNumberTree(entries: ReadonlyMap<number, Value>): Dict {
  const sorted = [...entries].sort(([a], [b]) => a - b);
  return newDict({ Nums: sorted.flatMap(([key, value]) => [new Numeric(key), value]) });
}

function readPairs(source: Source, root: Dict | undefined, leafKey: string): [Value, Value][] {
  const pairs: [Value, Value][] = [];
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

// Name trees and number trees: sorted maps that are split over several dictionaries.
import { newDict } from '../objects.js';
import { ByteString, type Dict, List, Numeric, type Value } from '../values.js';
import type { Source } from './source.js';

export interface NameTreeEntry {
  key: ByteString;
  value: Value;
}

/** Leaves the values as they stand, which may be references. */
export function listNameTree(source: Source, root: Dict | undefined): NameTreeEntry[] {
  const entries: NameTreeEntry[] = [];
  visitPairs(source, root, 'Names', (key, value) => {
    if (key instanceof ByteString) entries.push({ key, value });
  });
  return entries;
}

export function readNameTree(source: Source, root: Dict | undefined): NameTreeEntry[] {
  return listNameTree(source, root).flatMap((entry) => {
    const value = source.resolve(entry.value);
    return value ? [{ key: entry.key, value }] : [];
  });
}

export function readNumberTree(source: Source, root: Dict | undefined): Map<number, Value> {
  const entries = new Map<number, Value>();
  visitPairs(source, root, 'Nums', (key, entry) => {
    const value = source.resolve(entry);
    if (key instanceof Numeric && value) entries.set(key.value, value);
  });
  return entries;
}

/** A tree of one node, or undefined for no entries. */
export function newNameTree(entries: readonly NameTreeEntry[]): Dict | undefined {
  if (entries.length === 0) return undefined;
  const sorted = entries
    .map((entry) => ({ text: entry.key.latin1(), entry }))
    .sort((a, b) => (a.text < b.text ? -1 : Number(a.text > b.text)));
  const items: Value[] = [];
  sorted.forEach(({ text, entry }, i) => {
    // Of several with one key, the last counts.
    if (text !== sorted[i + 1]?.text) items.push(entry.key, entry.value);
  });
  return newDict({ Names: items });
}

export function newNumberTree(entries: ReadonlyMap<number, Value>): Dict {
  const sorted = [...entries].sort(([a], [b]) => a - b);
  return newDict({ Nums: sorted.flatMap(([key, value]) => [new Numeric(key), value]) });
}

function visitPairs(
  source: Source,
  root: Dict | undefined,
  leafKey: string,
  visit: (key: Value | undefined, value: Value) => void,
): void {
  // A set visits what is added during the loop, and visits nothing twice if the tree loops.
  const nodes = new Set(root ? [root] : []);
  for (const node of nodes) {
    for (const kid of source.dicts(node, 'Kids')) nodes.add(kid);
    const list = source.get(node, leafKey);
    if (!(list instanceof List)) continue;
    for (let i = 0; i + 1 < list.items.length; i += 2) {
      visit(source.resolve(list.items[i]), list.items[i + 1]!);
    }
  }
}

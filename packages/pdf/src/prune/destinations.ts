import { copyDict, newDict, setEntries } from '../objects.js';
import { type NameTreeEntry, newNameTree, readNameTree } from '../read/key-trees.js';
import { pageSetOf, pagesOf, templateEntriesOf } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import { ByteString, Dict, List, Name, Numeric, unescapeName, type Value } from '../values.js';
import { ByPage, type Selection } from '../write/selection.js';
import { startOfElement } from './structure-tree.js';

interface Named {
  readonly page: Value;
  readonly value: Value;
}

const indexOf = oncePerSource((source) => {
  const names = source.dict(source.catalog, 'Names');
  const byString = new Map<string, Named>();
  const byName = new Map<string, Named>();
  const strings = new ByPage<NameTreeEntry>();
  const oldNames = new ByPage<{ key: string; value: Value }>();
  const namedPages = new ByPage<NameTreeEntry>();
  for (const entry of readNameTree(source, source.dict(names, 'Dests'))) {
    const page = pageOfExplicit(source, entry.value);
    if (!page) continue;
    byString.set(entry.key.latin1(), { page, value: entry.value });
    strings.add(page, entry);
  }
  // PDF 1.1 kept destinations in a dictionary of the catalog.
  for (const [key, entry] of source.dict(source.catalog, 'Dests')?.entries() ?? []) {
    const value = source.resolve(entry);
    const page = pageOfExplicit(source, value);
    if (!value || !page) continue;
    byName.set(unescapeName(key), { page, value });
    oldNames.add(page, { key, value });
  }
  for (const entry of readNameTree(source, source.dict(names, 'Pages'))) namedPages.add(entry.value, entry);
  return { byString, byName, strings, oldNames, namedPages };
});

/** The page that a named or explicit destination shows, if there is one. */
export function pageOfDestination(source: Source, destination: Value | undefined): Value | undefined {
  return lookUp(source, destination)?.page ?? pageOfExplicit(source, destination);
}

/** How a named or explicit destination shows its page, such as `/XYZ 0 792 null`. */
export function viewOfDestination(source: Source, destination: Value | undefined): Value[] {
  return explicitArray(source, lookUp(source, destination)?.value ?? destination)?.items.slice(1) ?? [];
}

function lookUp(source: Source, name: Value | undefined): Named | undefined {
  const isName = name instanceof Name;
  if (!isName && !(name instanceof ByteString)) return undefined;
  const { byString, byName } = indexOf(source);
  // Viewers look in both places, whichever way the name is written.
  const key = isName ? unescapeName(name.text) : name.latin1();
  return (isName ? byName : byString).get(key) ?? (isName ? byString : byName).get(key);
}

/** The destination as the output should hold it, or undefined if its page is gone. */
export function keptDestination(selection: Selection, destination: Value | undefined): Value | undefined {
  const { source, originals, isComplete } = selection;
  const page = pageOfDestination(source, destination);
  if (!page) return isComplete ? destination : undefined;
  if (!originals.has(page)) return undefined;
  const array = explicitArray(source, destination);
  if (!array) return destination;
  const target = source.resolve(array.items[0]);
  // A page that is given by its place has moved.
  const kept =
    target === page || isKeptElement(selection, target) ? array : new List([page, ...array.items.slice(1)]);
  if (!(destination instanceof Dict)) return kept;
  const structural = source.get(destination, 'SD');
  const keptStructural = keptStructureDestination(selection, structural);
  return kept === array && keptStructural === structural
    ? destination
    : copyDict(destination, { D: kept, SD: keptStructural });
}

/** The `/SD` beside a destination, which names a tag, or undefined if that tag may be gone. */
export function keptStructureDestination(
  selection: Selection,
  destination: Value | undefined,
): List | undefined {
  const isKept =
    destination instanceof List && isKeptElement(selection, selection.source.resolve(destination.items[0]));
  return isKept ? destination : undefined;
}

/** An element that begins with a link may go with the page that the link leads to. */
function isKeptElement({ source, originals, isComplete }: Selection, element: Value | undefined): boolean {
  const start = startOfElement(source, element);
  return (
    start !== undefined && originals.has(start.page) && (isComplete || !source.get(start.leaf.object, 'Obj'))
  );
}

/** Keeps the named destinations, named pages and templates of kept pages. */
export function pruneDestinations(selection: Selection, catalog: Dict): void {
  const { source, output } = selection;
  const { strings, oldNames, namedPages } = indexOf(source);
  const kept = <K>(entries: ByPage<{ key: K; value: Value }>): { key: K; value: Value }[] =>
    entries.keptBy(selection).map(({ key, value }) => ({ key, value: keptDestination(selection, value)! }));
  const dests = newDict();
  for (const { key, value } of kept(oldNames)) dests.set(key, value);
  setEntries(catalog, { Dests: dests.size > 0 ? output.add(dests) : undefined });
  const names = source.dict(catalog, 'Names');
  if (!names) return;
  const tree = newNameTree(kept(strings));
  setEntries(names, {
    Dests: tree && output.add(tree),
    Pages: newNameTree(namedPages.keptBy(selection)),
    Templates: newNameTree(templateEntriesOf(source).filter(({ value }) => selection.originals.has(value))),
  });
}

function explicitArray(source: Source, destination: Value | undefined): List | undefined {
  const array = destination instanceof Dict ? source.get(destination, 'D') : destination;
  return array instanceof List ? array : undefined;
}

function pageOfExplicit(source: Source, destination: Value | undefined): Value | undefined {
  const target = source.resolve(explicitArray(source, destination)?.items[0]);
  // A page's place is meant for links to other files, but viewers accept it anywhere.
  if (target instanceof Numeric) return pagesOf(source)[target.value]?.dict;
  return target && pageSetOf(source).has(target) ? target : startOfElement(source, target)?.page;
}

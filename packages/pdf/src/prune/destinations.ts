import { unescapeName } from '../escapes.js';
import { copyDict, newDict, setEntries } from '../objects.js';
import { listNameTree, type NameTreeEntry, newNameTree, readNameTree } from '../read/key-trees.js';
import { pageSetOf, pagesOf, templateEntriesOf } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import { ByteString, Dict, List, Name, Numeric, Reference, type Value } from '../values.js';
import { ByPage, type Selection } from '../write/selection.js';
import { startOfElement } from './structure-tree.js';

/** A named destination, whose value may be a reference. */
interface Named<Key> {
  readonly key: Key;
  readonly value: Value;
  readonly page: Value;
}

/** The destinations of one table: by the bytes of their names, and by page. */
class Table<Key> {
  readonly byName = new Map<string, Named<Key>>();
  readonly #byPage = new ByPage<Named<Key>>();

  add(source: Source, name: string, key: Key, value: Value): void {
    const page = pageAtAGlance(source, value) ?? pageOfExplicit(source, source.resolve(value));
    if (!page) return;
    const named = { key, value, page };
    this.byName.set(name, named);
    this.#byPage.add(page, named);
  }

  keptBy(selection: Selection): { key: Key; value: Value }[] {
    const kept: { key: Key; value: Value }[] = [];
    for (const named of this.#byPage.keptBy(selection)) {
      const value = keptDestination(selection, selection.source.resolve(named.value));
      if (value) kept.push({ key: named.key, value });
    }
    return kept;
  }
}

const indexOf = oncePerSource((source) => {
  const names = source.dict(source.catalog, 'Names');
  const strings = new Table<ByteString>();
  const catalogNames = new Table<string>();
  const namedPages = new ByPage<NameTreeEntry>();
  for (const { key, value } of listNameTree(source, source.dict(names, 'Dests')))
    strings.add(source, key.latin1(), key, value);
  // PDF 1.1 keeps destinations in a dictionary of the catalog.
  for (const [key, value] of source.dict(source.catalog, 'Dests')?.entries() ?? [])
    catalogNames.add(source, unescapeName(key), key, value);
  for (const entry of readNameTree(source, source.dict(names, 'Pages'))) namedPages.add(entry.value, entry);
  return { strings, catalogNames, namedPages };
});

/** The page that a named or explicit destination shows, if there is one. */
export function pageOfDestination(source: Source, destination: Value | undefined): Value | undefined {
  return lookUp(source, destination)?.page ?? pageOfExplicit(source, destination);
}

/** How a named or explicit destination shows its page, such as `/XYZ 0 792 null`. */
export function viewOfDestination(source: Source, destination: Value | undefined): Value[] {
  return (
    explicitArray(source, source.resolve(lookUp(source, destination)?.value) ?? destination)?.items.slice(
      1,
    ) ?? []
  );
}

function lookUp(source: Source, name: Value | undefined): Named<unknown> | undefined {
  const isName = name instanceof Name;
  if (!isName && !(name instanceof ByteString)) return undefined;
  const { strings, catalogNames } = indexOf(source);
  const [first, second] = isName ? [catalogNames, strings] : [strings, catalogNames];
  // Viewers look in both places, whichever way the name is written.
  const key = isName ? unescapeName(name.text) : name.latin1();
  return first.byName.get(key) ?? second.byName.get(key);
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
  const { strings, catalogNames, namedPages } = indexOf(source);
  const dests = newDict();
  for (const { key, value } of catalogNames.keptBy(selection)) dests.set(key, value);
  setEntries(catalog, { Dests: dests.size > 0 ? output.add(dests) : undefined });
  const names = source.dict(catalog, 'Names');
  if (!names) return;
  const tree = newNameTree(strings.keptBy(selection));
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

/**
 * What `pageOfExplicit` gives for an object that starts `[12 0 R` or `<</D [12 0 R`, without parsing it. A manual
 * has tens of thousands, and a write needs only those on its own pages.
 */
function pageAtAGlance(source: Source, destination: Value): Value | undefined {
  const text = destination instanceof Reference && source.store.glance(destination);
  if (!text || (text.take('<<') && !text.take('/D')) || !text.take('[')) return undefined;
  const reference = new Reference(text.integer(), text.integer());
  const target = text.take('R') && source.store.resolve(reference);
  return target && pageSetOf(source).has(target) ? target : undefined;
}

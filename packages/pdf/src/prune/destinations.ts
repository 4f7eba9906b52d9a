import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject } from '@cantoo/pdf-lib';
import { copyDict, isString, newArray, newDict, setEntries } from '../objects.js';
import { type NameTreeEntry, newNameTree, readNameTree, stringKey } from '../read/key-trees.js';
import { pageSetOf, pagesOf } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import { ByPage, type Selection } from '../write/selection.js';

const indexOf = oncePerSource((source) => {
  const names = source.dict(source.catalog, 'Names');
  const pageByString = new Map<string, PDFObject>();
  const pageByName = new Map<string, PDFObject>();
  const strings = new ByPage<NameTreeEntry>();
  const oldNames = new ByPage<{ key: PDFName; value: PDFObject }>();
  const namedPages = new ByPage<NameTreeEntry>();
  for (const entry of readNameTree(source, source.dict(names, 'Dests'))) {
    const page = pageOfExplicit(source, entry.value);
    if (!page) continue;
    pageByString.set(stringKey(entry.key), page);
    strings.add(page, entry);
  }
  // PDF 1.1 kept destinations in a dictionary of the catalog.
  for (const [key, entry] of source.dict(source.catalog, 'Dests')?.entries() ?? []) {
    const value = source.resolve(entry);
    const page = pageOfExplicit(source, value);
    if (!value || !page) continue;
    pageByName.set(key.decodeText(), page);
    oldNames.add(page, { key, value });
  }
  for (const entry of readNameTree(source, source.dict(names, 'Pages'))) namedPages.add(entry.value, entry);
  return { pageByString, pageByName, strings, oldNames, namedPages };
});

/** The page that a named or explicit destination shows, if there is one. */
export function pageOfDestination(source: Source, destination: PDFObject | undefined): PDFObject | undefined {
  const isName = destination instanceof PDFName;
  if (!isName && !isString(destination)) return pageOfExplicit(source, destination);
  const { pageByString, pageByName } = indexOf(source);
  // Viewers look in both places, whichever way the name is written.
  const key = isName ? destination.decodeText() : stringKey(destination);
  return (isName ? pageByName : pageByString).get(key) ?? (isName ? pageByString : pageByName).get(key);
}

/** The destination as the output should hold it, or undefined if its page is gone. */
export function keptDestination(
  selection: Selection,
  destination: PDFObject | undefined,
): PDFObject | undefined {
  const { source, originals, isComplete } = selection;
  const page = pageOfDestination(source, destination);
  if (!page) return isComplete ? destination : undefined;
  if (!originals.has(page)) return undefined;
  const array = explicitArray(source, destination);
  if (!array || source.resolve(array.get(0)) === page) return destination;
  // The page was given by its place, which has changed.
  const moved = newArray([page, ...array.asArray().slice(1)]);
  return destination instanceof PDFDict ? copyDict(destination, { D: moved }) : moved;
}

/** Keeps the named destinations and named pages of kept pages. */
export function pruneDestinations(selection: Selection, catalog: PDFDict): void {
  const { source, output } = selection;
  const { strings, oldNames, namedPages } = indexOf(source);
  const kept = <K>(entries: ByPage<{ key: K; value: PDFObject }>): { key: K; value: PDFObject }[] =>
    entries.keptBy(selection).map(({ key, value }) => ({ key, value: keptDestination(selection, value)! }));
  const dests = newDict();
  for (const { key, value } of kept(oldNames)) dests.set(key, value);
  setEntries(catalog, { Dests: dests.keys().length > 0 ? output.add(dests) : undefined });
  const names = source.dict(catalog, 'Names');
  if (!names) return;
  const tree = newNameTree(kept(strings));
  setEntries(names, { Dests: tree && output.add(tree), Pages: newNameTree(namedPages.keptBy(selection)) });
}

function explicitArray(source: Source, destination: PDFObject | undefined): PDFArray | undefined {
  const array = destination instanceof PDFDict ? source.get(destination, 'D') : destination;
  return array instanceof PDFArray ? array : undefined;
}

function pageOfExplicit(source: Source, destination: PDFObject | undefined): PDFObject | undefined {
  const target = source.resolve(explicitArray(source, destination)?.get(0));
  // A page's place is meant for links to other files, but viewers accept it anywhere.
  if (target instanceof PDFNumber) return pagesOf(source)[target.asNumber()]?.dict;
  return target && pageSetOf(source).has(target) ? target : undefined;
}

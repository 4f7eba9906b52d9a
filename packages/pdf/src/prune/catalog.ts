// The entries of the catalog and of pages that have no module of their own.
import { copyDict, copyOnly } from '../objects.js';
import { ByteString, Compound, Dict, Stream } from '../values.js';
import type { Selection } from '../write/selection.js';
import { excerptMetadata } from './metadata.js';
import { prunedResources } from './resources.js';

/** Signed by Adobe's software to switch on features of its Reader. They vouch for no person or content. */
const USAGE_RIGHTS = ['UR', 'UR3'];

// What an excerpt may hold, once the other modules have pruned it. Nothing tells what any other entry says of dropped pages.
const CATALOG_KEYS = (
  'Version Extensions Lang MarkInfo Metadata OutputIntents URI PageLayout PageMode ViewerPreferences OpenAction AA ' +
  'Names Dests Outlines Threads AcroForm StructTreeRoot OCProperties DPartRoot AF Collection'
).split(' ');
const NAME_TREES = 'Dests Pages Templates EmbeddedFiles JavaScript AP Renditions'.split(' ');

/** Copies the catalog and its `/Names`, without what a rewrite makes untrue. */
export function copyCatalog({ source, output, isComplete }: Selection): Dict {
  const original = source.catalog;
  const names = source.dict(original, 'Names');
  const preferences = source.dict(original, 'ViewerPreferences');
  for (const [key] of source.dict(original, 'Perms')?.entries() ?? []) {
    output.warnings.add(USAGE_RIGHTS.includes(key) ? 'usage-rights-removed' : 'signature-voided');
  }
  const catalog = copyDict(isComplete ? original : copyOnly(original, CATALOG_KEYS), {
    Type: 'Catalog',
    // Web Capture's index, here and in SpiderInfo, lists the address of every page.
    Names:
      names &&
      copyDict(isComplete ? names : copyOnly(names, NAME_TREES), { IDS: undefined, URLS: undefined }),
    SpiderInfo: undefined,
    // This speaks of pages by their old places.
    ViewerPreferences: preferences && copyDict(preferences, { PrintPageRange: undefined }),
    // These three belong to signatures.
    Perms: undefined,
    DSS: undefined,
    Legal: undefined,
  });
  return output.hold(output.replace(original, catalog));
}

/** The title, author, dates and so on. In an excerpt they are plain values, and bring no other object along. */
export function copyInfo({ source, output, isComplete }: Selection): Dict | undefined {
  const info = source.dict(source.trailer, 'Info');
  if (!info || isComplete) return info && output.add(info);
  const plain = info.entries().filter(([, entry]) => {
    const value = source.resolve(entry);
    return value instanceof ByteString || !(value instanceof Compound);
  });
  return output.replace(info, new Dict(plain.flat()));
}

/** Makes the output prune the entries that any page, form, image or font may have. */
export function filterEverywhere(selection: Selection): void {
  const { source, output, isComplete } = selection;
  if (isComplete) return;
  output.filters.set('Resources', (owner) => prunedResources(selection, owner));
  output.filters.set('Metadata', (owner) => {
    const value = source.get(owner, 'Metadata');
    // An author may have given this name to a destination, a kind of tag or a font.
    return value instanceof Stream ? excerptMetadata(source, value) : value;
  });
  // An editor's private data, such as Illustrator's, holds the whole original document on every page.
  for (const key of ['PieceInfo', 'SeparationInfo']) output.filters.set(key, () => undefined);
}

// The entries of the catalog and of pages that have no module of their own.
import { copyDict, setEntries } from '../objects.js';
import type { Dict } from '../values.js';
import type { Selection, Sheet } from '../write/selection.js';

/** Signed by Adobe's software to switch on features of its Reader. They vouch for no person or content. */
const USAGE_RIGHTS = ['UR', 'UR3'];

/** Copies the catalog and its `/Names`, without what a rewrite makes untrue. */
export function copyCatalog({ source, output, isComplete }: Selection): Dict {
  const original = source.catalog;
  const names = source.dict(original, 'Names');
  const preferences = source.dict(original, 'ViewerPreferences');
  for (const [key] of source.dict(original, 'Perms')?.entries() ?? []) {
    output.warnings.add(USAGE_RIGHTS.includes(key) ? 'usage-rights-removed' : 'signature-voided');
  }
  const catalog = copyDict(original, {
    Type: 'Catalog',
    // Web Capture's index, here and in SpiderInfo, lists the address of every page.
    Names: names && copyDict(names, { IDS: undefined, URLS: undefined }),
    SpiderInfo: undefined,
    // This speaks of pages by their old places.
    ViewerPreferences: preferences && copyDict(preferences, { PrintPageRange: undefined }),
    // These three belong to signatures.
    Perms: undefined,
    DSS: undefined,
    Legal: undefined,
  });
  if (!isComplete) setEntries(catalog, { PieceInfo: undefined });
  return output.hold(output.replace(original, catalog));
}

export function dropPageExtras({ isComplete }: Selection, { copy }: Sheet): void {
  // An editor's private data, such as Illustrator's, holds the whole original document on every page.
  if (!isComplete) setEntries(copy, { PieceInfo: undefined, SeparationInfo: undefined });
}

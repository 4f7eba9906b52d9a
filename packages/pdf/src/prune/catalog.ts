// The entries of the catalog and of pages that have no module of their own.
import type { PDFDict } from '@cantoo/pdf-lib';
import { copyDict, setEntries } from '../objects.js';
import type { KeptPage, Selection } from '../write/selection.js';

/** Copies the catalog and its `/Names`, without what a rewrite makes untrue. */
export function copyCatalog({ source, output, isComplete }: Selection): PDFDict {
  const original = source.catalog;
  const names = source.dict(original, 'Names');
  const preferences = source.dict(original, 'ViewerPreferences');
  if (source.dict(original, 'Perms')?.keys().length) output.warnings.add('signature-voided');
  const catalog = copyDict(original, {
    Type: 'Catalog',
    // Web Capture's index, here and in SpiderInfo, lists the address of every page.
    Names: names && copyDict(names, { IDS: undefined, URLS: undefined }),
    SpiderInfo: undefined,
    // These two speak of pages by their old places.
    ViewerPreferences: preferences && copyDict(preferences, { PrintPageRange: undefined }),
    DPartRoot: undefined,
    // These three belong to signatures.
    Perms: undefined,
    DSS: undefined,
    Legal: undefined,
  });
  if (!isComplete) setEntries(catalog, { PieceInfo: undefined });
  return output.hold(output.replace(original, catalog));
}

export function dropPageExtras({ isComplete }: Selection, { copy }: KeptPage): void {
  // An editor's private data, such as Illustrator's, holds the whole original document on every page.
  if (!isComplete) setEntries(copy, { PieceInfo: undefined, SeparationInfo: undefined });
}

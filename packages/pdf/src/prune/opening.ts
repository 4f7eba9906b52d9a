import { PDFName, PDFNull, type PDFObject } from '@cantoo/pdf-lib';
import { copyDict, setEntries, unlessEmpty } from '../objects.js';
import { pagesOf } from '../read/page-tree.js';
import { Dict, List } from '../values.js';
import type { Selection } from '../write/selection.js';
import { sequenceOf } from './actions.js';
import { pageOfDestination, viewOfDestination } from './destinations.js';

/**
 * Many writers set the zoom by opening the document at its first page. That means the start, not that page, so the
 * output opens at its own first page with the same zoom.
 */
export function openAtStart({ source, pages }: Selection, catalog: Dict): void {
  const oldFirst = pagesOf(source)[0]!.dict;
  const newFirst = pages[0]!.original;
  if (oldFirst === newFirst) return;
  const moved = (destination: PDFObject | undefined): List | undefined => {
    if (pageOfDestination(source, destination) !== oldFirst) return undefined;
    const [kind, , , zoom = PDFNull] = viewOfDestination(source, destination).map(source.resolve);
    return new List([newFirst, ...withoutPlace(kind, zoom)]);
  };
  const opening = source.get(catalog, 'OpenAction');
  if (!(opening instanceof Dict)) {
    setEntries(catalog, { OpenAction: moved(opening) ?? opening });
    return;
  }
  const [first, ...rest] = sequenceOf(source, opening).map((step) => {
    const D =
      source.name(step, 'S') === 'GoTo' ? moved(source.get(step, 'D') ?? source.get(step, 'SD')) : undefined;
    return copyDict(step, D ? { D, SD: undefined, Next: undefined } : { Next: undefined });
  });
  setEntries(catalog, { OpenAction: setEntries(first!, { Next: unlessEmpty(rest) }) });
}

/** A view without its coordinates, which belong to another page. */
function withoutPlace(kind: PDFObject | undefined, zoom: PDFObject): PDFObject[] {
  const name = kind instanceof PDFName ? kind.asString().slice(1) : '';
  if (name === 'XYZ') return [PDFName.of(name), PDFNull, PDFNull, zoom];
  if (/^FitB?[HV]$/.test(name)) return [PDFName.of(name), PDFNull];
  return [PDFName.of(name === 'FitB' ? name : 'Fit')];
}

import { copyDict, setEntries } from '../objects.js';
import { sequenceOf } from '../read/action-steps.js';
import { pagesOf } from '../read/page-tree.js';
import { Dict, List, Name, NULL, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { chained } from './actions.js';
import { pageOfDestination, viewOfDestination } from './destinations.js';

/**
 * Many writers set the zoom by opening the document at its first page. That means the start, not that page, so the
 * output opens at its own first page with the same zoom.
 */
export function openAtStart({ source, pages }: Selection, catalog: Dict): void {
  const oldFirst = pagesOf(source)[0]!.dict;
  const newFirst = pages[0]!.original;
  if (oldFirst === newFirst) return;
  const moved = (destination: Value | undefined): List | undefined => {
    if (pageOfDestination(source, destination) !== oldFirst) return undefined;
    const [kind, , , zoom = NULL] = viewOfDestination(source, destination).map((item) =>
      source.resolve(item),
    );
    return new List([newFirst, ...withoutPlace(kind, zoom)]);
  };
  const opening = source.get(catalog, 'OpenAction');
  if (!(opening instanceof Dict)) {
    setEntries(catalog, { OpenAction: moved(opening) ?? opening });
    return;
  }
  const steps = sequenceOf(source, opening).map((step) => {
    const D =
      source.name(step, 'S') === 'GoTo' ? moved(source.get(step, 'D') ?? source.get(step, 'SD')) : undefined;
    return D ? copyDict(step, { D, SD: undefined }) : step;
  });
  setEntries(catalog, { OpenAction: chained(steps) });
}

/** A view without its coordinates, which belong to another page. */
function withoutPlace(kind: Value | undefined, zoom: Value): Value[] {
  const name = kind instanceof Name ? kind.text : '';
  if (name === 'XYZ') return [new Name(name), NULL, NULL, zoom];
  if (/^FitB?[HV]$/.test(name)) return [new Name(name), NULL];
  return [new Name(name === 'FitB' ? name : 'Fit')];
}

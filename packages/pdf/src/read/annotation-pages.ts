// Which page lists which annotation. It goes by object numbers, so that the annotations need not be parsed.
import { Dict, List, Reference, type Value } from '../values.js';
import { pagesOf, templatesOf } from './page-tree.js';
import { oncePerSource, type Source } from './source.js';

const indexOf = oncePerSource((source) => {
  const pages = new Map<number | Value, Dict>();
  for (const page of [...templatesOf(source), ...pagesOf(source).map(({ dict }) => dict)]) {
    // A list that is lost is no loss to the other pages.
    const list = source.store.get(page, 'Annots');
    for (const entry of list instanceof List ? list.items : list ? [list] : []) pages.set(keyOf(entry), page);
  }
  return pages;
});

/** The page or template that lists an annotation, which is given as itself or by a reference. */
export function pageOfAnnotation(source: Source, annotation: Value): Dict | undefined {
  return indexOf(source).get(keyOf(annotation));
}

function keyOf(annotation: Value): number | Value {
  if (annotation instanceof Reference) return annotation.number;
  return annotation instanceof Dict ? (annotation.objectNumber ?? annotation) : annotation;
}

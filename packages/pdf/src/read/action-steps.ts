import type { Dict } from '../values.js';
import type { Source } from './source.js';

/** An action and all that follow it through `/Next`, in the order in which they run, each once. */
export function sequenceOf(source: Source, action: Dict | undefined): Dict[] {
  const steps = new Set<Dict>();
  const pending = action ? [action] : [];
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (steps.has(step)) continue;
    steps.add(step);
    for (const next of source.dicts(step, 'Next').reverse()) pending.push(next);
  }
  return [...steps];
}

/** The kinds of action that these pages, their annotations and their fields can run. */
export function actionKindsOf(source: Source, pages: readonly Dict[]): Set<string | undefined> {
  const annotations = new Set(pages.flatMap((page) => source.dicts(page, 'Annots')));
  // The loop also visits what it adds, so it climbs from each widget to the top of its field.
  for (const annotation of annotations) annotations.add(source.dict(annotation, 'Parent') ?? annotation);
  const actions = [...pages, ...annotations].flatMap((holder) => [
    ...source.dicts(holder, 'A'),
    ...source.items(source.dict(holder, 'AA')),
  ]);
  const steps = new Set(actions);
  for (const step of steps) for (const next of source.dicts(step, 'Next')) steps.add(next);
  // A rendition may run a script too.
  return new Set([...steps].map((step) => (source.get(step, 'JS') ? 'JavaScript' : source.name(step, 'S'))));
}

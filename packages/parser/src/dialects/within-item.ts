import type { Report } from '../diagnostics/report.js';
import { Mask, partsOf } from '../selection/mask.js';
import { Runs } from '../selection/runs.js';

/** Applies each removal to the nearest earlier item only, as qpdf and pdftk do. */
export function removeWithinItems(runs: Runs, { visits }: Report): Runs {
  if (runs.isPlain) return runs;
  const kept = new Runs();
  for (let index = 0; index < runs.size;) {
    const run = runs.get(index++);
    let removed: Mask | undefined;
    while (index < runs.size && runs.get(index).removes)
      (removed ??= new Mask(visits)).add(runs.get(index++));
    for (const part of removed ? partsOf(run, removed, false) : [run]) kept.addPart(part, run);
  }
  return kept;
}

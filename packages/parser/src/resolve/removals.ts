import { excerpt } from '../diagnostics/excerpt.js';
import { Mask } from '../selection/mask.js';
import { lastOf, Runs } from '../selection/runs.js';
import type { Resolver } from './resolver.js';

/** Takes each removal out of everything before it. Going backward, an item meets all later removals at once. */
export function applyRemovals(runs: Runs): Runs {
  const removed = new Mask();
  const backward = new Runs();
  for (let index = runs.size - 1; index >= 0; index--) {
    const run = runs.get(index);
    if (run.removes) removed.add(run);
    else for (const part of removed.filter(run, false).reverse()) backward.addPart(part, run);
  }
  const kept = new Runs();
  for (let index = backward.size - 1; index >= 0; index--) {
    const run = backward.get(index);
    kept.addPart(run, run);
  }
  return kept;
}

/** Warns of a removal that finds nothing, and of a `-3` that may have been meant as one. */
export function hintRemovals({ text, runs, openStarts, report }: Resolver): void {
  const selected = new Mask();
  for (let index = 0; index < runs.size; index++) {
    const run = runs.get(index);
    const { start, end } = run;
    if (run.removes) {
      if (selected.delete(run) === 0)
        report.warn({ code: 'removes-nothing', params: { text: excerpt(text, start, end) }, start, end });
      continue;
    }
    const page = lastOf(run);
    if (openStarts?.has(index) && selected.has(page)) {
      const repair = {
        start,
        end,
        candidates: () => [text.slice(start, end).replace(/^[^\p{L}\p{N}[#]+|^ー/u, '!')],
      };
      report.warn({
        code: 'looks-like-removal',
        params: { text: excerpt(text, start, end), page },
        start,
        end,
        repair,
      });
    }
    selected.add(run);
  }
}

import { Selection } from '../selection/selection.js';
import { applyRemovals, hintRemovals } from './removals.js';
import type { Resolver } from './resolver.js';
import { checkSequence, dropRepeats } from './sequence.js';

/** Combines the runs of single items into the selection of the whole spec. It counts only if no error is reported. */
export function select(resolver: Resolver): Selection {
  const { text, report, settings } = resolver;
  const { dialect, order, repeats } = settings;
  // With an item missing, a removal that seems to find nothing may be right.
  if ((!resolver.isPlain || resolver.openStarts) && !dialect && report.errors.length === 0)
    hintRemovals(resolver);

  let runs = dialect?.rewrite?.(resolver.runs, text, report) ?? resolver.runs;
  if (!resolver.isPlain) runs = applyRemovals(runs);
  if (repeats === 'drop') runs = dropRepeats(runs);
  if (order === 'error' || repeats === 'error') checkSequence(runs, settings, report);
  if (runs.size === 0 && !settings.allowEmpty && report.errors.length === 0) {
    report.add({ code: 'selects-nothing', params: {}, start: 0, end: text.length });
  }
  return new Selection(runs, order === 'sort');
}

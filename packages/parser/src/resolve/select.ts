import type { Settings } from '../settings/options.js';
import type { Runs } from '../selection/runs.js';
import { Selection } from '../selection/selection.js';
import type { Marks } from '../selection/text.js';
import { applyRemovals } from './removals.js';
import type { Resolver } from './resolver.js';
import { ascends, checkLength, checkSequence, dropRepeats } from './sequence.js';

export function marksFor({ numbersAreLabels, offset, labels, expands }: Settings): Marks {
  return { all: numbersAreLabels || offset !== 0 || !!labels?.hasRanges, reversals: expands, labels };
}

/** Combines the runs of single items into the selection of the whole spec. It counts only if no error is reported. */
export function select({ report, settings, isPlain }: Resolver, runs: Runs, textLength: number): Selection {
  const { order, repeats, maxSelected } = settings;
  if (!isPlain) runs = applyRemovals(runs);
  const isInOrder = (order === 'keep' && repeats === 'keep') || ascends(runs);
  if (!isInOrder && repeats === 'drop') runs = dropRepeats(runs);
  if (!isInOrder && (order === 'error' || repeats === 'error')) checkSequence(runs, settings, report);
  if (runs.pages > maxSelected) checkLength(runs, maxSelected, report);
  if (runs.size === 0 && !settings.allowEmpty && report.errors.length === 0)
    report.add({ code: 'selects-nothing', params: {}, start: 0, end: textLength });
  return new Selection(runs, order === 'sort' && !isInOrder, marksFor(settings));
}

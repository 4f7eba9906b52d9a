import type { Report } from '../diagnostics/report.js';
import type { Settings } from '../settings/options.js';
import type { Runs } from '../selection/runs.js';
import { Selection } from '../selection/selection.js';
import { sortRuns } from '../selection/sort.js';
import type { Marks } from '../selection/text.js';
import { applyRemovals } from './removals.js';
import { ascends, checkLength, checkSequence, dropRepeats } from './sequence.js';

export function marksFor({ numbersAreLabels, offset, labels, expands }: Settings): Marks {
  return { all: numbersAreLabels || offset !== 0 || !!labels?.hasRanges, reversals: expands, labels };
}

/** Combines the runs of single items into the selection of the whole spec. It counts only if no error is reported. */
export function select(runs: Runs, settings: Settings, report: Report, textLength: number): Selection {
  const { order, repeats, maxSelected } = settings;
  const { visits } = report;
  if (!runs.isPlain) runs = applyRemovals(runs, visits);
  const isInOrder = (order === 'keep' && repeats === 'keep') || ascends(runs);
  if (!isInOrder && repeats === 'drop') runs = dropRepeats(runs, visits);
  if (!isInOrder && (order === 'error' || repeats === 'error')) checkSequence(runs, settings, report);
  if (runs.pages > maxSelected) checkLength(runs, maxSelected, report);
  if (runs.size === 0 && !settings.allowEmpty && report.errors.length === 0)
    report.add({ code: 'selects-nothing', params: {}, start: 0, end: textLength });
  const sorts = order === 'sort' && !isInOrder;
  // A selection sorts when it is first used, which would be too late to refuse it.
  if (sorts && runs.pages > visits.limit && report.errors.length === 0) sortRuns(runs, 0, runs.size, visits);
  return new Selection(runs, sorts, marksFor(settings));
}

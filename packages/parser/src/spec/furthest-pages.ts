import { Report } from '../diagnostics/report.js';
import { TooLarge } from '../diagnostics/too-large.js';
import { scannerFor, skipNotation } from '../pipeline/short-cut.js';
import { lastOf } from '../selection/run.js';
import { toSettings } from '../settings/options.js';
import { read } from '../pipeline/pipeline.js';
import type { Item, PageRef } from '../syntax/items.js';
import type { ParsedSpec, Reach } from './spec.js';

/** @internal */
export function reachOf({ text, dialect, options, expects }: ParsedSpec): Reach {
  const reach: Reach = { head: 0, tail: 0, isRegular: true, hasLabels: false, stepped: 0 };
  const settings = toSettings({ ...options, dialect });
  const numbersAreLabels = expects.numbers && !dialect;

  const note = ({ kind, value, shift }: PageRef): void => {
    if (kind === 'label' || (kind === 'number' && numbersAreLabels)) reach.hasLabels = true;
    else if (kind === 'middle') reach.isRegular = false;
    else if (kind === 'from-end') reach.tail = Math.max(reach.tail, value - shift, 1);
    else reach.head = Math.max(reach.head, value + shift + (kind === 'number' ? settings.offset : 0));
  };
  const push = ({ from, to, step }: Item): void => {
    note(from);
    note(to);
    if (!step || step.value < 3) return;
    if ((from.kind === 'from-end') !== (to.kind === 'from-end')) reach.isRegular = false;
    else reach.stepped += Math.abs(to.value - from.value) / step.value;
  };

  // The rules must see a number that may be a label, so the short cut finds no page for it.
  const scanner = scannerFor(text, { ...settings, numbersAreLabels });
  const skip =
    scanner &&
    skipNotation(scanner, {
      surroundings: ({ isCited }) => ({
        isCited,
        isDeaf: true,
        mindsClipping: false,
        mindsOrder: false,
        mindsLabels: false,
      }),
      take(run) {
        reach.head = Math.max(reach.head, run.first, lastOf(run));
        if (Math.abs(run.step) > 2) reach.stepped += run.count;
        return true;
      },
    });

  try {
    const presumes = expects.words ? 'words' : undefined;
    read(text, { ...settings, presumes }, new Report(text), { push }, (last, sentence) =>
      reach.hasLabels ? text.length : (skip?.(last, sentence) ?? last.end),
    );
    return reach;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    // It has too many open ends to be checked for every page count.
    return { ...reach, hasLabels: numbersAreLabels, stepped: Infinity };
  }
}

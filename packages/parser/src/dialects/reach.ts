import { Report } from '../diagnostics/report.js';
import { toSettings } from '../options.js';
import { read } from '../parse.js';
import type { Item, PageRef } from '../parts.js';
import type { ParsedSpec } from '../spec.js';

/** How far a spec reaches into a document from each end. */
export interface Reach {
  /** The highest page that it counts from the start, and from the end. 0 if there is none. */
  head: number;
  tail: number;
  /** Between the two, its pages repeat every second page: it has no `first half` and no `1- step 3`. */
  isRegular: boolean;
  hasLabels: boolean;
  /** The pages that the resolver takes one by one, since they are three or more apart. */
  stepped: number;
}

export function reachOf({ text, dialect, options, expects }: ParsedSpec): Reach {
  const reach: Reach = { head: 0, tail: 0, isRegular: true, hasLabels: false, stepped: 0 };
  const settings = toSettings({ ...options, dialect });
  const numbersAreLabels = expects?.numbers === true && !dialect;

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

  // Without runs to put them in, plain items take no short cut, so every item is pushed.
  const sink = { push, plainRuns: undefined };
  read(text, 0, sink, new Report(text), { ...settings, presumes: expects?.words ? 'words' : undefined });
  return reach;
}

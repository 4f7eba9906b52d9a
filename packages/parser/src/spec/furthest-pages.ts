import { Report } from '../diagnostics/report.js';
import { toSettings } from '../settings/options.js';
import { read } from '../pipeline/pipeline.js';
import type { Item, PageRef } from '../syntax/items.js';
import type { ParsedSpec, Reach } from './spec.js';

/** @internal */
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

  read(text, 0, { ...settings, presumes: expects?.words ? 'words' : undefined }, new Report(text), { push });
  return reach;
}

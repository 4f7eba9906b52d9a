// For the checks of a document with labels: is a number a position, or what is printed on the page?

import type { Doubt, Pieces } from '../diagnostics/report.js';
import { bracket } from '../settings/labels.js';
import { spell } from '../language/lexicon.js';
import type { Settings } from '../settings/options.js';
import { spanOf, type PageRef } from '../syntax/items.js';
import { isLeftOut } from '../rules/range.js';
import type { Scene } from './check.js';

function pageOf(label: string | number, { labels, isProvisional }: Settings): number | undefined {
  const pages = isProvisional ? undefined : labels?.find(`${label}`);
  return pages?.length === 1 ? pages[0] : undefined;
}

export function shortLabel({ item: { from, to }, text, settings }: Scene): Doubt | false {
  if (!settings.labels || to.kind !== 'number' || to.shift) return false;
  const typed = from.kind === 'label' ? from.label : text.slice(from.start, from.end);
  const [, prefix, start = ''] = /^(.{0,40}\D)(\d+)$/.exec(typed) ?? [];
  const end = `${to.value}`;
  const label =
    prefix && pageOf(typed, settings) && settings.labels.spelling(prefix + start.slice(0, -end.length) + end);
  const mark = spanOf(from.end, to.start);
  const keep = [from, mark, settings.numbersAreLabels ? bracket(end) : `#${to.value + settings.offset}`];
  return (
    !!label && {
      code: 'looks-like-label',
      at: spanOf(from.start, to.end),
      keep,
      fix: [bracket(typed), mark, bracket(label)],
    }
  );
}

export function numberAmongLabels({ item: { from, to }, settings }: Scene): Doubt | false {
  const { numbersAreLabels, offset } = settings;
  const differs = ({ kind, value }: PageRef): boolean =>
    kind === 'number' && (pageOf(value, settings) ?? value + offset) !== value + offset;
  if (numbersAreLabels || (!differs(from) && !differs(to))) return false;
  const refs = (to.end > from.end ? [from, to] : [from]).filter((ref) => !isLeftOut(ref));
  const write = (number: (value: number) => string): Pieces =>
    refs.flatMap((ref, i) => [
      i ? spanOf(from.end, to.start) : '',
      ref.kind === 'number' ? number(ref.value) : ref,
    ]);
  const at = spanOf(refs[0]!.start, refs.at(-1)!.end);
  return {
    code: 'looks-like-label',
    at,
    keep: write((value) => `#${value + offset}`),
    fix: write((value) => `[${value}]`),
  };
}

export function printedParity({ item, settings }: Scene): Doubt | false {
  const { form, from, to, parity } = item;
  if (!parity || !settings.labels) return false;
  const printed = ({ kind, label, value }: PageRef): number =>
    kind === 'label' ? Number(label || NaN) : kind === 'number' && settings.numbersAreLabels ? value : NaN;
  const [first, last] = [printed(from), printed(to)];
  const number = form === 'whole' && settings.numbersAreLabels ? 1 : Number.isNaN(first) ? last : first;
  const page = pageOf(number, settings);
  if (page === undefined || (page - number) % 2 === 0) return false;

  const position = (ref: PageRef): string =>
    ref.kind === 'from-end'
      ? `r${ref.value}`
      : `#${pageOf(ref.kind === 'label' ? ref.label : printed(ref), settings) ?? ref.value}`;
  // A step gives the printed parity only where the pages are numbered without a break.
  const isUnbroken = to.kind === 'from-end' || pageOf(last, settings)! - page === last - first;
  const start = first + ((first % 2 === 0) === (parity === 'odd') ? (last < first ? -1 : 1) : 0);
  const fix = [
    from.kind === 'label' ? `[${start}]` : start,
    '-',
    to,
    ` ${spell(settings.locale.words, 'step')} 2`,
  ];
  const isEvident = first >= 0 && isUnbroken && !from.shift && !to.shift && !item.descends;
  return {
    code: 'physical-parity',
    at: item.part.at,
    keep: [`${position(from)}-${position(to)} ${spell(settings.locale.words, parity)}`],
    fix: isEvident && fix,
  };
}

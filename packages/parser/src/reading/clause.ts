// How far back a word such as `以外` or `weglassen` reaches.

import { isFiltered } from '../rules/range.js';
import { GAPS, isPageWord } from '../tokens/token.js';
import type { TypedItem } from './typed-item.js';

/** It reaches over no more items than this, so that a long list need not be held in memory. */
export const MAX_CLAUSE_LENGTH = 500;

/** Whether `item` cannot be in one list with the item before it. */
function opensList({ joint, part }: TypedItem, previous: TypedItem): boolean {
  const { following } = previous.part;
  // `1 and 3, 5 except` has two lists.
  const isAfterList = joint === 'comma' && previous.joint === 'and';
  const isApart = joint === 'then' || joint === 'stop' || joint === 'line';
  return isAfterList || isApart || GAPS.asked(following) || [following, part.at.tokens[0]!].some(GAPS.opened);
}

/** Whether its numbers count from the start, so that they can be compared before the document is known. */
function isAbsolute({ form, from }: TypedItem): boolean {
  return form !== 'count' && (from.kind === 'number' || from.kind === 'physical');
}

function contains(outer: TypedItem, inner: TypedItem): boolean {
  const { form, from, to } = outer;
  if (form === 'page' || from.kind === 'label' || from.kind === 'from-end') return false;
  if (form === 'whole' || inner.form === 'whole') return true;
  if (inner.from.kind === 'from-end') return to.kind === 'from-end';
  const high = to.kind === 'from-end' ? Infinity : to.value;
  return Math.min(from.value, high) <= inner.from.value && inner.from.value <= Math.max(from.value, high);
}

function hasPageWord({ part: { before, at } }: TypedItem): boolean {
  return before.tokens.some(isPageWord) || at.tokens.some(isPageWord);
}

/** Whether the items before a comma may be wanted, as in `I need 1-5, 6 except` or `pages 1-5, page 6 except`. */
function mayBeTwoClauses(list: readonly TypedItem[]): boolean {
  const { before, at } = list[0]!.part;
  const isAsked = GAPS.asked(before.tokens[0] ?? at.tokens[0]!);
  const isClosed = list.at(-1)!.joint === 'and';
  return list.some((next, index) => {
    const last = list[index - 1];
    if (!last || next.joint === 'and') return false;
    const hasRange = list.slice(0, index).some(({ form }) => form !== 'page');
    const isUnlike = !isClosed && !(isAbsolute(last) && isAbsolute(next));
    return isAsked
      ? hasRange || !isClosed
      : hasRange && (isUnlike || (hasPageWord(last) && hasPageWord(next)));
  });
}

/** The index of the first item that an earlier one contains, or -1. */
function firstWithin(list: readonly TypedItem[]): number {
  return list.findIndex((item, index) => list.slice(0, index).some((earlier) => contains(earlier, item)));
}

/**
 * The index of the first item that is removed, or undefined if that is unclear. `1-10, 5 except` takes 5 out of 1-10,
 * and `1-3, 5 except` both out of all.
 */
export function removedFrom(clause: readonly TypedItem[]): number | undefined {
  const start = Math.max(
    clause.findLastIndex((item, index) => index > 0 && opensList(item, clause[index - 1]!)),
    0,
  );
  const list = clause.slice(start);
  if (list.length >= MAX_CLAUSE_LENGTH) return undefined;
  const from = Math.max(firstWithin(list), 0);
  const removed = list.slice(from);
  // `odd and 1-5 except` may be one list, although the two overlap.
  const hasFilter = list.slice(0, from + 1).some((item) => item.form === 'whole' && isFiltered(item));
  const mayBeList = from > 0 && removed[0]!.joint === 'and' && hasFilter;
  return mayBeList || firstWithin(removed) > 0 || mayBeTwoClauses(removed) ? undefined : start + from;
}

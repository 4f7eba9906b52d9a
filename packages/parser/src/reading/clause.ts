// How far back a word such as `以外` or `weglassen` reaches.

import { GAPS } from '../tokens/token.js';
import type { TypedItem } from './typed-item.js';

/** It reaches over no more items than this, so that a long list need not be held in memory. */
export const MAX_CLAUSE_LENGTH = 500;

/** Whether `item` cannot be in one list with the item before it. */
function opensList(item: TypedItem, previous: TypedItem): boolean {
  const { joint, part } = item;
  // `1 and 3, 5 except` has two lists.
  const isAfterList = joint === 'comma' && previous.joint === 'and';
  const isApart = joint === 'then' || joint === 'stop' || joint === 'line';
  return (
    isAfterList ||
    isApart ||
    GAPS.opened(previous.part.following) ||
    GAPS.opened(part.at.tokens[0]!) ||
    GAPS.asked(previous.part.following)
  );
}

function contains({ form, from: low, to: high }: TypedItem, { from }: TypedItem): boolean {
  return (
    form !== 'page' && (high.kind === 'from-end' || (low.value <= from.value && from.value <= high.value))
  );
}

/**
 * The index of the first item that is removed, or undefined if that is unclear. `1-10, 5 except` takes 5 out of 1-10,
 * and `1-3, 5 except` both out of all.
 */
export function removedFrom(clause: readonly TypedItem[]): number | undefined {
  let from = 0;
  clause.forEach((item, index) => {
    if (
      index > 0 &&
      (opensList(item, clause[index - 1]!) ||
        clause.slice(from, index).some((earlier) => contains(earlier, item)))
    )
      from = index;
  });
  return clause.length - from < MAX_CLAUSE_LENGTH ? from : undefined;
}

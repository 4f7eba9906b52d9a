// For the checks between clauses. What the rules do not understand between two clauses would otherwise become "and".

import { is } from '../language/roles.js';
import type { TypedItem } from '../reading/typed-item.js';
import { hasWords } from '../rules/parts.js';
import { isFiltered, isLeftOut } from '../rules/range.js';
import { ascending, lastOf, type Run } from '../selection/run.js';
import { GAPS, isPageWord, type Token } from '../tokens/token.js';

export function headOf({ part }: TypedItem): Token {
  return part.at.tokens[0]!;
}

export function hasLead({ part }: TypedItem): boolean {
  return part.before.tokens.some(isPageWord);
}

/** Whether a word such as "only" stands right before it, or right after. */
export function isAsked({ part: { before, at, following } }: TypedItem): boolean {
  return [before.tokens[0] ?? at.tokens[0]!, following].some(GAPS.asked);
}

/** `after 5` or `up to 9` */
export function isOpen({ from, to }: TypedItem): boolean {
  return isLeftOut(from) || isLeftOut(to);
}

/** `first 3`, `the last page` or `second half`, which a person may count within the pages that they have just named. */
export function isRelative(item: TypedItem): boolean {
  const { form, from, to } = item;
  const isPlace = form === 'page' && from.kind !== 'number' && from.kind !== 'label';
  const head = headOf(item);
  return (
    form === 'count' ||
    from.kind === 'middle' ||
    to.kind === 'middle' ||
    (isPlace && !is(head, 'hash') && !is(head, 'r'))
  );
}

/** `backwards`, with no word of which pages. */
export function isBareReversal(item: TypedItem): boolean {
  return (
    item.form === 'whole' &&
    item.descends &&
    !isFiltered(item) &&
    !item.part.at.tokens.some((token) => is(token, 'all'))
  );
}

/** A number and nothing else. */
export function isBareNumber(item: TypedItem): boolean {
  return item.from.kind === 'number' && item.part.at.tokens.length === 1 && !hasLead(item);
}

/** Whether the runs share a page, as far as their ends and their parities tell. */
export function overlap(one: Run, other: Run): boolean {
  const [a, b] = [ascending(one), ascending(other)];
  const keepsParity = ({ count, step }: Run): boolean => count === 1 || step % 2 === 0;
  const areOpposite = keepsParity(a) && keepsParity(b) && (a.first - b.first) % 2 !== 0;
  return a.count > 0 && b.count > 0 && a.first <= lastOf(b) && b.first <= lastOf(a) && !areOpposite;
}

/** Whether two items that share pages are more likely one choice that the second narrows, than a list with repeats. */
export function narrows(earlier: TypedItem, item: TypedItem): boolean {
  const pair = [earlier, item];
  const isListed = item.joint === 'and';
  if (pair.some(isBareReversal)) return true;
  // What follows "then" is more pages, unless it is `only odd`, or `up to 10` from where the others end.
  if (item.joint === 'then')
    return earlier.form !== 'page' && (isLeftOut(item.from) || (item.form === 'whole' && isAsked(item)));
  // `the last page, page 30`
  if (earlier.form === 'page' && item.form === 'page')
    return !isListed && isRelative(earlier) && item.from.kind === 'number';
  if (isAsked(item) && !isListed && earlier.form !== 'page') return true;
  if (pair.some((one) => one.form === 'whole' && !isFiltered(one))) return true;
  if (pair.some(({ form }) => form === 'page')) return false;
  // `odd, 1-10 step 3`: a range has one filter, and a step of 2 might only say "odd" again.
  if (pair.every(isFiltered) && pair.some(({ step }) => (step?.value ?? 0) > 2)) return false;
  // In a short document, `the first 2 and the last 2` overlap by chance.
  if (pair.some(({ form }) => form === 'count')) return !isListed && earlier.form !== item.form;
  // Two starts, or two ends, do not make one range.
  if (pair.every(({ to }) => isLeftOut(to)) || pair.every(({ from }) => isLeftOut(from))) return false;
  return pair.some(isOpen) || (pair.some(({ form }) => form === 'whole') && (!isListed || isAsked(item)));
}

/** Whether an item that follows a removed one is made so differently that it may be the pages that are wanted. */
export function breaksList(previous: TypedItem, item: TypedItem): boolean {
  const isRestated = hasLead(item) || item.part.at.tokens.some(isPageWord);
  if (item.form === 'page') return isAsked(item) && isRestated;
  if (item.form === 'count') return previous.form !== 'count' || item.from.kind === 'physical';
  const ascends = previous.from.kind === 'number' && previous.from.value < item.from.value;
  return !ascends || hasWords(item.part.at) || (isRestated && !is(item.part.following, 'and'));
}

/** Whether the filter of an item stands at its end, in more words than the notation needs: `10-15 (odd pages only)`. */
export function endsInWordedFilter({ form, parity, step, isCounted, joint, part }: TypedItem): boolean {
  const { tokens } = part.at;
  const index = tokens.findIndex((token) =>
    (['odd', 'even', 'every', 'everyOther'] as const).some((role) => is(token, role)),
  );
  if (!(parity ?? step) || form === 'whole' || isCounted || index < 1 || is(tokens[0], 'all')) return false;
  const word = tokens[index]!;
  return (
    joint === 'and' ||
    index < tokens.length - 1 ||
    is(word, 'prose') ||
    GAPS.worded(word) ||
    GAPS.asked(part.following)
  );
}

// What may stand next to a phrase. Words that are each known can still add up to something that is not.

import type { Outcome } from './page.js';
import type { Phrase } from './phrase.js';
import { isMark, isParity, isSeparator, opensPage, SPACE, VERB, type Token } from './token.js';
import type { Tokenizer } from './tokenizer.js';

/** Not the dot of `2.5` or `1. 10-12`, and not the `!` of `1! 3`. */
export function isFullStop(tokens: Tokenizer): boolean {
  const { kind, gap, start } = tokens.token;
  if (kind === 'bang') return !gap && /^[^,;\s]!{1,5}\s*$/.test(tokens.text.slice(start - 1));
  if (kind !== 'dot') return false;
  const next = tokens.peek();
  return next.kind !== 'number' || (gap > SPACE && next.gap > 0) || next.gap > SPACE;
}

/** Why the next token cannot follow the phrase, if it cannot. */
export function checkEnd(tokens: Tokenizer, phrase: Phrase): Outcome {
  const { kind, gap, isOptional } = tokens.token;
  if (isSeparator(kind) || kind === 'bang' || kind === 'plus' || kind === 'exceptThis') return undefined;
  if (kind === 'dot') return isFullStop(tokens) ? undefined : 'unreadable';
  if (kind === 'except' || (isOptional && isSeparator(tokens.peek().kind))) return undefined;
  if (kind === 'step') return 'misplaced-step';
  if (kind === 'of' || kind === 'word' || kind === 'caution' || kind === 'part') return 'unreadable';
  if (!gap && !phrase.tail?.isProse) return 'unreadable';
  const { end, start } = tokens.token;
  const opensItem = opensPage(kind) || isParity(kind) || kind === 'all' || kind === 'dash';
  if (phrase.parity && (opensItem || (kind.startsWith('page') && end - start < 4)))
    return 'parity-before-item';
  // Space may surround a mark, so `1-3 -5` is `1-3-5`. But `all -3` has no page for the dash to follow.
  const endsInPage = !phrase.step && phrase.form !== 'whole';
  return isMark(kind) && (kind !== 'dash' || endsInPage) ? 'unreadable' : undefined;
}

/** `5 pages` is a count, but `1, 3, 5 pages` a list. */
export function isBareCount({ head, tail, form, lead }: Phrase, previous: Phrase | undefined): boolean {
  if (!tail || head.kind !== 'number' || form !== 'page' || lead) return false;
  const counts = tail.kind === 'pages' || !tail.isProse || (head.isProse && head.value === 1 && tail.gap > 0);
  return counts && !(previous?.from.kind === 'number' && !previous.tail);
}

/** Whether two phrases may well be one that the grammar does not know. `opening` is the first token after the first. */
export function runsOn(previous: Phrase, opening: Token, phrase: Phrase, next: Token): boolean {
  const { head, joint } = phrase;
  // `First, print page 3`
  if (opening.gap & VERB && previous.head.kind === 'first' && previous.end === previous.head.end) return true;
  if (joint !== 'space' || opening.kind === 'bang' || next.kind === 'exceptThis') return false;
  if (opening.gap > SPACE) return true;
  // Space alone separates the items of the notation, but in prose only `pg 1 pg 3` and `one two three`.
  if (!previous.isProse && !phrase.isProse) return false;
  const areNumbers = previous.from.numeral >= 0 && phrase.from.numeral >= 0 && previous.form !== 'count';
  const areAlike =
    previous.form === 'page' &&
    phrase.form === 'page' &&
    previous.head.kind === head.kind &&
    previous.head.isProse === head.isProse &&
    head.value < 20;
  return !areNumbers || !(phrase.lead ?? previous.tail ?? areAlike);
}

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
export function isBareCount({ head, tail, form, lead, mark }: Phrase, previous: Phrase | undefined): boolean {
  // `3から5枚` is five sheets from the third.
  if (tail?.kind === 'pages' && mark?.kind === 'toOrOn' && mark.isProse && tail.start > mark.start)
    return true;
  if (!tail || head.kind !== 'number' || form !== 'page' || lead) return false;
  const counts = tail.kind === 'pages' || !tail.isProse || (head.isProse && head.value === 1 && tail.gap > 0);
  // `2-5页、10页` repeats the word.
  return counts && !(previous?.from.kind === 'number' && (!previous.tail || (tail.isProse && !tail.gap)));
}

/** Whether two phrases may well be one that the grammar does not know. `opening` is the first token after the first. */
export function runsOn(previous: Phrase, opening: Token, phrase: Phrase, next: Token): boolean {
  const { head, joint } = phrase;
  // `First, print page 3`
  if (opening.gap & VERB && previous.head.kind === 'first' && previous.end === previous.head.end) return true;
  // A `*` before a page marks a correction, or a footnote.
  if (head.kind === 'all' && head.end === head.start + 1 && head.isProse && phrase.form === 'range')
    return true;
  if (joint !== 'space' || opening.kind === 'bang' || next.kind === 'exceptThis') return false;
  // The second number of `4 pages on 1` is no page.
  if (opening.gap > SPACE || previous.mark?.kind === 'onward') return true;
  // Space alone separates the items of the notation, but in prose only `pg 1 pg 3` and `one two three`.
  if (!previous.isProse && !phrase.isProse) return false;
  // Dictation writes `one two five` for "1 to 5".
  if (previous.joint === 'space' && previous.head.isProse && previous.head.value === 2 && head.value !== 3)
    return true;
  const areNumbers = [previous, phrase].every(({ from, form }) => from.numeral >= 0 && form !== 'count');
  const areAlike =
    previous.form === 'page' &&
    phrase.form === 'page' &&
    previous.head.kind === head.kind &&
    previous.head.isProse === head.isProse &&
    head.value < 20;
  return !areNumbers || !(phrase.lead ?? previous.tail ?? areAlike);
}

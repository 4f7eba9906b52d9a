// The rule for what thins out a range.
//
//   filter = odd | even | step number | every ordinal | everyOther

import { pageRef, type PageRef } from '../parts.js';
import { numeral, tail, type Outcome } from './page.js';
import type { Phrase } from './phrase.js';
import { isPageWord, isParity } from './token.js';
import type { Tokenizer } from './tokenizer.js';

/** Takes a filter if one comes next, and the phrase has none yet. */
export function filter(tokens: Tokenizer, phrase: Phrase): Outcome {
  const { kind, start, end } = tokens.token;
  if (kind === 'comma' || phrase.parity || phrase.step) return undefined;
  if (tokens.take('step')) {
    const { start: stepStart } = tokens.token;
    const sign = tokens.take('dash') ? -1 : 1;
    if (!tokens.is('number')) return 'unreadable';
    const size = numeral(tokens, 'number', stepStart);
    phrase.step = { ...size, value: sign * size.value };
    return undefined;
  }
  if (isParity(kind)) phrase.parity = kind;
  else if (kind === 'everyOther') phrase.step = pageRef('number', 2, start, end);
  else if (kind !== 'every') return undefined;
  tokens.next();
  if (kind === 'every') {
    if (isParity(tokens.token.kind)) return filter(tokens, phrase);
    if (tokens.is('number') || tokens.is('ordinal')) phrase.step = numeral(tokens, 'number', start);
    else if (!isPageWord(tokens.token.kind)) return 'unreadable';
  }
  tail(tokens, phrase, true);
  return undefined;
}

/** Closes a range. One that runs up to the end of the document, or leaves an end out, cannot run backward. */
export function ranged(tokens: Tokenizer, phrase: Phrase, from: PageRef, to: PageRef): Outcome {
  phrase.form = 'range';
  phrase.from = from;
  phrase.to = to;
  phrase.forwardOnly =
    (to.kind === 'from-end' && from.kind !== 'from-end') || from.shift !== 0 || to.shift !== 0;
  return filter(tokens, phrase);
}

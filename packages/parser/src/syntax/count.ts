// The rule for a number of pages at either end of the document.
//
//   count = ( ( first | last ) [ number ] | number ( first | last ) ) [ odd | even ] [ filter ]

import { pageRef } from '../parts.js';
import { filter, ranged } from './filter.js';
import { tail, type Outcome } from './page.js';
import type { Phrase } from './phrase.js';
import { FILLER, isMark, isPageWord, isParity, OPEN, VERB, type Token } from './token.js';
import type { Tokenizer } from './tokenizer.js';

function isThenNumber(tokens: Tokenizer): boolean {
  const then = tokens.thenAt(tokens.token);
  return !!then && tokens.after(then).kind === 'number';
}

/** `last 3`, `2 last pages` or `first odd page`, from `head` on. False, with nothing taken, if it is none of them. */
export function count(tokens: Tokenizer, phrase: Phrase, head: Token): Outcome<false | undefined> {
  const { token } = tokens;
  tokens.token = head;
  const ahead = tokens.take('number');
  const edge = tokens.next();
  const isFirst = edge.kind === 'first' || edge.kind === 'firstFew' || edge.kind === 'ordinal';
  const needsSize = edge.kind === 'firstFew' || edge.kind === 'lastFew';
  const isApart = !!(tokens.token.gap & FILLER);
  const size = ahead ?? (tokens.token.gap & (VERB | OPEN) ? undefined : tokens.take('number'));
  if (size && !ahead && isMark(tokens.token.kind)) return 'count-is-range';

  const { tail: earlierTail, parity } = phrase;
  tail(tokens, phrase, true);
  // `first 3 odd pages` counts odd pages. In the notation, `first 3 pages odd` and `first 3 odd` filter three pages.
  const { kind, isProse } = tokens.token;
  const isCounted =
    isParity(kind) && (isProse || (phrase.tail === earlierTail && isPageWord(tokens.peek().kind)));
  if (isCounted) filter(tokens, phrase);
  const isPlural = phrase.tail !== earlierTail && phrase.tail?.kind === 'pages';
  // The notation has `1 2 last`, which is a list.
  const fits = ahead
    ? (needsSize || (ahead.isProse && tokens.text[ahead.end - 1] !== '.') || (isPlural && ahead.value > 1)) &&
      !phrase.lead &&
      phrase.joint !== 'space' &&
      !isMark(tokens.token.kind)
    : (size ?? (isCounted && !isPlural && !needsSize));
  if (!fits) {
    if (needsSize && !size) return 'count';
    tokens.token = token;
    phrase.tail = earlierTail;
    phrase.parity = parity;
    return false;
  }

  // In `first 5, then 2` and `prima la 5`, "first" may be about the order.
  if (edge.kind === 'first' && !ahead && phrase.tail === earlierTail && (isApart || isThenNumber(tokens)))
    return 'two-meanings';

  const refKind = isFirst ? 'physical' : 'from-end';
  const near = pageRef(refKind, 1, edge.start, edge.end);
  const { start, end, value } = size ?? { ...edge, value: 1 };
  const far = pageRef(refKind, isCounted ? 2 * value : value, start, end, size ? start : -1);
  phrase.isCounted = isCounted;
  const failure = isFirst ? ranged(tokens, phrase, near, far) : ranged(tokens, phrase, far, near);
  phrase.form = 'count';
  return failure;
}

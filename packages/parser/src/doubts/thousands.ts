import type { Finding } from '../diagnostics/report.js';
import { spanOf } from '../parts.js';
import { isDigit, plainAt } from '../syntax/characters.js';
import type { Phrase } from '../syntax/phrase.js';
import { continuesList } from '../syntax/plain-list.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import { digits, exists } from './numbers.js';

/** Warns of `1,200` and `12 345`. Gives the error for `1,000`, which has no other reading. */
export function checkThousands(phrase: Phrase, previous: Phrase, tokens: Tokenizer): Finding | undefined {
  const head = previous.to;
  const tail = phrase.from;
  if (tail.start !== head.end + 1 || tail.end - tail.start !== 3 || head.end - head.start > 3)
    return undefined;
  const { text, report, settings } = tokens;
  const together = head.value * 1000 + tail.value;
  const sign = text[head.end]!;
  if (together < 1000 || (tail.value > 0 && !exists(tokens, together)) || tokens.hasList) return undefined;
  if (!digits(tokens, head) || !digits(tokens, tail) || !/[,，\p{Zs}]/u.test(sign)) return undefined;

  const span = spanOf(head.start, tail.end);
  if (tail.value === 0 && !settings.numbersAreLabels) {
    const params = { text: report.quote(span), reason: 'thousands' } as const;
    const { start, end } = tail;
    return { code: 'page-zero', params, start, end, repair: report.repair(span, [together]) };
  }
  if (head.value > 9 || sign === ' ') {
    // Most such pairs are plain lists: `99,100,101`, `1-12,100-120`, and `100,200` in a document of any length.
    const goesOn = text[tail.end] === sign && isDigit(plainAt(text, tail.end + 1));
    const ranges = +(previous.form !== 'page') + +(phrase.form !== 'page');
    if (goesOn || continuesList(text, previous.start, sign) || ranges > 1) return undefined;
    if (settings.pageCount === undefined && (ranges > 0 || head.value > 99)) return undefined;
  }
  report.doubt('looks-like-thousands', span, [head, ', ', tail], [together]);
  return undefined;
}

// The rules for one phrase. Each name in them is a part that a locale's words can play.
//
//   phrase = ( whole [ range ] | range ) [ reverse ]
//   whole  = [ reverse ] [ all ] [ filter ]
//   range  = count | half | ( "-" | upTo | before ) page [ filter ] | [ from | after | between ] page [ rest [ filter ] ]
//   rest   = mark [ page ] | onward | upToThis | andNext | pages from page

import { pageRef, type PageRef } from '../parts.js';
import { count } from './count.js';
import { filter, ranged } from './filter.js';
import { lead, page, tail, type Outcome } from './page.js';
import type { Phrase } from './phrase.js';
import { isMark, isPageWord, isSeparator, kinds, opensPage, SPACE, type Token } from './token.js';
import type { Tokenizer } from './tokenizer.js';

const WHOLES = /* @__PURE__ */ kinds('all', 'odd', 'even', 'every', 'everyOther', 'reverse');
const EDGES = /* @__PURE__ */ kinds('first', 'last', 'firstFew', 'lastFew', 'countBack');
const OPENERS = /* @__PURE__ */ kinds('from', 'rangeFrom', 'between', 'after');

export function readPhrase(tokens: Tokenizer, phrase: Phrase): Outcome {
  const { kind } = tokens.token;
  const failure = kind !== 'number' && WHOLES.has(kind) ? whole(tokens, phrase) : range(tokens, phrase);
  if (!failure && !tokens.is('eof')) closingWords(tokens, phrase);
  phrase.end = tokens.token.previousEnd;
  phrase.isProse = tokens.token.proseEnd > phrase.start;
  return failure;
}

function endsHere({ kind }: Token): boolean {
  return isSeparator(kind) || kind === 'dot' || kind === 'except';
}

/** `1-6, in reverse`, and words that add nothing: `5以降すべて`, `5 first, then 1`. */
function closingWords(tokens: Tokenizer, phrase: Phrase): void {
  const { token } = tokens;
  const { kind } = token;
  if (kind === 'comma') {
    // A digit may follow, but no word: most lists need not look further.
    if (tokens.text.charCodeAt(token.end + 1) < 58) return;
    const next = tokens.peek();
    if (next.kind !== 'reverse' || !endsHere(tokens.after(next))) return;
    tokens.next();
  } else if (kind === 'first') {
    if (tokens.thenAt(tokens.peek())) tokens.next();
  } else if (kind === 'all' && token.isProse && phrase.form !== 'page') {
    tokens.next();
    tail(tokens, phrase, true);
    if (!endsHere(tokens.token)) tokens.token = token;
  }
  if (tokens.take('reverse')) phrase.descends = true;
}

function whole(tokens: Tokenizer, phrase: Phrase): Outcome {
  const { start, end } = tokens.token;
  phrase.spanAll(start, end);
  if (tokens.take('reverse')) {
    phrase.descends = true;
    lead(tokens, true);
  }
  if (tokens.take('all')) {
    tokens.take('of');
    tail(tokens, phrase, true);
  }
  const needsStart = tokens.is('every') || (tokens.is('everyOther') && phrase.kind === 'remove');
  const failure = filter(tokens, phrase);
  if (failure) return failure;
  narrow(tokens, phrase);
  // `every 5th page` may start at 1 or at 5.
  const { from, form, step } = phrase;
  return step && needsStart && (form === 'whole' || from.start === from.end) ? 'two-meanings' : undefined;
}

/** Takes a range that says which pages: `odd pages 1-9`, `everything after 5`. In `odd 1-9` it may be another item. */
function narrow(tokens: Tokenizer, phrase: Phrase): void {
  const { token } = tokens;
  if (token.kind === 'comma' && phrase.step && tokens.peek().kind === 'from') tokens.next();
  const hasLink = !!(tokens.take('of') ?? (phrase.tail && tokens.take('colon'))) || token.gap > SPACE;
  const { kind, isProse, proseEnd } = tokens.token;
  if (hasLink || isProse || proseEnd > phrase.start) lead(tokens);
  else if (!phrase.tail || phrase.step || !/^(number|hash|r|label|upTo)$/.test(kind)) return;

  const before = Object.assign({}, phrase);
  if (isSeparator(tokens.token.kind) || range(tokens, phrase) || phrase.form === 'page') {
    Object.assign(phrase, before);
    tokens.token = token;
  }
}

function shifted(ref: PageRef, shift: number): PageRef {
  return { ...ref, shift };
}

function range(tokens: Tokenizer, phrase: Phrase): Outcome {
  const head = tokens.token;
  const { kind, start, end } = head;
  let opener: Token | undefined;
  if (kind !== 'number') {
    const first = pageRef('physical', 1, start, start);
    // `the page before last` may well be one page.
    if ((kind === 'before' || kind === 'after') && phrase.lead?.kind === 'page') return 'two-meanings';
    if (kind === 'dash' || kind === 'upTo' || kind === 'before') return upTo(tokens, phrase, first);
    if (tokens.take('firstHalf') ?? tokens.take('secondHalf')) {
      const middle = pageRef('middle', 1, start, end);
      return kind === 'firstHalf'
        ? ranged(tokens, phrase, { ...first, end }, middle)
        : ranged(tokens, phrase, shifted(middle, 1), pageRef('from-end', 1, start, end));
    }
    const counted =
      EDGES.has(kind) || (kind === 'ordinal' && head.value === 1) ? count(tokens, phrase, head) : false;
    if (counted !== false) return counted;
    if (OPENERS.has(kind)) {
      opener = tokens.next();
      lead(tokens, true);
    }
  }
  const from = page(tokens, phrase, !!opener);
  if (typeof from === 'string') return from;
  phrase.form = 'page';
  phrase.from = phrase.to = from;
  if (opener) return opened(tokens, phrase, opener, kind === 'after' ? shifted(from, 1) : from);
  const next = tokens.token.kind;
  if (next === 'dash' && tokens.token.gap <= SPACE) return upTo(tokens, phrase, from);
  const counted = kind === 'number' && EDGES.has(next) && !phrase.tail ? count(tokens, phrase, head) : false;
  if (counted !== false) return counted;
  return rest(tokens, phrase, from) ?? (kind === 'start' && phrase.to === from ? 'unfinished' : undefined);
}

/** After `from 3`. The end may come after a separator: `from 3, up to 7`. */
function opened(tokens: Tokenizer, phrase: Phrase, opener: Token, from: PageRef): Outcome {
  const { token } = tokens;
  if (opener.kind === 'between' && token.kind === 'and') return upTo(tokens, phrase, from);
  while (/^(comma|line|and)$/.test(tokens.token.kind)) tokens.next();
  if (/^(to|upTo|before)$/.test(tokens.token.kind)) return upTo(tokens, phrase, from);
  tokens.token = token;
  if (opener.kind === 'after' && isMark(token.kind)) return 'two-meanings';
  const failure = rest(tokens, phrase, from);
  if (failure || phrase.form === 'range') return failure;
  // `с 3` may be "page 3", but `с 3 страницы` is "from page 3".
  const isOpen =
    opener.kind === 'from' || opener.kind === 'after' || (opener.kind === 'rangeFrom' && phrase.tail);
  return isOpen ? toTheEnd(tokens, phrase, from) : 'unfinished';
}

function toTheEnd(tokens: Tokenizer, phrase: Phrase, from: PageRef): Outcome {
  const { previousEnd } = tokens.token;
  return ranged(tokens, phrase, from, pageRef('from-end', 1, previousEnd, previousEnd));
}

/** What makes a range of the page `from`, if anything follows that does. */
function rest(tokens: Tokenizer, phrase: Phrase, from: PageRef): Outcome {
  const { token } = tokens;
  let { kind } = token;
  if (kind === 'comma') {
    // `1, 2, ..., 9`
    if (!/[^\d ]/.test(tokens.text.slice(token.end, token.end + 2)) || tokens.peek().kind !== 'ellipsis')
      return undefined;
    tokens.next();
    tokens.report.isProse = true;
    return upTo(tokens, phrase, from);
  }
  if (kind === 'and') {
    // `5 and after`, but not `5 and after 8`
    const next = tokens.peek();
    if (next.kind !== 'onward' && (next.kind !== 'after' || !endsHere(tokens.after(next)))) return undefined;
    tokens.next();
    kind = 'onward';
  }
  // In `18 only - thanks`, the dash is punctuation.
  if (isMark(kind))
    return token.gap > SPACE && !token.isProse && kind !== 'to' ? undefined : upTo(tokens, phrase, from);
  if (kind === 'eof') return undefined;
  if (kind === 'andSome') return 'no-end';
  if (kind === 'from' && phrase.tail && from.kind === 'number') return pagesFrom(tokens, phrase, from.value);
  if (kind === 'plus') {
    // `1+2` is a list.
    const next = tokens.peek();
    if ((opensPage(next.kind) || isPageWord(next.kind)) && !token.gap === !next.gap) return undefined;
  } else if (!/^(onward|afterThis|upToThis|beforeThis|andNext)$/.test(kind)) {
    return undefined;
  }
  phrase.mark = tokens.next();
  tail(tokens, phrase, true);
  const first = pageRef('physical', 1, from.start, from.start);
  if (kind === 'andNext') return ranged(tokens, phrase, from, shifted(from, 1));
  if (kind === 'upToThis') return ranged(tokens, phrase, first, from);
  if (kind === 'beforeThis') return ranged(tokens, phrase, first, shifted(from, -1));
  if (kind === 'afterThis') from = shifted(from, 1);
  return tokens.is('to') || tokens.is('upTo') ? upTo(tokens, phrase, from) : toTheEnd(tokens, phrase, from);
}

/** `three pages starting at 7` */
function pagesFrom(tokens: Tokenizer, phrase: Phrase, size: number): Outcome {
  if (phrase.lead || size < 1 || phrase.head.kind !== 'number') return undefined;
  tokens.next();
  lead(tokens, true);
  const from = page(tokens, phrase, true);
  if (typeof from === 'string') return from;
  return from.kind === 'from-end' ? 'two-meanings' : ranged(tokens, phrase, from, shifted(from, size - 1));
}

/** From the mark on. Only a dash and its like may go without a page after them. */
function upTo(tokens: Tokenizer, phrase: Phrase, from: PageRef): Outcome {
  const mark = (phrase.mark = tokens.next());
  const { kind } = mark;
  const next = tokens.token.kind;
  if (next !== 'number') {
    const mayEnd = (kind === 'dash' || kind === 'toOrOn') && from.start < from.end;
    const goesOn =
      opensPage(next) || isPageWord(next) || next === 'word' || (mark.isProse && next === 'upTo');
    // The dash of `5 - thanks` is no range.
    if (mayEnd && !goesOn)
      return kind === 'dash' && mark.gap && tokens.token.gap > SPACE
        ? 'two-meanings'
        : toTheEnd(tokens, phrase, from);
    const isWord = kind !== 'dash' && kind !== 'colon';
    if (kind === 'ellipsis' && tokens.report.isProse) tokens.take('comma');
    else if (isWord) while (tokens.take('line')) tokens.report.isProse = true;
    // `3, 5 etc. up to 9`
    if (kind === 'ellipsis' || mark.isProse) tokens.take('upTo');
    lead(tokens, isWord);
  }
  const to = page(tokens, phrase);
  if (typeof to === 'string') return to;
  if (tokens.take('upToThis')) tail(tokens, phrase, true);
  return ranged(tokens, phrase, from, kind === 'before' ? shifted(to, -1) : to);
}

import type { Report } from '../diagnostics/report.js';
import type { Settings } from '../options.js';
import { INVISIBLE, isLetter, plainAt } from './characters.js';
import { listMarker } from './layout.js';
import { Lexer } from './lexer.js';
import { CLOSE, FILLER, isPageWord, OPEN, SPACE, VERB, type Token, type TokenKind } from './token.js';
import { match } from './words.js';

const SKIPPED = /* @__PURE__ */ new Map<TokenKind, number>([
  ['filler', FILLER],
  ['verb', VERB],
  ['open', OPEN],
  ['close', CLOSE],
]);

function isDigitOrSpace(code: number): boolean {
  return code === 32 || (code >= 48 && code <= 57);
}

/** The one place that makes a Token, so that all have one shape. */
function makeToken(
  kind: TokenKind,
  start: number,
  end: number,
  gap: number,
  previous: Token | undefined,
  value = 0,
  isProse = false,
  isOptional = false,
): Token {
  const previousEnd = previous?.end ?? 0;
  const proseEnd = previous?.isProse && !isPageWord(previous.kind) ? previousEnd : (previous?.proseEnd ?? 0);
  return { kind, start, end, gap, value, isProse, isOptional, previousEnd, proseEnd };
}

/** A cursor over the tokens of a text. Space, fillers and parentheses are no tokens: they are the next one's `gap`. */
export class Tokenizer extends Lexer {
  /** Assign an earlier one to go back. */
  token: Token;
  /** `pp.` or its like has been read, so ranges are written as in a citation. */
  cites = false;
  /** What each line of a list starts with. */
  #marker: RegExp | undefined;

  constructor(text: string, start: number, report: Report, settings: Settings) {
    super(text, report, settings);
    this.token = this.after(start > 0 ? makeToken('comma', start, start, 0, undefined) : undefined);
  }

  /** A method, because the type checker would take the kind for unchanged after `next`. */
  is(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  /** Moves on, and gives the token that it passed. */
  next(): Token {
    const { token } = this;
    this.token = this.after(token);
    return token;
  }

  /** Moves on if the token is of this kind. */
  take(kind: TokenKind): Token | undefined {
    return this.token.kind === kind ? this.next() : undefined;
  }

  peek(): Token {
    return this.after(this.token);
  }

  /** The `then` at `token`, which a comma and an `and` may precede. */
  thenAt(token: Token): Token | undefined {
    if (token.kind === 'comma') token = this.after(token);
    if (token.kind === 'and') token = this.after(token);
    return token.kind === 'then' ? token : undefined;
  }

  /** Moves past the words that make the ordinal just passed count from the end: `to last`. */
  takeFromEnd(): boolean {
    const { text, token } = this;
    const isHyphen = token.kind === 'dash' && token.gap === 0;
    const found = match(text, isHyphen ? token.end : token.start, this.lexicon.fromEnd);
    if (found) this.resume('fromEnd', found.end);
    return !!found;
  }

  /** At the start of a line. If the lines from here on are a list, their markers are skipped from now on. */
  openList(): void {
    const { text } = this;
    const start = this.token.previousEnd;
    if (this.#marker) return;
    this.#marker = listMarker(text, start);
    if (this.#marker) this.resume('line', this.#pastMarker(start));
  }

  /** The token that follows `previous`. */
  after(previous: Token | undefined): Token {
    const { text } = this;
    const { length } = text;
    let gap = 0;
    for (let start = previous?.end ?? 0; start < length;) {
      // Most specs are ASCII digits, commas, spaces and dashes, and never get past these lines.
      let code = text.charCodeAt(start);
      if (code === 32 || code === 9) {
        gap |= SPACE;
        start++;
        continue;
      }
      let end = start;
      let value = 0;
      for (; code >= 48 && code <= 57; code = ++end < length ? text.charCodeAt(end) : 44)
        value = value * 10 + (code - 48);
      // Before these, a number can have no ending and be no part of a label.
      const isDash = code === 45 || code === 0x2013;
      const isBare =
        code === 44 ||
        code === 32 ||
        (isDash && end + 1 < length && isDigitOrSpace(text.charCodeAt(end + 1)));
      if (isBare && end > start) return makeToken('number', start, end, gap, previous, value);
      if (isBare && (isDash || !this.hasPairs))
        return makeToken(isDash ? 'dash' : 'comma', start, end + 1, gap, previous);

      const character = plainAt(text, start);
      if (character === ' ' || character === INVISIBLE) {
        gap |= character === ' ' ? SPACE : 0;
        start++;
        continue;
      }
      const lexeme = this.lexemeAt(start, character);
      let { kind } = lexeme;
      ({ end } = lexeme);
      const skipped = SKIPPED.get(kind);
      if (skipped || lexeme.isProse || kind === 'dot' || kind === 'plus') this.report.isProse = true;
      if (skipped) {
        gap |= skipped;
        start = end;
        continue;
      }
      if (kind === 'line') end = this.#pastMarker(end);
      // `Thanks!` removes nothing.
      else if (kind === 'bang' && gap > SPACE && isLetter(plainAt(text, start - 1))) kind = 'dot';
      else if (kind === 'comma' && this.hasPairs && previous?.kind === 'number' && gap <= SPACE)
        kind = 'downTo';
      return makeToken(kind, start, end, gap, previous, lexeme.value, lexeme.isProse, lexeme.isOptional);
    }
    return makeToken('eof', length, length, gap, previous);
  }

  #pastMarker(at: number): number {
    const marker = this.#marker;
    if (!marker) return at;
    marker.lastIndex = at;
    return marker.test(this.text) ? marker.lastIndex : at;
  }

  /** Goes on as if a token of this kind ended at `end`. */
  resume(kind: TokenKind, end: number): void {
    const isProse = kind === 'fromEnd';
    this.report.isProse ||= isProse;
    this.token = this.after(makeToken(kind, end, end, 0, this.token, 0, isProse));
  }
}

// Text to tokens, one at a time. Space, fillers and parentheses are no tokens: they are the next one's `gap`.

import type { Report } from '../diagnostics/report.js';
import { TooLarge } from '../diagnostics/too-large.js';
import { lexiconOf, type Lexicon } from '../language/lexicon.js';
import { is, kindOf, type Kind, type Role } from '../language/roles.js';
import { MAX_TOKENS, MAX_WORDS } from '../limits.js';
import type { Settings } from '../settings/options.js';
import { Brackets } from './brackets.js';
import { after, ELLIPSIS, INVISIBLE, isAlphanumeric, isDigit, isLetter, plainAt } from './characters.js';
import { listMarker } from './layout.js';
import { markupAt } from './markup.js';
import { Pairs } from './pairs.js';
import { CLOSE, FILLER, isPageWord, OPEN, SPACE, VERB, WITHIN, type Lexeme, type Token } from './token.js';
import { Vocabulary } from './vocabulary.js';
import { match, wordAt } from './words.js';

const SIGNS: Partial<Record<string, Kind>> = /* @__PURE__ */ signs({
  ',;': ['comma'],
  '\n\r\v\f': ['line'],
  '&': ['and'],
  '~': ['toOrOn'],
  ':': ['colon'],
  '!': ['bang'],
  '#': ['hash'],
  '/': ['slash', 'unknown'],
  '.?': ['dot', 'prose'],
  '+': ['plus', 'prose'],
  '(': ['open'],
  ')': ['close'],
});

function signs(table: Record<string, Role[]>): Record<string, Kind> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([characters, roles]) =>
      Array.from(characters, (sign) => [sign, kindOf(...roles)]),
    ),
  );
}

/** A pasted list may start after so many lines of heading. */
const MAX_HEADING_LINES = 20;

/** The bit of a gap that a lexeme stands for, or 0 if it is a token. */
function gapOf({ kind: { roles } }: Lexeme): number {
  if (roles.includes('verb') && !roles.includes('then')) return VERB;
  if (roles.includes('filler') && roles.includes('of')) return FILLER | WITHIN;
  // A filler that has another part too stays a token.
  if (roles.every((role) => role === 'filler' || role === 'prose')) return FILLER;
  return roles.includes('open') ? OPEN : roles.includes('close') ? CLOSE : 0;
}

export class Tokenizer {
  /** Whether the text so far goes beyond the notation of a print dialog. */
  isProse = false;
  hasLabels = false;
  /** The token that `next` gave last, or what stands for the start. */
  latest: Token;
  readonly #text: string;
  readonly #lexicon: Lexicon;
  readonly #vocabulary: Vocabulary;
  readonly #brackets: Brackets;
  readonly #pairs: Pairs;
  #beforeLatest: Token | undefined;
  /** What each line of a list starts with, and at how many more lines one may start. */
  #marker: RegExp | undefined;
  #headingLines = MAX_HEADING_LINES;
  #lexemes = 0;
  #words = 0;

  constructor(text: string, settings: Settings, report: Report) {
    this.#text = text;
    this.#lexicon = lexiconOf(settings.locale.words);
    this.#vocabulary = new Vocabulary(text, settings, this.#lexicon, report);
    this.#brackets = new Brackets(text, settings, this.#lexicon);
    this.#pairs = new Pairs(text);
    const end = this.#pastMarker(0);
    this.latest = { kind: kindOf('bof'), value: 0, start: 0, end, gap: 0, isCited: false, isListed: false };
    this.#vocabulary.doubtLabelOfWords(end);
  }

  /** Goes on at a later offset, at which a number ends. */
  skipTo(end: number): void {
    this.latest = { ...this.latest, kind: kindOf('number', 'digits'), start: end, end };
  }

  /** After the last token comes `eof`, as often as it is asked for. Throws `TooLarge` after too many. */
  next(): Token {
    const text = this.#text;
    let gap = 0;
    for (let start = this.latest.end; start < text.length;) {
      const markup = this.#markupAt(start);
      const character = markup ? plainAt(markup.sign, 0) : plainAt(text, start);
      const end = markup?.end ?? after(text, start);
      if (character === ' ' || character === '\t' || character === INVISIBLE) {
        if (character !== INVISIBLE) gap |= SPACE;
        start = end;
        continue;
      }
      this.#count(character);
      const lexeme = markup
        ? {
            kind:
              character === '-'
                ? kindOf('dash', 'enDash')
                : character === '&'
                  ? kindOf('and')
                  : kindOf('ellipsis'),
            end,
          }
        : (this.#fromEndAt(start) ?? this.#lexemeAt(start, character, gap));
      const skipped = gapOf(lexeme);
      if (skipped && !this.#maySkip(skipped, start, lexeme.end))
        return this.#give({ kind: kindOf('unknown', 'lone'), end: lexeme.end }, start, gap);
      this.isProse ||= skipped !== 0 || is(lexeme, 'prose');
      if (!skipped) return this.#give(lexeme, start, gap);
      gap |= skipped;
      start = lexeme.end;
    }
    return this.#give({ kind: kindOf('eof'), end: text.length }, text.length, gap);
  }

  /** Counts the lexeme that starts with this character. Here even `first` is a word, since the rules must read it. */
  #count(character: string): void {
    if (isAlphanumeric(character) && !isDigit(character)) this.#words++;
    if (this.#words > MAX_WORDS) throw new TooLarge({ limit: MAX_WORDS, reason: 'words' });
    if (++this.#lexemes > MAX_TOKENS) throw new TooLarge({ limit: MAX_TOKENS, reason: 'words' });
  }

  /** Also LaTeX's `~`, where it ties a number to a word: `pp.~3`, `12~f.` */
  #markupAt(start: number): ReturnType<typeof markupAt> {
    const text = this.#text;
    const character = text[start];
    if (character === '&' || character === '\\' || character === '{') return markupAt(text, start);
    if (character !== '~' || start !== this.latest.end) return undefined;
    const { latest } = this;
    const previous = text[start - 1]!;
    // The word ends a page in `3p.~5p.` and `3 ページ~5`, and opens one in `4 p.~6`.
    const followsPage = ['number', 'ordinal', 'label', 'first', 'last'].includes(
      this.#beforeLatest?.kind.roles[0] ?? '',
    );
    const isLead = isPageWord(latest) && (!followsPage || (previous === '.' && latest.gap > 0));
    const ties =
      (isLead || is(latest, 'note') || is(latest, 'and') || is(latest, 'to')) &&
      (previous === '.' || isLetter(plainAt(previous, 0)));
    const next = wordAt(text, start + 1, this.#lexicon);
    return ties || is(next, 'andNext') || is(next, 'andSome') || is(next, 'note')
      ? { sign: ' ', end: start + 1 }
      : undefined;
  }

  /** An empty pair of brackets among pages may be a blank page. */
  #maySkip(skipped: number, start: number, end: number): boolean {
    if (skipped === FILLER) return this.#pairs.allows(start, end);
    return skipped !== OPEN || is(this.latest, 'bof') || !/^[)\]]/.test(this.#text.charAt(end));
  }

  #give(lexeme: Lexeme, start: number, gap: number): Token {
    const { latest } = this;
    const { kind, value = 0 } = lexeme;
    const opens = OPENS_ITEM.some((role) => is(lexeme, role));
    if (!opens && !isPageWord(lexeme) && !is(lexeme, 'colon')) this.#headingLines = 0;
    const end = is(lexeme, 'line') ? this.#pastMarker(lexeme.end) : lexeme.end;
    if (opens) this.#vocabulary.doubtLabelOfWords(end);
    this.hasLabels ||= is(lexeme, 'label');
    const isCited = latest.isCited || is(latest, 'abbreviation');
    this.#beforeLatest = latest;
    return (this.latest = { kind, value, start, end, gap, isCited, isListed: this.#brackets.hasList });
  }

  /** `character` is the plain form of the one at `start`. */
  #lexemeAt(start: number, character: string, gap: number): Lexeme {
    const text = this.#text;
    if (isAlphanumeric(character)) return this.#vocabulary.wordAt(start);
    if (character === '[') return this.#brackets.at(start);
    const end = after(text, start);
    const next = plainAt(text, end);
    const sign = (...roles: Role[]): Lexeme => ({ kind: kindOf(...roles), end });

    if (character === ']') return sign(this.#brackets.hasList ? 'close' : 'unknown');
    if (character === ELLIPSIS || character + next === '..') {
      const dots = character === ELLIPSIS ? 1 : plainAt(text, end + 1) === '.' ? 3 : 2;
      // The `, ...` of `1, 2, ..., 9` is no notation.
      const kind = is(this.latest, 'comma') ? kindOf('ellipsis', 'prose') : kindOf('ellipsis');
      return { kind, end: start + dots };
    }
    if (character === '-') {
      if (next === '-') {
        // LaTeX's `---`, unless it is a line of its own.
        const isLong = is(this.latest, 'number') && /^- *\d/.test(text.slice(end + 1, end + 20));
        return { kind: kindOf('dash', 'doubleDash'), end: end + (isLong ? 2 : 1) };
      }
      return (
        this.#vocabulary.phraseAt(start) ?? (text[start] === '–' ? sign('dash', 'enDash') : sign('dash'))
      );
    }
    // `Thanks!` removes nothing.
    if (character === '!' && gap > SPACE && isLetter(plainAt(text, start - 1))) return sign('dot', 'prose');
    // The comma of `[[1,3]]` stands between the ends of a range.
    if (character === ',' && this.#brackets.hasPairs && is(this.latest, 'number') && gap <= SPACE)
      return sign('downTo');
    const kind = SIGNS[character];
    return kind ? { kind, end } : (this.#vocabulary.phraseAt(start) ?? sign('unknown'));
  }

  /** `to last` is one word only in `second to last`, and `from the end` in `third page from the end`. */
  #fromEndAt(start: number): Lexeme | undefined {
    const text = this.#text;
    const { latest } = this;
    const ordinal = is(latest, 'page') ? this.#beforeLatest : latest;
    if (!is(ordinal, 'ordinal') || is(ordinal, 'first')) return undefined;
    const from = start === latest.end && plainAt(text, start) === '-' ? start + 1 : start;
    const found = match(text, from, this.#lexicon.fromEnd);
    const first = found && wordAt(text, from, this.#lexicon);
    const role = !first || is(first, 'prose') ? 'fromTheEnd' : is(first, 'to') ? 'toLast' : 'fromEnd';
    // `second page to last` is a range.
    if (!found || (ordinal !== latest && role !== 'fromTheEnd')) return undefined;
    const kind = kindOf('fromEnd', role, 'prose');
    return { kind, end: found.end };
  }

  /** At the start of a line. If the lines from here on are a list, their markers are skipped from now on. */
  #pastMarker(at: number): number {
    if (!this.#marker && this.#headingLines-- > 0) this.#marker = listMarker(this.#text, at);
    const marker = this.#marker;
    if (!marker) return at;
    marker.lastIndex = at;
    return marker.test(this.#text) ? marker.lastIndex : at;
  }
}

/** What an item can follow. */
const OPENS_ITEM: readonly Role[] = ['comma', 'line', 'and', 'then', 'except', 'not'];

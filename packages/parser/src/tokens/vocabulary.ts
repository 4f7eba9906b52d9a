// What a run of letters and digits is: one of the locale's words, a number, or one of the document's labels. A label
// wins over prose, and the notation wins over a label.

import type { Report } from '../diagnostics/report.js';
import { bracket } from '../settings/labels.js';
import type { Lexicon } from '../language/lexicon.js';
import { NOTATION } from '../language/spellings.js';
import { is, kindOf } from '../language/roles.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import type { Settings } from '../settings/options.js';
import { spanOf } from '../syntax/items.js';
import {
  endOfRun,
  isAlphanumeric,
  isDigit,
  pastSpacesBefore,
  plainAt,
  visibleAt,
  visibleBefore,
} from './characters.js';
import type { Lexeme } from './token.js';
import { digitsAt, unknownWordEnd, wordAt } from './words.js';

/** No word of the notation is longer, even written together with its numbers. */
const MAX_NOTATION_LENGTH = 200;

const LABEL = /* @__PURE__ */ kindOf('label');

export class Vocabulary {
  constructor(
    readonly text: string,
    readonly settings: Settings,
    readonly lexicon: Lexicon,
    readonly report: Report,
  ) {}

  /** At a letter or a digit. */
  wordAt(start: number): Lexeme {
    const { labels, presumes } = this.settings;
    const word = this.#wordAt(start);
    const mayBeLabel = (labels ?? presumes === 'words') && !isAlphanumeric(visibleBefore(this.text, start));
    return mayBeLabel ? this.#labelOr(word, start) : word;
  }

  /** A known word or phrase, unless it could be read as it stands, with labels for its words. */
  phraseAt(start: number): Lexeme | undefined {
    const { text, lexicon } = this;
    const { labels, presumes } = this.settings;
    const found = wordAt(text, start, lexicon);
    if (!found || !(labels ?? presumes) || !is(found, 'prose')) return found;
    const words =
      text
        .slice(start, found.end)
        .replace(/^[ーｰ]/, '')
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    const others = words.filter((word) => !NOTATION.test(word.normalize('NFKC').toLowerCase()));
    const areLabels =
      others.length > 0 && (presumes === 'words' || others.every((word) => labels?.find(word).length));
    return areLabels ? wordAt(text, start, lexicon, endOfRun(text, start, isAlphanumeric)) : found;
  }

  /** Warns where the text from `from` up to the next separator is one label, such as `Page 3`. */
  doubtLabelOfWords(from: number): void {
    const { labels } = this.settings;
    if (!labels?.hasPhrases) return;
    const ahead = this.text.slice(from, from + Math.min(labels.longest, MAX_REPAIRED_LENGTH));
    const [, before = '', rest = ''] = /^([\s!]*)([^,;\r\n]*)/.exec(ahead)!;
    const typed = rest.trimEnd();
    const label = /[^\p{L}\p{N}]/u.test(typed) && !typed.startsWith('[') && labels.spelling(typed);
    const start = from + before.length;
    if (label) this.#doubt(start, start + typed.length, /^\D+(\d+)$/.exec(typed)?.[1] ?? '', bracket(label));
  }

  #wordAt(start: number): Lexeme {
    const { text, lexicon } = this;
    const character = plainAt(text, start);
    if (isDigit(character)) return wordAt(text, start, lexicon) ?? digitsAt(text, start, lexicon);
    if ((character === 'r' || character === 'R') && isDigit(visibleAt(text, start + 1)))
      return { kind: text[start] === 'R' ? kindOf('r', 'capitalR') : kindOf('r'), end: start + 1 };
    return this.phraseAt(start) ?? this.#unknown(start, unknownWordEnd(text, start, lexicon));
  }

  /** A label is a whole run of letters and digits. */
  #labelOr(word: Lexeme, start: number): Lexeme {
    const { text, settings } = this;
    let plain = '';
    const end = endOfRun(text, start, (character) => {
      const goesOn = isAlphanumeric(character);
      if (goesOn && plain.length < MAX_NOTATION_LENGTH) plain += character.toLowerCase();
      return goesOn;
    });
    if (/^\d+$/.test(plain)) return word;
    const typed = text.slice(start, end);
    const label = settings.labels?.spelling(typed);

    // `R795` cannot count from the end of twelve pages.
    if (NOTATION.test(plain) && !(label && is(word, 'r') && +plain.slice(1) > settings.pageCount!)) {
      const keep = /\d/.test(plain) ? typed.replace(/\d/, '0$&') : /^(z|end|last)$/.test(plain) ? 'r1' : '';
      if (label !== undefined) this.#doubt(start, end, keep, bracket(label));
      return word;
    }
    if (word.end > end && !is(word, 'number') && !is(word, 'ordinal')) return word;
    if (label === undefined && settings.presumes !== 'words')
      // `S9` is a label that is missing, even where `S` means "page".
      return /^[a-z\x80]\d|^\d+[a-z\x80]$/.test(plain) && text[end] !== '.'
        ? this.#unknown(start, end)
        : word;

    // In Spanish, `1 a 4` is a range unless there is a page `a`.
    const sign = is(word, 'to') ? '-' : is(word, 'and') && '&';
    if (
      sign &&
      isAlphanumeric(plainAt(text, pastSpacesBefore(text, start) - 1)) &&
      /^ +\w/.test(text.slice(end))
    )
      this.#doubt(start, end, bracket(typed), sign);
    return { kind: LABEL, end };
  }

  #unknown(start: number, end: number): Lexeme {
    const hasDigit = /\d/.test(this.text.slice(start, end));
    return { kind: hasDigit ? kindOf('unknown', 'word', 'withDigit') : kindOf('unknown', 'word'), end };
  }

  #doubt(start: number, end: number, keep: string, fix: string): void {
    this.report.doubt({ code: 'keyword-is-label', at: spanOf(start, end), keep: [keep], fix: [fix] });
  }
}

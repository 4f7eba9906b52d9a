// The rules for a whole spec: what separates its phrases, and which of them remove.
//
//   spec = { separator | except | exceptThis | [ "!" ] [ lead ] phrase }

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { spanOf } from '../parts.js';
import { readPhrase } from './grammar.js';
import { lead, type Outcome } from './page.js';
import { isLoneNumber, Phrase, stepBefore, type Joint } from './phrase.js';
import { readPlainList, type PlainSink } from './plain-list.js';
import { doubtLabelPhrase, recover, unexpected } from './recovery.js';
import { CLOSE, isMark, isParity, isSeparator, OPEN, opensPage, SPACE, VERB, type Token } from './token.js';
import type { Tokenizer } from './tokenizer.js';

export interface PhraseSink {
  push(phrase: Phrase): void;
}

/** A word that removes what stands before it reaches back over no more phrases than this. */
const MAX_HELD = 1000;

/** Reads phrase after phrase. After a bad one it goes on with the next. */
export class Parser {
  readonly #tokens: Tokenizer;
  readonly #sink: PhraseSink;
  readonly #plainSink: PlainSink;
  #previous: Phrase | undefined;
  /** Where the first phrase, or the word that makes it remove, starts. -1 before that. */
  #start = -1;
  #isFirst = true;
  #hasAdded = false;
  /** The word by which the phrases from here on remove, and whether one of them has been read. */
  #except: Token | undefined;
  #hasRemoved = false;
  /** In a language that says `3, 5 except`, the phrases that may yet turn out to remove. */
  readonly #held: Phrase[] | undefined;

  constructor(tokens: Tokenizer, sink: PhraseSink, plainSink: PlainSink) {
    this.#plainSink = plainSink;
    this.#tokens = tokens;
    this.#sink = sink;
    // Plain items before the first token have been added already.
    if (tokens.token.previousEnd > 0) [this.#start, this.#isFirst, this.#hasAdded] = [0, false, true];
    this.#held = tokens.settings.locale.words.exceptThis ? [] : undefined;
  }

  spec(): void {
    const tokens = this.#tokens;
    const { report, text } = tokens;
    while (!report.isFull) {
      const joint = this.#joint();
      const { kind } = tokens.token;
      if (kind === 'eof') break;
      if (kind === 'except') this.#openRemoval();
      else if (kind === 'exceptThis') this.#closeRemoval();
      else if (kind !== 'number' || !this.#plainList(joint)) this.#item(joint);
    }
    this.#release();
    if (this.#except && !this.#hasRemoved) report.add(unexpected(report, this.#except, 'unfinished'));
    else if (this.#start >= 0 || report.errors.length > 0) return;
    else if (/\p{L}/u.test(text.replace(/and/gi, '')) && report.isProse)
      report.add(unexpected(report, spanOf(0, text.length), 'count'));
    else if (!tokens.settings.allowEmpty)
      report.add({ code: 'empty-spec', params: {}, start: 0, end: text.length });
  }

  /** Takes the short cut, unless what stands before could change the meaning of a plain item. */
  #plainList(joint: Joint): boolean {
    const tokens = this.#tokens;
    const previous = this.#previous;
    const { start, end } = tokens.token;
    const isClear =
      previous?.to.kind === 'number' &&
      joint !== 'space' &&
      !previous.isProse &&
      !previous.parity &&
      (end - start !== 3 || previous.end < start - 1);
    if (!isClear || (this.#except ?? this.#held) || tokens.hasPairs) return false;
    const next = readPlainList(tokens.text, start, this.#plainSink);
    if (next === start) return false;
    tokens.resume('comma', next);
    this.#previous = undefined;
    this.#hasAdded = true;
    return true;
  }

  /** Skips the separators before the next phrase. */
  #joint(): Joint {
    const tokens = this.#tokens;
    let joint: Joint = 'space';
    for (; ; tokens.next()) {
      const { kind, gap, isOptional } = tokens.token;
      if (this.#hasRemoved && (gap & CLOSE || (gap & VERB && joint !== 'space') || joint === 'then'))
        [this.#except, this.#hasRemoved] = [undefined, false];
      if (kind === 'number') break;
      if (kind === 'comma') joint = joint === 'space' ? kind : joint;
      else if (kind === 'line' || kind === 'and' || kind === 'then') joint = joint === 'then' ? joint : kind;
      else if (kind === 'plus' && this.#previous && joint === 'space') joint = 'and';
      else if (this.#isFullStop()) joint = 'then';
      else if (!(isOptional && kind !== 'except') || !isSeparator(tokens.peek().kind)) break;
    }
    if (this.#isFirst && (joint === 'line' || tokens.token.previousEnd === 0)) tokens.openList();
    return this.#previous ? joint : 'none';
  }

  /** Not the dot of `2.5` or `1. 10-12`, and not the `!` of `1! 3`. */
  #isFullStop(): boolean {
    const tokens = this.#tokens;
    const { kind, gap } = tokens.token;
    if (kind !== 'dot' && kind !== 'bang') return false;
    const next = tokens.peek();
    if (kind === 'bang')
      return next.kind === 'eof' && gap === 0 && this.#previous?.end === tokens.token.start;
    return next.kind !== 'number' || (gap > SPACE && next.gap > 0) || next.gap > SPACE;
  }

  #openRemoval(): void {
    const tokens = this.#tokens;
    const { report } = tokens;
    this.#release();
    if (this.#except && !this.#hasRemoved) report.add(unexpected(report, this.#except, 'unfinished'));
    let word = tokens.next();
    if (this.#start < 0) this.#start = word.start;
    // `but not 4`
    if (word.isOptional && tokens.is('except')) word = tokens.next();
    [this.#except, this.#hasRemoved, this.#previous] = [word, false, undefined];
    // `not just 3` and `but only odd` remove nothing, and `3 nicht, 5` does not remove 5.
    if (tokens.token.gap & VERB || (word.isProse && tokens.is('comma')))
      report.add(unexpected(report, word, 'two-meanings'));
    tokens.take('colon');
  }

  #closeRemoval(): void {
    const tokens = this.#tokens;
    const word = tokens.next();
    const held = this.#held!;
    if (!this.#hasRemoved && (held.length === 0 || held.length === MAX_HELD))
      tokens.report.add(unexpected(tokens.report, word, 'unreadable'));
    for (const phrase of held) phrase.kind = 'remove';
    if (held.length > 0) held.at(-1)!.end = word.end;
    this.#release();
    [this.#except, this.#hasRemoved, this.#previous] = [undefined, false, undefined];
    lead(tokens);
    this.#takeRest();
  }

  /** `skip 3, print the rest` says the same twice. */
  #takeRest(): boolean {
    const tokens = this.#tokens;
    const { token } = tokens;
    const isRest = token.kind === 'rest' || (token.kind === 'all' && tokens.report.isProse);
    if (!isRest || this.#isFirst || this.#hasAdded || this.#except) return false;
    while (tokens.take('rest') ?? tokens.take('all')) lead(tokens);
    if (isSeparator(tokens.token.kind) || tokens.is('dot')) return true;
    tokens.token = token;
    return false;
  }

  #item(joint: Joint): void {
    const tokens = this.#tokens;
    const { report, settings } = tokens;
    const previous = this.#previous;
    const opening = tokens.token;
    let word: Token | undefined;
    let hasBang = false;
    if (settings.labels?.hasPhrases && joint !== 'space') doubtLabelPhrase(tokens);
    if (opening.kind !== 'number') {
      if (opening.kind === 'rest' && opening.gap <= SPACE + 2 && joint === 'comma') this.#except = undefined;
      if (this.#takeRest()) return;
      hasBang = !!tokens.take('bang');
      word = lead(tokens);
      // A heading, as over a column.
      if (
        !hasBang &&
        tokens.token !== opening &&
        (tokens.is('line') || (tokens.is('comma') && this.#isFirst))
      ) {
        report.isProse = true;
        return;
      }
      if (tokens.is('dash')) word = this.#skipLeadingDash(word);
    }
    if (this.#start < 0) this.#start = opening.start;

    const phrase = new Phrase(hasBang || this.#except ? 'remove' : 'add', joint, word, tokens.token);
    const failure = readPhrase(tokens, phrase) ?? this.#checkEnd(phrase);
    if (isLoneNumber(previous) && phrase.from.kind === 'number')
      phrase.stride = phrase.from.value - previous.from.value;
    const clash = failure ? undefined : this.#checkMeaning(phrase, opening);
    if (this.#hasRemoved && !hasBang) phrase.origin = 'inherited';
    this.#hasRemoved = !!this.#except;
    this.#previous = failure || clash ? undefined : phrase;
    if (failure || clash) {
      this.#isFirst = false;
      const start = clash && joint === 'space' ? previous!.start : opening.start;
      recover(tokens, start, (failure ?? clash)!, !!clash, phrase, stepBefore(phrase, previous));
    } else if (this.#held && phrase.kind === 'add') {
      this.#hold(phrase, this.#held);
    } else {
      this.#release();
      this.#send(phrase);
    }
  }

  /** In `Pages - 3-5`, `- 3-5` and `--pages 3-5` the dash can only be punctuation. Gives the word for "page". */
  #skipLeadingDash(word: Token | undefined): Token | undefined {
    const tokens = this.#tokens;
    const dash = tokens.next();
    const isApart = word ?? tokens.token.gap;
    const later = lead(tokens);
    if ((isApart || later) && tokens.is('number') && isMark(tokens.peek().kind)) {
      tokens.report.isProse = true;
      return word ?? later;
    }
    tokens.token = dash;
    return word;
  }

  /** Why the next token cannot follow the phrase, if it cannot. */
  #checkEnd(phrase: Phrase): Outcome {
    const tokens = this.#tokens;
    const { kind, gap, isOptional } = tokens.token;
    if (isSeparator(kind) || kind === 'bang' || kind === 'plus' || kind === 'exceptThis') return undefined;
    if (kind === 'dot') return this.#isFullStop() ? undefined : 'unreadable';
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

  /** Why a phrase that is well formed has no sure meaning where it stands. */
  #checkMeaning(phrase: Phrase, opening: Token): UnexpectedReason | undefined {
    const previous = this.#previous;
    const { head, tail, joint, kind } = phrase;
    // `5 pages` is a count, but `1, 3, 5 pages` a list.
    if (tail && head.kind === 'number' && phrase.form === 'page' && !phrase.lead) {
      const isCount =
        tail.kind === 'pages' || !tail.isProse || (head.isProse && head.value === 1 && tail.gap);
      if (isCount && !(previous?.head.kind === 'number' && !previous.tail)) return 'count';
    }
    // A reversal might be meant for the neighbours too, and `but odd only` keeps the odd pages.
    if (kind === 'remove' && (phrase.descends || (this.#except?.isOptional && this.#tokens.token.gap & VERB)))
      return 'two-meanings';
    if (joint === 'then') return undefined;
    if (kind === 'add' && ((phrase.descends && this.#hasAdded) || previous?.descends)) return 'two-meanings';
    if (!previous) return undefined;
    // `First, print page 3`
    if (opening.gap & VERB && previous.head.kind === 'first' && previous.end === previous.head.end)
      return 'two-meanings';
    if (joint !== 'space' || opening.kind === 'bang') return undefined;

    // Space alone separates the items of the notation. In prose, neighbours may well be one phrase that is not known.
    const hasGap = opening.gap > SPACE;
    if (!hasGap && !previous.isProse && !phrase.isProse) return undefined;
    if (this.#tokens.is('exceptThis')) return undefined;
    const areNumbers = previous.from.numeral >= 0 && phrase.from.numeral >= 0 && previous.form !== 'count';
    const areAlike =
      previous.form === 'page' &&
      phrase.form === 'page' &&
      previous.head.kind === head.kind &&
      previous.head.isProse === head.isProse &&
      head.value < 20;
    return areNumbers && !hasGap && (phrase.lead ?? previous.tail ?? areAlike) ? undefined : 'two-meanings';
  }

  /** `1-10, 5 except` takes 5 out of 1-10, and `1-3, 5 except` both out of all. */
  #hold(phrase: Phrase, held: Phrase[]): void {
    const { joint, head, from } = phrase;
    const isWithin = held.some(
      ({ form, from: low, to: high }) =>
        form !== 'page' &&
        (high.kind === 'from-end' || (low.value <= from.value && from.value <= high.value)),
    );
    if (isWithin || joint === 'then' || joint === 'line' || head.gap & OPEN) this.#release();
    else if (held.length === MAX_HELD) this.#send(held.shift()!);
    held.push(phrase);
  }

  #release(): void {
    if (this.#held) for (const phrase of this.#held.splice(0)) this.#send(phrase);
  }

  #send(phrase: Phrase): void {
    // A spec that starts by removing starts from all pages.
    if (this.#isFirst && phrase.kind === 'remove') {
      const all = new Phrase('add', 'none', undefined, phrase.head).spanAll(this.#start, phrase.end);
      this.#sink.push(Object.assign(all, { start: this.#start, end: phrase.end, origin: 'implied' }));
    }
    this.#isFirst = false;
    this.#hasAdded ||= phrase.kind === 'add';
    if (phrase.head.kind === 'dash' && phrase.kind === 'add' && !this.#tokens.hasList) phrase.origin = 'dash';
    this.#sink.push(phrase);
  }
}

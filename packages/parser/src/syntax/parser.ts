// The rules for a whole spec: what separates its phrases, and which of them remove.
//
//   spec = { separator | except | exceptThis | [ "!" ] [ lead ] phrase }

import { spanOf } from '../parts.js';
import { readPhrase } from './grammar.js';
import { checkEnd, isBareCount, isFullStop, runsOn } from './neighbours.js';
import { lead, type Outcome } from './page.js';
import { isLoneNumber, Phrase, type Joint } from './phrase.js';
import { readPlainList, type PlainSink } from './plain-list.js';
import { doubtLabelPhrase, recover, unexpected } from './recovery.js';
import { CLOSE, isMark, isPageWord, isSeparator, OPEN, opensPage, SPACE, VERB, type Token } from './token.js';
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
    const runs = this.#plainSink.plainRuns;
    if (!isClear || !runs || this.#except || tokens.hasPairs) return false;
    const next = readPlainList(tokens.text, start, runs, tokens.settings);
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
      else if (isFullStop(tokens)) joint = 'then';
      else if (!(isOptional && kind !== 'except') || !isSeparator(tokens.peek().kind)) break;
    }
    if (this.#isFirst && (joint === 'line' || tokens.token.previousEnd === 0)) tokens.openList();
    return this.#previous ? joint : 'none';
  }

  #openRemoval(): void {
    const tokens = this.#tokens;
    const { report } = tokens;
    this.#release();
    if (this.#except && !this.#hasRemoved) report.add(unexpected(report, this.#except, 'unfinished'));
    let word = tokens.next();
    if (this.#start < 0) this.#start = word.start;
    // `not 2 but 7` and `all except 2-5 but not 3` take a removal back.
    const takesBack = word.isOptional && this.#hasRemoved;
    // `but not 4`
    if (word.isOptional && tokens.is('except')) word = tokens.next();
    [this.#except, this.#hasRemoved, this.#previous] = [word, false, undefined];
    // `not just 3` and `but only odd` remove nothing, and `3 nicht, 5` does not remove 5.
    if (takesBack || tokens.token.gap & VERB || (word.isProse && tokens.is('comma')))
      report.add(unexpected(report, word, 'two-meanings'));
    tokens.take('colon');
  }

  #closeRemoval(): void {
    const tokens = this.#tokens;
    const word = tokens.next();
    const held = this.#held!;
    const { kind, gap } = tokens.token;
    // In `1-10 weglassen 3` and `1-10、除外3`, the word may as well belong to what follows.
    const isTorn = (opensPage(kind) || isPageWord(kind)) && (word.gap | gap) <= SPACE;
    if (!this.#hasRemoved && (isTorn || held.length === 0 || held.length === MAX_HELD))
      tokens.report.add(unexpected(tokens.report, word, isTorn ? 'two-meanings' : 'unreadable'));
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
    const isRest = token.kind === 'rest' || (token.kind === 'all' && (token.isProse || token.gap > SPACE));
    if (!isRest || this.#isFirst || this.#hasAdded || (this.#except && !this.#hasRemoved)) return false;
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
      if ((joint !== 'and' || opening.gap & VERB) && this.#takeRest()) return;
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
      if (word && word.end - word.start < 4) tokens.cites = true;
      if (tokens.is('dash')) word = this.#skipLeadingDash(word);
    }
    if (this.#start < 0) this.#start = opening.start;

    const phrase = new Phrase(hasBang || this.#except ? 'remove' : 'add', joint, word, tokens.token);
    const failure = readPhrase(tokens, phrase) ?? checkEnd(tokens, phrase);
    if (isLoneNumber(previous) && phrase.from.kind === 'number')
      phrase.stride = phrase.from.value - previous.from.value;
    const clash = failure ? undefined : this.#checkMeaning(phrase, opening);
    if (this.#hasRemoved && !hasBang) phrase.origin = 'inherited';
    this.#hasRemoved = !!this.#except;
    this.#previous = failure || clash ? undefined : phrase;
    if (failure || clash) {
      this.#isFirst = false;
      const start = clash && joint === 'space' && !phrase.descends ? previous!.start : opening.start;
      report.add(recover(tokens, { start, reason: (failure ?? clash)!, isRead: !failure, phrase, previous }));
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

  /** Why a phrase that is well formed has no sure meaning where it stands. */
  #checkMeaning(phrase: Phrase, opening: Token): Outcome {
    const previous = this.#previous;
    const next = this.#tokens.token;
    const { joint, descends } = phrase;
    if (isBareCount(phrase, previous)) return 'count';
    // `skip until 5` may keep page 5.
    if (phrase.kind === 'remove' && phrase.head.kind === 'upTo' && phrase.head.isProse) return 'two-meanings';
    // A reversal might be meant for the neighbours too, and `but odd pages only` keeps the odd pages.
    const isUnsure =
      phrase.kind === 'remove'
        ? descends || (this.#except?.isOptional === true && !!(next.gap & VERB))
        : joint !== 'then' && ((descends && this.#hasAdded) || previous?.descends === true);
    return isUnsure || (previous && joint !== 'then' && runsOn(previous, opening, phrase, next))
      ? 'two-meanings'
      : undefined;
  }

  /** `1-10, 5 except` takes 5 out of 1-10, and `1-3, 5 except` both out of all. */
  #hold(phrase: Phrase, held: Phrase[]): void {
    const { joint, head, from } = phrase;
    const isWithin = held.some(
      ({ form, from: low, to: high }) =>
        form !== 'page' &&
        (high.kind === 'from-end' || (low.value <= from.value && from.value <= high.value)),
    );
    // `1 and 3, 5 except` has two lists.
    const isNewList =
      joint === 'then' || joint === 'line' || (joint === 'comma' && held.at(-1)?.joint === 'and');
    if (isWithin || isNewList || head.gap & OPEN) this.#release();
    else if (held.length === MAX_HELD) this.#send(held.shift()!);
    held.push(phrase);
    if (this.#tokens.token.gap & VERB && !this.#tokens.is('exceptThis')) this.#release();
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
    phrase.isDenied = this.#isFirst && this.#except?.value === 1;
    this.#isFirst = false;
    this.#hasAdded ||= phrase.kind === 'add';
    if (phrase.head.kind === 'dash' && phrase.kind === 'add' && !this.#tokens.hasList) phrase.origin = 'dash';
    this.#sink.push(phrase);
  }
}

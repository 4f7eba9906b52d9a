//   spec      = { separator | "except" | item }
//   item      = [ "!" ] [ noise ] ( parity | "all" [ filter ] | range )
//   range     = ( "first" | "last" ) number [ filter ] | page | [ page ] mark [ [ noise ] page ] [ filter ]
//   filter    = parity | "step" number
//   page      = number | "#" number | "r" number | "first" | "last" | "end" | label

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import type { Report } from '../diagnostics/report.js';
import type { Settings } from '../options.js';
import {
  makeItem,
  pageRef,
  wholeDocument,
  type Item,
  type PageRef,
  type Parity,
  type PartSink,
} from '../spec.js';
import { recover, unexpected } from './recovery.js';
import { isRangeMark, Tokenizer } from './tokenizer.js';

/** A rule gives its result, or why it failed. After a failure, the current token is the one to blame. */
type Outcome<T> = T | UnexpectedReason;

const ITEM_OPENERS = /^(number|hash|r|bracketed|dash|first|last|end|all|odd|even|p)$/;

/** Reads the page spec language. After a bad item it goes on with the next. */
export class Parser {
  private readonly tokens: Tokenizer;

  constructor(
    text: string,
    private readonly sink: PartSink,
    private readonly report: Report,
    private readonly settings: Settings,
  ) {
    this.tokens = new Tokenizer(text, sink);
  }

  spec(): void {
    const { tokens, report } = this;
    let isFirst = true;
    let afterExcept = false;
    let firstStart: number | undefined;
    while (!tokens.is('eof') && !report.isFull) {
      if (tokens.take('separator')) continue;
      firstStart ??= tokens.start;
      if (tokens.is('except')) {
        this.except();
        afterExcept = true;
      } else {
        this.item(afterExcept, isFirst ? firstStart : undefined);
        isFirst = false;
      }
    }
    if (firstStart === undefined && !this.settings.allowEmpty) {
      report.add({ code: 'empty-spec', params: {}, start: 0, end: tokens.text.length });
    }
  }

  private except(): void {
    const { tokens } = this;
    const { start, end } = tokens;
    do tokens.next();
    while (tokens.is('separator'));
    if (tokens.is('eof') || tokens.is('except'))
      this.report.add(unexpected(tokens.text, start, end, 'unfinished'));
  }

  /** `specStart` is given for the first item, which starts from all pages if it removes. */
  private item(afterExcept: boolean, specStart: number | undefined): void {
    const { tokens } = this;
    const { start } = tokens;
    const kind = tokens.take('bang') || afterExcept ? 'remove' : 'add';
    this.noise();
    const item = this.body(kind);
    const failure = typeof item === 'string' ? item : this.itemEnd(item);
    if (failure) {
      this.report.add(recover(tokens, start, failure, this.settings.labels));
    } else if (typeof item !== 'string') {
      if (kind === 'remove' && specStart !== undefined)
        this.sink.push(wholeDocument('add', specStart, item.end));
      this.sink.push(item);
    }
  }

  private body(kind: Item['kind']): Outcome<Item> {
    const { tokens } = this;
    const { start, end } = tokens;
    const parity = this.parity();
    if (parity) return wholeDocument(kind, start, end, parity);
    if (!tokens.take('all')) return this.range(kind);
    tokens.take('page');
    const { from, to } = wholeDocument(kind, start, end);
    return this.filtered(kind, start, from, to);
  }

  private range(kind: Item['kind']): Outcome<Item> {
    const { tokens } = this;
    const { start, kind: opener } = tokens;
    const from = opener === 'dash' ? pageRef('physical', 1, start, start) : this.page();
    if (typeof from === 'string') return from;
    const takesCount = opener === 'first' || opener === 'last';
    if (takesCount && tokens.is('number') && tokens.previousEnd === from.end) return this.counted(kind, from);
    if (!isRangeMark(tokens.kind)) return makeItem(kind, start, from.end, from, from);

    const { kind: mark, end: markEnd } = tokens;
    tokens.next();
    const isOpen = mark !== 'mark' && opener !== 'dash' && !this.atPage();
    if (!isOpen) this.noise();
    const to = isOpen ? pageRef('from-end', 1, markEnd, markEnd) : this.page();
    return typeof to === 'string' ? to : this.filtered(kind, start, from, to);
  }

  /** `first 3` or `last 3`. */
  private counted(kind: Item['kind'], word: PageRef): Outcome<Item> {
    const count = this.number(word.kind, this.tokens.start);
    if (typeof count === 'string') return count;
    if (isRangeMark(this.tokens.kind)) return 'count-is-range';
    this.tokens.take('page');
    return word.kind === 'physical'
      ? this.filtered(kind, word.start, word, count)
      : this.filtered(kind, word.start, count, word);
  }

  private filtered(kind: Item['kind'], start: number, from: PageRef, to: PageRef): Outcome<Item> {
    const { tokens } = this;
    const parity = this.parity();
    let step: PageRef | undefined;
    if (!parity && tokens.take('step')) {
      const stepStart = tokens.start;
      const negative = tokens.take('dash');
      const size = this.number('number', stepStart);
      if (typeof size === 'string') return size;
      step = negative ? { ...size, value: -size.value } : size;
    }
    const forwardOnly = to.kind === 'from-end' && from.kind !== 'from-end';
    return makeItem(kind, start, tokens.previousEnd, from, to, forwardOnly, parity, step);
  }

  private parity(): Parity | undefined {
    const { kind } = this.tokens;
    if (kind !== 'odd' && kind !== 'even') return undefined;
    this.tokens.next();
    this.tokens.take('page');
    return kind;
  }

  private atPage(): boolean {
    const { kind } = this.tokens;
    return kind === 'number' || /^(hash|r|first|last|end|word|bracketed|p|page)$/.test(kind);
  }

  private page(): Outcome<PageRef> {
    const { tokens } = this;
    const { kind, start, end, text } = tokens;
    if (kind === 'number') return this.number('number', start);
    if (tokens.take('hash')) return this.number('physical', start);
    if (tokens.take('r')) return this.number('from-end', start);

    let page: PageRef;
    if (kind === 'first' || kind === 'last' || kind === 'end') {
      page = pageRef(kind === 'first' ? 'physical' : 'from-end', 1, start, end);
    } else if (kind === 'bracketed') {
      page = pageRef(kind, 0, start, end, text.slice(start + 1, end - 1).replace(/\\([\\\]])/g, '$1'));
    } else if (kind === 'word' && this.settings.labels) {
      page = pageRef(kind, 0, start, end, text.slice(start, end));
    } else {
      return kind === 'step' ? 'misplaced-step' : 'unreadable';
    }
    tokens.next();
    tokens.take('page');
    return page;
  }

  private number(kind: PageRef['kind'], start: number): Outcome<PageRef> {
    const { value, end } = this.tokens;
    return this.tokens.take('number') ? pageRef(kind, value, start, end) : 'unreadable';
  }

  private noise(): void {
    const { tokens } = this;
    if (!tokens.take('page') && tokens.take('p') && !tokens.spaced) tokens.take('dot');
  }

  /** Why the next token cannot follow `item`, if it cannot. */
  private itemEnd(item: Item): UnexpectedReason | undefined {
    const { kind, spaced } = this.tokens;
    if (kind === 'separator' || kind === 'eof' || kind === 'bang') return undefined;
    if (kind === 'step') return 'misplaced-step';
    if (!spaced) return 'unreadable';
    if (item.parity && (ITEM_OPENERS.test(kind) || (kind === 'word' && this.settings.labels)))
      return 'parity-before-item';
    // Space may surround a mark, so `1-3 -5` is `1-3-5`. But `all -3` has no page for the dash to follow.
    const endsInPage = !item.step && item.from.start !== item.to.start;
    return isRangeMark(kind) && (kind !== 'dash' || endsInPage) ? 'unreadable' : undefined;
  }
}

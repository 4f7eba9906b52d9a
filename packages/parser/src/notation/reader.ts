// Reads the notation of a print dialog, with no tokens and no rules. It is all the grammar that mini has, and the full
// parser's short cut. What it reads without a problem, the rules read to the same pages with no diagnostic.

import type { DoubtParams, ErrorCode } from '../diagnostics/diagnostic.js';
import { MAX_PAGE } from '../limits.js';
import type { Span } from '../syntax/items.js';
import { doubtOf } from './doubts.js';
import { isNumber, readItem, simplify, type Item, type Page } from './item.js';
import { readPlainItems } from './plain-items.js';

/** How a number becomes a page. */
export interface Numbering {
  readonly pageCount: number | undefined;
  /** No higher bare number names a page. Undefined where the page count is not known. */
  readonly highest: number | undefined;
  /** What `odd` and `even` take off a page to get its number. */
  readonly offset: number;
  /** The physical page of a bare number, which may lie outside the document. Below 1 if there is none. */
  pageOf(number: number): number;
}

/** Takes what is read. `add` and `refuse` tell whether to read on. */
export interface Listener {
  /**
   * Takes a run, which may be empty. A plain page or range comes without its `item`. A leading `!` comes twice: first
   * as all pages, which it does not remove.
   */
  add(first: number, count: number, step: number, start: number, end: number, item?: Item): boolean;
  /** Takes what is wrong, and the `item` if `span` is one end of it, or it is in doubt. Without it, reading stops there. */
  refuse?(code: ErrorCode, span: Span, item?: Item): boolean;
  /** Gives the item that is meant, before it is doubted. */
  revise?(item: Item): Item;
  /** Whether an item in this doubt is to be read as it stands. */
  overlooks?(doubt: keyof DoubtParams): boolean;
}

const SEPARATORS = /[ ,\n]*/y;
const REST_OF_ITEM = /[^,\n]*[^ ,\n]/y;
const ITEM_END = / *([,\n!]|$)/y;
/** Only numbers may have just space between them. In `last 3` or `odd 1-9` it might join two items into one. */
const NUMBER_END = / *([,\n!]|$)| +\d/y;

/** Where a pattern that starts at an offset ends, or 0 if it does not match. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

function endsInNumber({ to, filter }: Item): boolean {
  return isNumber(to) && !filter;
}

export class NotationReader {
  /** The span of the latest item, good or bad. */
  #start = 0;
  #end = 0;
  /** The lowest page of any item. */
  #lowest = Infinity;
  #goesOn = true;
  /** The text, simplified from an offset on. It is made at the first item that is not plain as typed. */
  #simple = '';
  #simpleFrom = Infinity;
  readonly #text: string;
  readonly #numbering: Numbering;
  readonly #listener: Listener;

  constructor(text: string, numbering: Numbering, listener: Listener) {
    this.#text = text;
    this.#numbering = numbering;
    this.#listener = listener;
  }

  /** Where the latest item starts, such as the one at which the listener has said to stop. */
  get latest(): number {
    return this.#start;
  }

  /** Reads from 0, or from where an item ends. Tells whether it has come to the end of the text. */
  read(from: number): boolean {
    const text = this.#text;
    const listener = this.#listener;
    this.#start = this.#end = from;
    this.#lowest = from > 0 ? 1 : Infinity;
    for (let previous: Item | undefined; ;) {
      const before = this.#end;
      this.#goesOn = true;
      if (!previous || endsInNumber(previous))
        readPlainItems(
          text,
          this.#simple || text,
          before,
          previous?.to.value ?? Infinity,
          this.#numbering.highest,
          this.#takePlain,
        );
      if (this.#end === text.length || !(this.#goesOn as boolean)) return this.#goesOn;

      const simple = this.#simplified(this.#start);
      // Of the plain items that are behind it, only the latest is read again.
      if (this.#end > before) previous = readItem(simple, this.#start);
      const start = (this.#start = endOf(SEPARATORS, simple, this.#end));
      if (start === text.length) return true;
      let item = readItem(simple, start);
      if (item && !endOf(endsInNumber(item) ? NUMBER_END : ITEM_END, simple, item.end)) item = undefined;
      if (item) {
        item = listener.revise?.(item) ?? item;
        this.#end = item.end;
      }
      const goesOn = item
        ? this.#take(item, previous)
        : listener.refuse?.('unexpected-text', {
            start,
            end: (this.#end = endOf(REST_OF_ITEM, simple, start)),
          });
      if (!goesOn) return false;
      previous = item;
    }
  }

  #simplified(from: number): string {
    if (from < this.#simpleFrom) {
      this.#simple = this.#text.slice(0, from) + simplify(this.#text.slice(from));
      this.#simpleFrom = from;
    }
    return this.#simple;
  }

  /** One that names no pages is left for `#take` to refuse. */
  readonly #takePlain = (from: number, to: number, start: number, end: number): boolean => {
    const numbering = this.#numbering;
    const first = numbering.pageOf(from);
    const last = to === from ? first : numbering.pageOf(to);
    if (first < 1 || last < first || last > (numbering.pageCount ?? MAX_PAGE)) return false;
    this.#start = start;
    this.#end = end;
    this.#lowest = Math.min(this.#lowest, first);
    return (this.#goesOn = this.#listener.add(first, last - first + 1, 1, start, end));
  };

  #take(item: Item, previous: Item | undefined): boolean | undefined {
    const { from, to, filter, removes, start, end } = item;
    const listener = this.#listener;
    const numbering = this.#numbering;
    const { pageCount, highest } = numbering;
    const lastPage = pageCount ?? MAX_PAGE;
    const pageOf = (page: Page): number =>
      isNumber(page) ? numbering.pageOf(page.value!) : (page.value ?? lastPage);
    let first = pageOf(from);
    const last = pageOf(to);
    const doubt = doubtOf(item, { text: this.#text, highest, previous, lowest: this.#lowest });
    if (first < 1 || last < 1) return listener.refuse?.('page-zero', first < 1 ? from : to, item);
    if (doubt && !listener.overlooks?.(doubt)) return listener.refuse?.(doubt, item, item);
    if (first > lastPage || last > lastPage)
      return listener.refuse?.('past-end', first > lastPage ? from : to, item);

    let step = last < first ? -1 : 1;
    if (filter === 'odd' || filter === 'even') {
      const number = from.text.startsWith('#') ? first : first - numbering.offset;
      if ((number % 2 === 0) === (filter === 'odd')) first += step;
      step *= 2;
    } else if (filter) {
      step *= Math.min(Number(filter), MAX_PAGE);
    }
    if (step === 0) return listener.refuse?.('bad-step', item);
    const startsFromAll = removes && this.#lowest === Infinity;
    if (!pageCount && (startsFromAll || from.value === undefined || to.value === undefined))
      return listener.refuse?.('needs-page-count', item);
    if (startsFromAll && !listener.add(1, lastPage, 1, this.#start, end, { ...item, removes: false }))
      return false;
    this.#lowest = startsFromAll ? 1 : Math.min(this.#lowest, first, last);
    return listener.add(first, Math.floor((last - first) / step) + 1, step, start, end, item);
  }
}

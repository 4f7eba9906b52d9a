// The notation reader under the options of the full parser. It stops at each item that the rules might read otherwise.

import type { DoubtParams } from '../diagnostics/diagnostic.js';
import { MAX_PAGE, MAX_REPAIRED_LENGTH } from '../limits.js';
import { isNumber, type Item } from '../notation/item.js';
import { NotationReader, type Listener, type Numbering } from '../notation/reader.js';
import { Runs } from '../selection/runs.js';
import { highestNumber, type Settings } from '../settings/options.js';
import { onlyAdds } from '../syntax/notation-words.js';
import { inFull } from '../syntax/numerals.js';
import { isThousandsMark } from '../syntax/thousands.js';

/** What the rules know at a place amid a text, and the items after it do not show. */
export interface Surroundings {
  /** It follows `pp.` or its like, after which even `30-1` may have a short end. */
  readonly isCited: boolean;
  /** A range that starts no higher than the item before it may be a new clause. */
  readonly mindsOrder: boolean;
  /** A number that is printed on another page may be doubted. */
  readonly mindsLabels: boolean;
  /** No more doubts can be reported. */
  readonly isDeaf: boolean;
  /** A page that is clipped can still be reported. */
  readonly mindsClipping: boolean;
}

/** An item that cannot be part of a longer label, with what separates it from the one before. */
const BARE_ITEM = /[ ,\r\n]*!?((#?)[1-9]\d*(-\2[1-9]\d*)?)(?= *([,\r\n]|$))/y;

function shortEndOf({ from, to }: Item): number | undefined {
  return isNumber(from) && isNumber(to) ? inFull(from.value!, to.value!, to.text.length) : undefined;
}

export class Scanner implements Numbering, Listener {
  pageCount: number | undefined;
  readonly highest: number | undefined;
  readonly offset: number;
  /** Those of the latest scan. */
  runs!: Runs;
  readonly #reader: NotationReader;
  /** Undefined in a scan of the whole text. */
  #amid: Surroundings | undefined;
  /** Where the latest item ends, and the number that it starts with. */
  #end = 0;
  #number = 0;
  /** Whether the text can only add pages. It is asked once there are more than `maxSelected`. */
  #onlyAdds: boolean | undefined;

  constructor(
    readonly text: string,
    readonly settings: Settings,
  ) {
    this.offset = settings.offset;
    this.highest = highestNumber(settings);
    this.#reader = new NotationReader(text, this, this);
  }

  /** Tells whether `runs` have all the items, or enough of them to pass `maxSelected`. */
  scanWhole(): boolean {
    const { pageCount, isProvisional } = this.settings;
    // Without a document, an item is right if it is in the longest one. That does not hold for removals.
    this.pageCount = pageCount ?? (isProvisional && !/[!！]/.test(this.text) ? MAX_PAGE : undefined);
    this.runs = new Runs();
    return (this.#reader.read(0) || this.#onlyAdds === true) && this.runs.size > 0;
  }

  /** Puts the items after an offset in `runs`, and gives where the next one starts. Its pages are yet to be clipped. */
  scanFrom(end: number, amid: Surroundings): number {
    const { pageCount, pastEnd } = this.settings;
    this.pageCount = !amid.mindsClipping && pastEnd === 'clip' ? undefined : pageCount;
    this.runs = new Runs();
    this.#amid = amid;
    this.#end = end;
    return this.#reader.read(end) ? this.text.length : this.#reader.latest;
  }

  pageOf(number: number): number {
    const { labels, numbersAreLabels, isProvisional } = this.settings;
    if (numbersAreLabels) return labels ? (labels.pageOf(number) ?? 0) : isProvisional ? number : 0;
    const page = number + this.offset;
    return this.#amid?.mindsLabels && (labels?.pageOf(number) ?? page) !== page ? 0 : page;
  }

  revise(item: Item): Item {
    const { to } = item;
    // `950-1,050` may have a thousands separator instead.
    const value =
      this.settings.expands && !isThousandsMark(this.text, to.end, this.highest) && shortEndOf(item);
    return value ? { ...item, to: { ...to, value } } : item;
  }

  overlooks(doubt: keyof DoubtParams): boolean {
    return !!this.#amid?.isDeaf && (doubt === 'looks-abbreviated' || doubt === 'looks-like-thousands');
  }

  add(first: number, count: number, step: number, start: number, end: number, item?: Item): boolean {
    const { runs, settings } = this;
    const { labels, maxPages, maxSelected } = settings;
    if (item && !this.#isSure(item, count)) return false;
    if (labels?.mimicsNotation && !this.#isBare(end)) return false;
    if (this.#amid) {
      if (this.#amid.mindsOrder && !this.#ascends(start, count)) return false;
    } else if (runs.pages + count > maxPages) {
      return false;
    }
    runs.add(first, count, count > 1 ? step : 1, start, end, item?.removes ?? false);
    this.#end = end;
    return runs.pages <= maxSelected || !this.#isSurelyTooMany();
  }

  /** Of an item that is not plain. */
  #isSure(item: Item, count: number): boolean {
    const { from, to, filter } = item;
    const { expands, numbersAreLabels, offset } = this.settings;
    const amid = this.#amid;
    if (count === 0 || ((expands || amid?.isCited) && shortEndOf(item))) return false;
    // A printed number need not have the parity of its page.
    if (numbersAreLabels && (filter === 'odd' || filter === 'even')) return false;
    // Among words, `8-` and `odd` may narrow another clause.
    if (amid) return /\d/.test(from.text) && /\d/.test(to.text);
    // The doubts of `5, -3` compare numbers as typed.
    return !(!from.text && to.text && (numbersAreLabels || offset !== 0));
  }

  #isBare(end: number): boolean {
    BARE_ITEM.lastIndex = this.#end;
    const [, typed = '', hash = '', rest = ''] = BARE_ITEM.exec(this.text) ?? [];
    const isNumeral = hash + rest === '';
    return BARE_ITEM.lastIndex === end && (isNumeral || this.settings.labels!.find(typed).length === 0);
  }

  /** Whether the item is one page, or starts with a higher number than the one before. */
  #ascends(start: number, count: number): boolean {
    const before = this.#number;
    this.#number = parseInt(this.text.slice(start, start + 20));
    return count === 1 || this.#number > before;
  }

  /** A short text is read to its end all the same, so that it gets all its diagnostics. */
  #isSurelyTooMany(): boolean {
    const { text, settings } = this;
    if (this.#amid || settings.isProvisional || settings.repeats === 'drop') return false;
    return (this.#onlyAdds ??= text.length > MAX_REPAIRED_LENGTH && onlyAdds(text));
  }
}

import type { WarningParams } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Repair, Report } from '../diagnostics/report.js';
import { bracket, listPages } from '../settings/labels.js';
import { MAX_PAGE } from '../limits.js';
import type { Settings } from '../settings/options.js';
import { spanOf, type Item, type ItemSink, type PageRef } from '../syntax/items.js';
import { lastOf } from '../selection/run.js';
import type { ItemRun, Runs } from '../selection/runs.js';

/** Gives each item its meaning in one document: a run of pages, or an error. It never sees the text. */
export class Resolver implements ItemSink {
  readonly #lastPage: number;
  #highest = 1;
  #measured = 0;
  #failedAt = -1;
  #isTooLarge = false;

  constructor(
    readonly report: Report,
    readonly settings: Settings,
    /** One run for each good item, even an empty or a removing one. */
    readonly runs: Runs,
  ) {
    this.#lastPage = settings.pageCount ?? MAX_PAGE;
  }

  /** Tells whether the item has got a run. */
  push(item: Item): boolean {
    const { report, settings } = this;
    if (report.isFull) return false;
    const zero = this.#zeroError(item);
    // One stretch of text can stand for several items, as `!3` does for `all, !3`. It gets one error, unless that is
    // only the lack of a page count, which must not hide a mistake.
    const isHeard =
      item.end === this.#failedAt && !(zero && report.errors.at(-1)?.code === 'needs-page-count');
    if (isHeard && !settings.isProvisional) return false;
    const error = zero ?? this.#resolve(item);
    if (!error) return !this.#isTooLarge;
    this.#failedAt = item.end;
    if (!settings.isProvisional || error.code === 'page-zero' || error.code === 'bad-step') report.add(error);
    return false;
  }

  /** What lies in the document of a run that the notation reader has made. Undefined if that would pass `maxPages`. */
  fit(run: ItemRun): ItemRun | undefined {
    const { first, count, step } = run;
    const excess = Math.ceil((Math.max(first, lastOf(run)) - this.#lastPage) / Math.abs(step));
    if (excess > 0)
      run = { ...run, first: step < 0 ? first + excess * step : first, count: Math.max(count - excess, 0) };
    return this.#isTooLarge || this.runs.pages + run.count <= this.settings.maxPages ? run : undefined;
  }

  /** Takes a run that fits. */
  pushRun({ first, count, step, start, end, removes }: ItemRun): void {
    if (!this.#isTooLarge && count > 0)
      this.runs.add(first, count, count > 1 ? step : 1, start, end, removes);
  }

  /** The highest page added so far, or 1. Each run is looked at once. */
  #highestPage(): number {
    for (const { runs } = this; this.#measured < runs.size; this.#measured++) {
      const run = runs.get(this.#measured);
      if (!run.removes && run.count > 0) this.#highest = Math.max(this.#highest, run.first, lastOf(run));
    }
    return this.#highest;
  }

  /** The error for a page or a step of 0, which no document can make right. */
  #zeroError(item: Item): Finding | undefined {
    const { from, to, step } = item;
    const ref = this.#isZero(from) ? from : this.#isZero(to) ? to : step && step.value <= 0 && step;
    if (!ref) return undefined;
    const { start, end } = ref;
    const text = this.report.quote(ref);
    if (ref === step) return { code: 'bad-step', params: { text }, start, end };
    // Only as the end of a range is 0 evidently the first page. With a step, the pages after it stay where they were.
    const page = ref === from ? Math.max(step?.value ?? 1, 1) : 1;
    const fits =
      from !== to &&
      (ref === from || from.numeral >= 0 || from.start === from.end) &&
      ref.kind !== 'from-end' &&
      (page === 1 || to.kind === 'from-end' || page <= to.value);
    const repair = fits ? this.#moveTo(item, ref, page) : undefined;
    return { code: 'page-zero', params: { text, reason: 'zero' }, start, end, repair };
  }

  #isZero({ kind, value }: PageRef): boolean {
    if (value !== 0 || kind === 'label') return false;
    const { numbersAreLabels, offset, pastEnd } = this.settings;
    return !(kind === 'number' && (numbersAreLabels || offset !== 0)) && pastEnd !== 'move';
  }

  #resolve(item: Item): Finding | undefined {
    let from = this.#position(item, item.from);
    if (typeof from !== 'number') return from;
    let to = item.to === item.from ? from : this.#position(item, item.to);
    if (typeof to !== 'number') return to;
    if (item.isCounted) {
      if (this.#skips(item, from)) from++;
      if (this.#skips(item, to)) to--;
    }
    // Past 2^53 a step names only the first page anyway.
    const step =
      (item.forwardOnly || from <= to ? 1 : -1) * (item.step ? Math.min(item.step.value, 2 ** 53) : 1);
    if (!this.#exists(from) || !this.#exists(to)) return this.#outside(item, from, to, step);
    if (step > 0 && from > to && this.settings.dialect && item.kind === 'add')
      this.#warnClipped(item, 'reversed');
    return this.#addRun(item, from, to, step);
  }

  /** The physical page, which may lie outside the document. */
  #position(item: Item, ref: PageRef): number | Finding {
    const { kind, value, shift } = ref;
    const { pageCount, numbersAreLabels, offset, isProvisional } = this.settings;
    if (kind === 'number' && !numbersAreLabels) return value + offset + shift;
    if (kind === 'physical') return value + shift;
    if (kind === 'number' || kind === 'label') return this.#findLabel(ref);

    const { start, end } = item;
    if (pageCount !== undefined && kind === 'from-end') return pageCount + 1 - value + shift;
    if (pageCount !== undefined && pageCount % 2 === 0) return pageCount / 2 + shift;
    if (ref === item.to && item.forwardOnly && kind === 'from-end' && value === 1 && !shift) {
      // `1-10 except 8-` is the same in every document that has those pages.
      if (item.kind === 'remove' && this.#failedAt < 0) return this.#highestPage();
      if (isProvisional) return MAX_PAGE;
    }
    const text = this.report.quote(item);
    return pageCount === undefined
      ? { code: 'needs-page-count', params: { text }, start, end }
      : { code: 'unexpected-text', params: { text, reason: 'two-meanings' }, start, end };
  }

  /** The one page that carries the label. */
  #findLabel({ kind, value, label: typed, shift, start, end }: PageRef): number | Finding {
    const { labels } = this.settings;
    let pages = labels?.find(typed) ?? [];
    if (pages.length === 0 && labels && kind === 'number') pages = labels.find(`${value}`);
    if (pages.length === 1) return pages[0]! + shift;

    const label = excerpt(typed);
    if (pages.length > 1)
      return {
        code: 'ambiguous-label',
        params: { label, pages: listPages(pages), reason: 'repeated' },
        start,
        end,
      };
    const candidates = (): string[] => [labels?.nearest(typed) ?? []].flat().map(bracket);
    const reason = labels ? 'not-found' : 'no-labels';
    return {
      code: 'unknown-label',
      params: { label, reason },
      start,
      end,
      repair: { start, end, candidates },
    };
  }

  #exists(page: number): boolean {
    return page >= 1 && page <= this.#lastPage;
  }

  /** Whether the item's `odd` or `even` leaves the page out. It goes by the numbers as typed, so not after a `#`. */
  #skips({ parity, from }: Item, page: number): boolean {
    const offset = from.kind === 'physical' && from.numeral >= 0 ? 0 : this.settings.offset;
    return parity !== undefined && ((page - offset) % 2 === 0) === (parity === 'odd');
  }

  /** A repair of the whole item, in which the numeral of `ref` is changed to give the physical `page`. */
  #moveTo(item: Item, { kind, numeral, shift, end }: PageRef, page: number): Repair | undefined {
    if (!(numeral >= 0) || shift || item.isCounted) return undefined;
    const value =
      kind === 'from-end' ? this.#lastPage + 1 - page : page - (kind === 'number' ? this.settings.offset : 0);
    if (value < 0) return undefined;
    return this.report.repair(item, [spanOf(item.start, numeral), value, spanOf(end, item.end)]);
  }

  /** An item with an end outside the document. */
  #outside(item: Item, from: number, to: number, step: number): Finding | undefined {
    const { settings } = this;
    const { pastEnd, offset } = settings;
    const lastPage = this.#lastPage;
    const nearest = (page: number): number => Math.max(Math.min(page, lastPage), 1);
    // The steps count from the start as typed, so that clipping never moves a page.
    const overshoot = step > 0 ? 1 - from : from - lastPage;
    const isExact = Math.abs(step) === 1 || !(overshoot > Number.MAX_SAFE_INTEGER / 2);
    let first = from;
    if (overshoot > 0)
      first = Math.abs(step) === 1 ? nearest(from) : from + Math.ceil(overshoot / Math.abs(step)) * step;
    const last = step > 0 ? Math.min(to, lastPage) : Math.max(to, 1);

    if (pastEnd === 'error' || !isExact || settings.isProvisional) {
      const ref = this.#exists(from) ? item.to : item.from;
      const isKnown = settings.pageCount !== undefined;
      const mendable = isKnown && isExact && (last - first) * step >= 0;
      // In `after 10` the 10 is not what is wrong.
      const { start, end } = ref.shift ? item : ref;
      const text = this.report.quote({ start, end });
      return {
        code: 'past-end',
        params:
          offset !== 0 && ref.kind === 'number'
            ? { text, firstPage: Math.max(1 - offset, 0), lastPage: lastPage - offset, reason: 'offset' }
            : { text, lastPage, reason: isKnown ? 'document' : 'limit' },
        start,
        end,
        repair: mendable ? this.#moveTo(item, ref, ref === item.from ? first : last) : undefined,
      };
    }

    const moves = pastEnd === 'move';
    // In a tool's own spelling, removing pages that are not there loses nothing.
    if (item.kind === 'add' || !settings.dialect) this.#warnClipped(item, moves ? 'moved' : 'dropped');
    return moves
      ? this.#addRun(item, nearest(from), nearest(to), step)
      : this.#addRun(item, first, last, step);
  }

  #warnClipped(item: Item, reason: WarningParams['clipped']['reason']): void {
    const params = { text: this.report.quote(item), lastPage: this.#lastPage, reason };
    if (!this.settings.isProvisional)
      this.report.warn({ code: 'clipped', params, start: item.start, end: item.end });
  }

  #addRun(item: Item, first: number, last: number, step: number): Finding | undefined {
    const { runs, settings } = this;
    const { start, end } = item;
    if (item.parity) {
      if (this.#skips(item, first)) first += step;
      step *= 2;
    }
    const count = (last - first) * step >= 0 ? Math.floor((last - first) / step) + 1 : 0;
    if (this.#isTooLarge) return undefined;
    if (runs.pages + count > settings.maxPages) {
      this.#isTooLarge = true;
      return { code: 'too-large', params: { limit: settings.maxPages, reason: 'pages' }, start, end };
    }
    if (count < 2) step = 1;
    last = first + (count - 1) * step;
    if (item.descends && step > 0) [first, step] = [last, -step];
    runs.add(count > 0 ? first : 1, count, count > 1 ? step : 1, start, end, item.kind === 'remove');
    return undefined;
  }
}

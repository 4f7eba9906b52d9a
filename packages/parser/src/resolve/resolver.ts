import type { WarningParams } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Report } from '../diagnostics/report.js';
import { MAX_PAGE } from '../limits.js';
import type { Settings } from '../options.js';
import { Runs } from '../selection/runs.js';
import type { Item, PageRef, Part, PartSink } from '../spec.js';
import { rangeIsLabel } from '../syntax/recovery.js';
import { findLabel } from './find-label.js';
import { hintBackward, hintKeyword, hintPhrase, hintThousands } from './hints.js';
import { withNumber, zeroError } from './numbers.js';

/** Gives each item its meaning in one document: a run of pages, or an error. Every dialect goes through it. */
export class Resolver implements PartSink {
  /** One run for each good item, even an empty or a removing one. */
  readonly runs = new Runs();
  /** Every run so far adds pages, at least one, so nothing is left to combine. */
  isPlain = true;
  /** The indexes of runs typed like `-3`, which may have been meant as removals. */
  openStarts: Set<number> | undefined;

  private readonly lastPage: number;
  private previous: PageRef | undefined;
  private failedAt = -1;
  private isTooLarge = false;

  constructor(
    readonly text: string,
    readonly report: Report,
    readonly settings: Settings,
  ) {
    this.lastPage = settings.pageCount ?? MAX_PAGE;
  }

  push(part: Part): void {
    const { text, report, settings } = this;
    if (part.kind === 'keyword') {
      if (settings.labels) hintKeyword(text, part, settings.labels, report);
      return;
    }
    // One stretch of text can stand for several items, as `!3` does for `all, !3`. It gets one error.
    if (part.end === this.failedAt || report.isFull) return;
    const error = this.resolve(part);
    if (error) {
      report.add(error);
      this.failedAt = part.end;
    } else if (!settings.dialect) {
      if (this.previous) hintThousands(text, this.previous, part, this.lastPage, report);
      if (part.from !== part.to) hintBackward(text, part, this.lastPage, report);
      if (settings.labels) hintPhrase(text, part, settings.labels, report);
    }
    this.previous = part.to;
  }

  private resolve(item: Item): Finding | undefined {
    const { text, settings } = this;
    const error = (settings.labels && this.bareRangeError(item)) ?? zeroError(text, item, settings);
    if (error) return error;
    const from = this.position(item, item.from);
    if (typeof from !== 'number') return from;
    const to = item.to === item.from ? from : this.position(item, item.to);
    if (typeof to !== 'number') return to;
    // Past 2^53 a step names only the first page anyway.
    const step = (item.forwardOnly || from <= to ? 1 : -1) * Math.min(item.step?.value ?? 1, 2 ** 53);
    if (!this.exists(from) || !this.exists(to)) return this.outside(item, from, to, step);
    if (settings.dialect && item.kind === 'add' && step > 0 && from > to) this.warnClipped(item, 'reversed');
    return this.addRun(item, from, to, step);
  }

  private bareRangeError({ from, to }: Item): Finding | undefined {
    const isBareRange =
      from !== to && from.start < to.start && from.kind !== 'bracketed' && to.kind !== 'bracketed';
    return isBareRange ? rangeIsLabel(this.text, from.start, to.end, this.settings.labels!) : undefined;
  }

  /** The physical page, which may lie outside the document. */
  private position(item: Item, ref: PageRef): number | Finding {
    const { kind, value } = ref;
    const { pageCount, labels, numbersAreLabels } = this.settings;
    if (kind === 'physical' || (kind === 'number' && !numbersAreLabels)) return value;
    if (kind !== 'from-end') return findLabel(this.text, item, ref, labels);
    if (pageCount !== undefined) return pageCount + 1 - value;
    const { start, end } = item;
    return { code: 'needs-page-count', params: { text: excerpt(this.text, start, end) }, start, end };
  }

  private exists(page: number): boolean {
    return page >= 1 && page <= this.lastPage;
  }

  /** An item with an end outside the document. */
  private outside(item: Item, from: number, to: number, step: number): Finding | undefined {
    const { text, lastPage, settings } = this;
    const nearest = (page: number): number => Math.max(Math.min(page, lastPage), 1);
    // The steps count from the start as typed, so that clipping never moves a page.
    const overshoot = step > 0 ? 1 - from : from - lastPage;
    const isExact = Math.abs(step) === 1 || !(overshoot > Number.MAX_SAFE_INTEGER / 2);
    let first = from;
    if (overshoot > 0)
      first = Math.abs(step) === 1 ? nearest(from) : from + Math.ceil(overshoot / Math.abs(step)) * step;
    const last = step > 0 ? Math.min(to, lastPage) : Math.max(to, 1);

    if (settings.pastEnd === 'error' || !isExact) {
      const ref = this.exists(from) ? item.to : item.from;
      const page = ref === item.from ? first : last;
      const isKnown = settings.pageCount !== undefined;
      const mendable = isKnown && isExact && (last - first) * step >= 0;
      const { start, end } = ref;
      return {
        code: 'past-end',
        params: { text: excerpt(text, start, end), lastPage, reason: isKnown ? 'document' : 'limit' },
        start,
        end,
        repair: mendable
          ? withNumber(text, item, ref, ref.kind === 'from-end' ? lastPage + 1 - page : page)
          : undefined,
      };
    }

    const moves = settings.pastEnd === 'move';
    // In a tool's own spelling, removing pages that are not there loses nothing.
    if (item.kind === 'add' || !settings.dialect) this.warnClipped(item, moves ? 'moved' : 'dropped');
    return moves ? this.addRun(item, nearest(from), nearest(to), step) : this.addRun(item, first, last, step);
  }

  private warnClipped({ start, end }: Item, reason: WarningParams['clipped']['reason']): void {
    const params = { text: excerpt(this.text, start, end), lastPage: this.lastPage, reason };
    this.report.warn({ code: 'clipped', params, start, end });
  }

  private addRun(item: Item, first: number, last: number, step: number): Finding | undefined {
    const { runs, settings } = this;
    const { start, end, parity } = item;
    if (parity) {
      if ((first % 2 === 0) === (parity === 'odd')) first += step;
      step *= 2;
    }
    const count = (last - first) * step >= 0 ? Math.floor((last - first) / step) + 1 : 0;
    if (this.isTooLarge) return undefined;
    if (runs.pages + count > settings.maxPages) {
      this.isTooLarge = true;
      return { code: 'too-large', params: { limit: settings.maxPages, reason: 'pages' }, start, end };
    }
    const removes = item.kind === 'remove';
    if (removes || count === 0) this.isPlain = false;
    else if (item.from.start === item.from.end && runs.size > 0)
      (this.openStarts ??= new Set()).add(runs.size);
    runs.add(count > 0 ? first : 1, count, count > 1 ? step : 1, start, end, removes);
    return undefined;
  }
}

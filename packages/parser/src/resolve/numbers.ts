import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Repair } from '../diagnostics/report.js';
import type { Settings } from '../options.js';
import type { Item, PageRef } from '../spec.js';

/** A repair of the whole item, in which the digits of `ref` become `value`. */
export function withNumber(text: string, item: Item, ref: PageRef, value: number): Repair {
  const { start, end } = item;
  const candidates = (): string[] => {
    const digits = text.slice(ref.start, ref.end).search(/\p{Nd}/u);
    return digits < 0 ? [] : [`${text.slice(start, ref.start + digits)}${value}${text.slice(ref.end, end)}`];
  };
  return { start, end, candidates };
}

/** The error for a page or a step of 0, which no document can make right. */
export function zeroError(text: string, item: Item, settings: Settings): Finding | undefined {
  const { from, to, step } = item;
  const zero = isZero(from, settings) ? from : isZero(to, settings) ? to : undefined;
  if (zero) return pageZero(text, item, zero);
  if (!step || step.value > 0) return undefined;
  return {
    code: 'bad-step',
    params: { text: excerpt(text, step.start, step.end) },
    start: step.start,
    end: step.end,
  };
}

function isZero({ kind, value }: PageRef, settings: Settings): boolean {
  if (value !== 0 || kind === 'word' || kind === 'bracketed') return false;
  return !(kind === 'number' && settings.numbersAreLabels) && settings.pastEnd !== 'move';
}

function pageZero(text: string, item: Item, ref: PageRef): Finding {
  const { start, end } = ref;
  const before = end - start === 3 ? text.slice(Math.max(start - 4, 0), start) : '';
  const head = /(\p{Nd}{1,3})[,，\p{Zs}]$/u.exec(before)?.[1];
  if (head === undefined) {
    // Only as the end of a range is 0 evidently the first page.
    const isRange = item.from !== item.to && !/^first/i.test(text.slice(item.start, start));
    // With a step, the pages after it stay where they were.
    const page = ref === item.from ? Math.max(item.step?.value ?? 1, 1) : 1;
    const fits =
      isRange &&
      ref.kind !== 'from-end' &&
      (page === 1 || item.to.kind === 'from-end' || page <= item.to.value);
    const repair = fits ? withNumber(text, item, ref, page) : undefined;
    return {
      code: 'page-zero',
      params: { text: excerpt(text, start, end), reason: 'zero' },
      start,
      end,
      repair,
    };
  }
  const from = start - 1 - head.length;
  const repair = { start: from, end, candidates: () => [head + text.slice(start, end)] };
  return {
    code: 'page-zero',
    params: { text: text.slice(from, end), reason: 'thousands' },
    start,
    end,
    repair,
  };
}

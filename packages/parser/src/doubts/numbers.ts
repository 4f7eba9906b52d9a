import { MAX_PAGE } from '../limits.js';
import type { PageRef } from '../parts.js';
import type { Tokenizer } from '../syntax/tokenizer.js';

/** How many digits were typed. 0 unless `ref` is a bare number in digits. */
export function digits({ text }: Tokenizer, { kind, start, end }: PageRef): number {
  return kind === 'number' && end - start < 8 && /^\p{Nd}+$/u.test(text.slice(start, end)) ? end - start : 0;
}

/** A reading that needs a page that the document lacks is not a likely one. */
export function exists({ settings }: Tokenizer, number: number): boolean {
  const { labels, numbersAreLabels, offset, pageCount = MAX_PAGE } = settings;
  return labels && numbersAreLabels ? labels.find(`${number}`).length > 0 : number + offset <= pageCount;
}

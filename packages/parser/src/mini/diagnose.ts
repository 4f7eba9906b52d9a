import type { Diagnostic, DoubtParams, ErrorCode, Fix } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import { MAX_PAGE } from '../limits.js';
import type { Item } from '../notation/item.js';
import type { Span } from '../syntax/items.js';

/** A message, and its params besides `text`. It quotes nothing that was typed, so it needs no escaping. */
export type Wording = readonly [message: string, params?: object];

/** How to write each reading of a doubt. */
const ADVICE: Partial<Record<ErrorCode | keyof DoubtParams, string>> = {
  'looks-abbreviated': 'Write 36-39 in full, or 36-#9 to go backward.',
  'looks-like-subtraction': 'Write the page as a number, or last-#1 to go backward.',
  'looks-like-thousands': 'Write one page like 1200, or two like 1, 200.',
  'looks-like-removal': 'After the other pages, write !3 to remove one, or #3 to add it.',
  'looks-like-sequence': 'Write a range like 3-9, or like 3-9 step 2.',
  'looks-like-phrase': 'Write each range like 1-9 odd or 1-last odd, with commas between.',
};
/** The other doubts are about an end that is left out, or that looks negative. */
const BOTH_ENDS = 'Write one page like 3, or both ends like 1-3 or 3-last, with commas between.';

export function wordingOf(code: ErrorCode, pageCount: number | undefined, keep = ''): Wording {
  const lastPage = pageCount ?? MAX_PAGE;
  const wordings: Partial<Record<ErrorCode, Wording>> = {
    'empty-spec': ['Write pages like 1-3, 5.'],
    'unexpected-text': ['Write pages like 1-3, 5.', { reason: 'unreadable' }],
    'page-zero': ['Pages count from 1.', { reason: 'zero' }],
    'bad-step': ['Steps count from 1.'],
    'past-end': [`The last page is ${lastPage}.`, { lastPage, reason: pageCount ? 'document' : 'limit' }],
    'needs-page-count': ['The last page is unknown.'],
    'removes-nothing': ['This removes no pages. Take it out.'],
    'selects-nothing': ['This selects no pages.'],
  };
  return wordings[code] ?? [`This has two meanings. ${ADVICE[code] ?? BOTH_ENDS}`, { keep }];
}

/** The item with its `wrong` end moved into the document, if the other end is right. */
export function fixOf(text: string, item: Item, wrong: Span, pageCount: number | undefined): Fix | undefined {
  const { from, to, filter, start, end } = item;
  const isZero = (wrong === from ? from : to).value === 0;
  const page = isZero ? 1 : pageCount;
  // `0-` starts too early, but `11-` of ten pages names none of them.
  const { value = isZero ? 1 : 0 } = wrong === from ? to : from;
  if (!page || filter || value < 1 || value > (pageCount ?? MAX_PAGE)) return undefined;
  return { start, end, replacement: `${text.slice(start, wrong.start)}${page}${text.slice(wrong.end, end)}` };
}

export function diagnostic(
  text: string,
  code: ErrorCode,
  { start, end }: Span,
  [message, more]: Wording,
  fix?: Fix,
): Diagnostic {
  const params = { text: excerpt(text, start, end), ...more };
  return { code, severity: 'error', message, params, start, end, ...(fix && { fix }) } as Diagnostic;
}

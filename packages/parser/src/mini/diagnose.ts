import type { Diagnostic, ErrorCode, Fix } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import { MAX_PAGE } from '../limits.js';
import type { Item } from '../notation/item.js';
import type { Span } from '../syntax/items.js';

/** A message, and its params besides `text`. It quotes nothing that was typed, so it needs no escaping. */
export type Wording = readonly [message: string, params?: object];

export function wordingOf(code: ErrorCode, pageCount: number | undefined): Wording {
  const lastPage = pageCount ?? MAX_PAGE;
  const wordings: Partial<Record<ErrorCode, Wording>> = {
    'empty-spec': ['Write pages like 1-3, 5.'],
    'unexpected-text': ['Write pages like 1-3, 5.', { reason: 'unreadable' }],
    'page-zero': ['Pages count from 1.', { reason: 'zero' }],
    'bad-step': ['Steps count from 1.'],
    'past-end': [`The last page is ${lastPage}.`, { lastPage, reason: pageCount ? 'document' : 'limit' }],
    'needs-page-count': ['The last page is unknown.'],
    'removes-nothing': ['This removes no pages.'],
    'selects-nothing': ['This selects no pages.'],
  };
  return wordings[code] ?? ['This has two meanings. Write pages like 1-3, 5.', { keep: '' }];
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

import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding } from '../diagnostics/report.js';
import { bracket, type Labels } from '../labels.js';
import type { Item, PageRef } from '../spec.js';
import { intendedKeyword } from '../syntax/keywords.js';
import { listPages, looksLikeDate, unexpected } from '../syntax/recovery.js';

/** The one page that carries the label, or the error. */
export function findLabel(
  text: string,
  item: Item,
  ref: PageRef,
  labels: Labels | undefined,
): number | Finding {
  const { kind, start, end } = ref;
  const typed = kind === 'number' ? text.slice(start, end) : ref.label;
  let pages = labels?.find(typed) ?? [];
  if (pages.length === 0 && labels && kind === 'number') pages = labels.find(`${ref.value}`);
  if (pages.length === 1) return pages[0]!;

  const label = excerpt(typed);
  if (pages.length > 1)
    return {
      code: 'ambiguous-label',
      params: { label, pages: listPages(pages), reason: 'repeated' },
      start,
      end,
    };
  if (looksLikeDate(text.slice(item.start, item.end))) return unexpected(text, item.start, item.end, 'date');
  const phrase = labels?.phraseAt(text, ref);
  const candidates = (): string[] => {
    if (phrase) return [bracket(phrase.label)];
    const near = labels?.nearest(typed);
    const keyword = kind === 'word' ? intendedKeyword(typed) : undefined;
    return [keyword, near === undefined ? near : bracket(near)].filter((repair) => repair !== undefined);
  };
  const reason = labels ? 'not-found' : 'no-labels';
  return {
    code: 'unknown-label',
    params: { label, reason },
    start,
    end,
    repair: { ...(phrase ?? ref), candidates },
  };
}

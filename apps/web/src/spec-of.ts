import type { PageRange } from '@pages/core';
import { selectionOf } from '@pages/parser';

/** Pages that the app has chosen. Two that were swapped are plainer as `10, 9` than as their own text, `#10-#9`. */
export function specOf(...pages: (PageRange | Iterable<number>)[]): string {
  const items = selectionOf(pages).groups.map((group) => {
    const text = String(group);
    return text.startsWith('#') && group.length === 2 ? group.toArray().join(', ') : text;
  });
  return items.join(', ');
}

import type { PageRange } from '@pages/core';
import { parsePages, parsePagesOrThrow, selectionOf, type ParseOptions } from '@pages/parser';

/** Pages that the app has chosen, in a spelling that the field does not question in this document. */
export function specOf(pages: readonly (PageRange | Iterable<number>)[], document: ParseOptions): string {
  // What is picked from it avoids the document's labels: where a page is labelled `1-2`, pages 1 and 2 are `01-2`.
  const everyPage = parsePagesOrThrow('#1-', document);
  const items = everyPage.pick(selectionOf(pages)).groups.map((group) => {
    const text = String(group);
    // Two pages are plainer as `10, 9` than as `#10-#9`.
    return group.length === 2 && /^[#0]/.test(text) ? group.toArray().join(', ') : text;
  });
  return items.join(', ');
}

/** Every page. The word would be questioned in a document that has it as a label. */
export function specOfAll(document: ParseOptions): string {
  return parsePages('all', document).ok ? 'all' : '#1-';
}

import { describePages, parsePages, type PageSelection, type ParseOptions } from '@pages/parser';
import type { Parse } from './headless/reading.js';
import { brokenOff } from './headless/summary.js';

/** Labels are compared page by page, and on every key. */
const MAX_PRINTED = 10_000;

/** `parsePages`, with the summary in printed numbers where those are typed: `#4-#9` would be taken for other pages. */
export const parseWithPrintedPages: Parse<ParseOptions, PageSelection> = (text, options = {}) => {
  const result = parsePages(text, options);
  const { labels, numbering } = options;
  if (!result.ok || !labels || numbering !== 'labels' || result.selection.length > MAX_PRINTED) return result;
  return { ...result, list: brokenOff(describePages(result.selection, { labels })) };
};

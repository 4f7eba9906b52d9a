import { describePages, parsePages, type PageSelection, type ParseOptions } from '@pages/parser';
import type { Parse } from './headless/reading.js';
import { brokenOff } from './headless/summary.js';

/** `parsePages`, with the summary in printed numbers where those are typed: `#4-#9` would be taken for other pages. */
export const parseWithPrintedPages: Parse<ParseOptions, PageSelection> = (text, options = {}) => {
  const result = parsePages(text, options);
  const { labels, numbering } = options;
  // Labels are compared page by page, which is too slow for millions of repeats.
  if (!result.ok || !labels || numbering !== 'labels' || result.selection.length > labels.length)
    return result;
  return { ...result, list: brokenOff(describePages(result.selection, { labels })) };
};

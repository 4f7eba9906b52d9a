import { toLatin1 } from '../latin1.js';
import { findLastWord, isWhitespace } from '../syntax.js';

const END_MARK = '%%EOF';

/** An update shows what it is long before this. */
const SAMPLE_BYTES = 4096;

/** What an update holds, and the start of its first object's header if it was cut even there. */
const UPDATE = /\d\s+obj\b|\bendstream\b|^\s*xref\b|^\s*[1-9]\d*(?:\s+\d+(?:\s+ob?)?)?\s*$/;

/**
 * Whether the file lacks its end. Each revision has an end mark of its own, so a file is also cut off if more of a
 * PDF follows the last one. Other junk there is common and harmless, and a download may leave zeros.
 */
export function isTruncated(bytes: Uint8Array): boolean {
  const mark = findLastWord(bytes, END_MARK);
  if (mark < 0) return true;
  let start = mark + END_MARK.length;
  while (isWhitespace(bytes[start])) start++;
  const sample = toLatin1(bytes, start, Math.min(bytes.length, start + SAMPLE_BYTES));
  return UPDATE.test(sample.replaceAll('\0', ' '));
}

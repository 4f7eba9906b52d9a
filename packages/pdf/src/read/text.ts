import { attempt } from '../errors.js';
import type { AnyString } from '../objects.js';

/** A text string in any of its encodings. pdf-lib knows all but the UTF-8 that PDF 2.0 added. */
export function decodeText(string: AnyString): string {
  const bytes = string.asBytes();
  if (bytes[0] !== 0xef || bytes[1] !== 0xbb || bytes[2] !== 0xbf)
    return attempt(() => string.decodeText()) ?? '';
  const escaped = Array.from(bytes.subarray(3), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  return attempt(() => decodeURIComponent(escaped)) ?? string.decodeText();
}

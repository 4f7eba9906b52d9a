import { toLatin1 } from '../latin1.js';
import { type Bytes, searchBack, skipWhitespace } from './span.js';

const END_MARK = '%%EOF';

/** An update shows what it is long before this. */
const SAMPLE_BYTES = 4096;

const UPDATE = /\d\s+obj\b|\bendstream\b|^xref\b/;

/** An update that was cut in its first words: an object's header, or `xref` if it only deletes. */
const STUMP = /^(?:[1-9]\d*(?:\s+\d+(?:\s+ob?)?)?|x(?:re?)?)\s*$/;

/**
 * Whether the file lacks its end. Each revision has an end mark of its own, so a file is also cut off if more of a
 * PDF follows the last one. Other junk there is common and harmless, and a download may leave zeros.
 */
export function isTruncated(bytes: Bytes): boolean {
  const mark = searchBack(bytes, END_MARK);
  if (mark < 0) return true;
  const start = skipWhitespace(bytes, mark + END_MARK.length, bytes.length);
  const sample = toLatin1(bytes.subarray(start, start + SAMPLE_BYTES)).replaceAll('\0', ' ');
  return UPDATE.test(sample) || STUMP.test(sample);
}

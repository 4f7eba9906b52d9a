// The encodings of text. Bytes are held as strings here, one in each character.
import type { ByteString } from '../values.js';

/** Where PDFDocEncoding differs from Latin-1: runs of characters, by the byte that each run starts at. */
const DIFFERENCES = [
  [0x18, '˘ˇˆ˙˝˛˚˜'],
  [0x7f, '\ufffd•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€'],
  [0xad, '\ufffd'],
] as const;

/** The character for each byte. */
const PDF_DOC = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
for (const [first, run] of DIFFERENCES) PDF_DOC.splice(first, run.length, ...Array.from(run));

/** Reads UTF-8 and UTF-16 by their byte-order marks, and anything else as PDFDocEncoding. */
export function decodeText(string: ByteString): string {
  const bytes = string.latin1();
  if (bytes.startsWith('\xfe\xff')) return fromUtf16(bytes.slice(2), 0);
  if (bytes.startsWith('\xff\xfe')) return fromUtf16(bytes.slice(2), 1);
  if (bytes.startsWith('\xef\xbb\xbf')) return fromUtf8(bytes.slice(3));
  return bytes.replace(/[^ -~]/g, (byte) => PDF_DOC[byte.charCodeAt(0)]!);
}

/** Characters that the encoding lacks stay as they are. */
export function toPdfDocEncoding(text: string): string {
  return text.replace(/[\u0100-\uffff]/g, (character) =>
    PDF_DOC.includes(character) ? String.fromCharCode(PDF_DOC.indexOf(character)) : character,
  );
}

export function toUtf8(text: string): string {
  return encodeURIComponent(wellFormed(text)).replace(/%(..)/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** A character that is malformed becomes U+FFFD. */
function fromUtf8(bytes: string): string {
  return bytes.replace(/[\x80-\xff][\x80-\xbf]*/g, (sequence) => {
    try {
      return decodeURIComponent(sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
    } catch {
      return '\ufffd';
    }
  });
}

/** `high` is the place of the high byte in each pair. */
function fromUtf16(bytes: string, high: 0 | 1): string {
  const unitOf = (pair: string): number =>
    pair.length === 2 ? 256 * pair.charCodeAt(high) + pair.charCodeAt(1 - high) : 0xfffd;
  return wellFormed(bytes.replace(/[^]{1,2}/g, (pair) => String.fromCharCode(unitOf(pair))));
}

function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}

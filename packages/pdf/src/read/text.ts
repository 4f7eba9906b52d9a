// The encodings of text. Bytes are held as strings here, one in each character.
import { fromLatin1, toLatin1 } from '../latin1.js';
import type { ByteString } from '../values.js';

// Every platform has these two, but the package is compiled without the types of any.
declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Within Unicode text, a code for the language and perhaps the country between two escapes. It is no part of the text. */
// eslint-disable-next-line no-control-regex
const LANGUAGE_ESCAPE = /\x1b[^\x1b]{1,5}\x1b/g;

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
  let text: string;
  if (/^(?:\xfe\xff|\xff\xfe)/.test(bytes)) text = fromUtf16(fromLatin1(bytes), bytes.startsWith('\xfe'));
  else if (bytes.startsWith('\xef\xbb\xbf')) text = new TextDecoder('utf-8').decode(fromLatin1(bytes));
  else text = bytes.replace(/[^ -~]/g, (byte) => PDF_DOC[byte.charCodeAt(0)]!);
  // Writers in C leave the null that ends their string.
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end).replace(LANGUAGE_ESCAPE, '');
}

export function fromUtf16(bytes: Uint8Array, isBigEndian: boolean): string {
  return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes);
}

/** Characters that the encoding lacks stay as they are. */
export function toPdfDocEncoding(text: string): string {
  return text.replace(/[\u0100-\uffff]/g, (character) =>
    PDF_DOC.includes(character) ? String.fromCharCode(PDF_DOC.indexOf(character)) : character,
  );
}

export function toUtf8(text: string): string {
  return toLatin1(new TextEncoder().encode(text));
}

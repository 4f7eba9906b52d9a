// In a browser this entry is the built-in decoder. Node gets the library's own, since Node 20 reads Windows-1252 as
// Latin-1, which has no en dash.
import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** The bytes are in another encoding than the one that was tried, or are no text at all. */
export class NotText extends Error {
  override readonly name = 'NotText';
}

/**
 * A file's text: by its byte-order mark, or else in `encoding`, a label of the WHATWG Encoding Standard. Nothing is
 * guessed, because a wrong guess turns `1–3` into `13`. `file` names it in the message of a `NotText`. An unknown label
 * throws a `RangeError`.
 */
export function decodeText(bytes: Uint8Array, file: string, encoding = 'utf-8'): string {
  const decoder = new TextDecoder(getBOMEncoding(bytes) ?? encoding, { fatal: true });
  const problem = `${file} is not ${decoder.encoding.toUpperCase()} text`;
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch (cause) {
    throw new NotText(problem, { cause });
  }
  // Binary files, and UTF-16 without its mark, often decode without an error.
  const nul = text.indexOf('\0');
  if (nul < 0) return text;
  throw new NotText(`${problem}: line ${text.slice(0, nul).split(/\r\n?|\n/).length} has a NUL character`);
}

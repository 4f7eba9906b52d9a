// Everything that reads bytes, on bytes that nobody meant. RUNS sets how many cases each test tries.
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { PDFHexString, PDFString } from 'pdf-lib';
import { afterEach, expect, test, vi } from 'vitest';
import { samplePdf } from '@pages/samples';
import { decodeAscii85, decodeHex } from '../src/codecs/ascii.js';
import { inflate } from '../src/codecs/flate.js';
import { decodeLzw } from '../src/codecs/lzw.js';
import { decodeRunLength } from '../src/codecs/run-length.js';
import { attempt } from '../src/errors.js';
import { escapeName, unescapeName } from '../src/escapes.js';
import { openPdf, PdfError } from '../src/index.js';
import { decodeText } from '../src/read/text.js';
import { ByteString } from '../src/values.js';
import { bytesOf, fixture, latin1 } from './build.js';

const numRuns = Number(process.env.RUNS ?? 1000);
/** For cases that take milliseconds. */
const fewer = { numRuns: Math.min(numRuns, Math.max(300, numRuns / 20)) };

afterEach(() => vi.restoreAllMocks());

const noise = fc.uint8Array({ maxLength: 300, size: 'max' });
const edits = (byte: fc.Arbitrary<number>, maxLength: number) =>
  fc.array(fc.tuple(fc.nat(), byte), { maxLength, size: 'max' });

function edited(original: Uint8Array, changes: [number, number][]) {
  const bytes = Uint8Array.from(original);
  for (const [at, value] of changes) bytes[at % bytes.length] = value;
  return bytes;
}

test.each([
  ['LZW', (data: Uint8Array, maxLength: number) => decodeLzw(data, maxLength, 1)],
  ['ASCII85', decodeAscii85],
  ['hexadecimal', decodeHex],
  ['run lengths', decodeRunLength],
])('%s gives no more than the limit, or a PdfError', (_, decode) => {
  const printable = fc.string({ maxLength: 300, size: 'max' }).map(bytesOf);
  const property = fc.property(fc.oneof(noise, printable), fc.nat(400), (data, maxLength) => {
    try {
      return decode(data, maxLength).length <= maxLength;
    } catch (error) {
      return error instanceof PdfError;
    }
  });
  fc.assert(property, { numRuns });
});

/** The textbook encoder, with a table of phrases that it clears after `room` new ones. */
function encodeLzw(text: string, earlyChange: number, room: number) {
  let table = new Map<string, number>();
  let bits = '';
  const emit = (code: number) => {
    const width = Math.min(12, (257 + table.size + earlyChange).toString(2).length);
    bits += code.toString(2).padStart(width, '0');
  };
  let phrase = '';
  for (const character of text) {
    if (phrase && !table.has(phrase + character)) {
      emit(table.get(phrase) ?? phrase.charCodeAt(0));
      if (258 + table.size < 4096) table.set(phrase + character, 258 + table.size);
      if (table.size === room) {
        emit(256);
        table = new Map();
      }
      phrase = '';
    }
    phrase += character;
  }
  emit(table.get(phrase) ?? phrase.charCodeAt(0));
  return Uint8Array.from(bits.match(/.{1,8}/g)!, (byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
}

test('LZW undoes an encoder, through every width and past a full table', () => {
  const long = fc.tuple(fc.integer({ min: 1, max: 20_000 }), fc.integer({ min: 1, max: 256 }), fc.nat(9999));
  const room = fc.constantFrom(100, 254, 255, 3836, Infinity);
  const property = fc.property(long, fc.nat(1), room, ([length, alphabet, seed], earlyChange, phrases) => {
    const next = () => (seed = (seed * 75 + 74) % 65_537) % alphabet;
    const text = latin1(Uint8Array.from({ length }, next));
    return latin1(decodeLzw(encodeLzw(text, earlyChange, phrases), length, earlyChange)) === text;
  });
  fc.assert(property, fewer);
});

test("Flate reads flawed data alike with and without Node's zlib", () => {
  const sound = deflateSync(samplePdf());
  const property = fc.property(edits(fc.nat(255), 2), fc.nat(8), (changes, cut) => {
    const data = edited(sound, changes).subarray(0, sound.length - cut);
    const read = () => attempt(() => latin1(inflate(data, 1e7)));
    const native = read();
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    const portable = read();
    vi.restoreAllMocks();
    return native === portable;
  });
  fc.assert(property, fewer);
});

test('a string has the bytes that pdf-lib reads in it', () => {
  const literal = fc.stringMatching(/^(?:[a-c0-9 \xe9\n]|\\[0-9nrtbfx()\\\n])*$/);
  const property = fc.property(literal, fc.stringMatching(/^[\da-fA-F]*$/), (text, hex) => {
    expect(new ByteString(`(${text})`).bytes()).toEqual(PDFString.of(text).asBytes());
    expect(new ByteString(`<${hex}>`).bytes()).toEqual(PDFHexString.of(hex).asBytes());
  });
  fc.assert(property, { numRuns });
});

test('text comes back from each encoding, and any bytes are well-formed text', () => {
  // A closing null and a language escape are no part of the text.
  const texts = fc
    .string({ unit: 'binary' })
    .filter((text) => !text.endsWith('\0') && !text.includes('\x1b'));
  const property = fc.property(texts, noise, (text, junk) => {
    const marked = `\ufeff${text}`;
    for (const bytes of [
      Buffer.from(marked),
      Buffer.from(marked, 'utf16le'),
      Buffer.from(marked, 'utf16le').swap16(),
    ]) {
      expect(decodeText(ByteString.of(bytes))).toBe(text);
      expect(decodeText(ByteString.of(Buffer.concat([bytes, junk])))).not.toMatch(/\p{Surrogate}/u);
    }
  });
  fc.assert(property, { numRuns });
});

test('a name keeps its bytes, and is spelled as one token', () => {
  const property = fc.property(noise.map(latin1), (bytes) => {
    const spelling = escapeName(bytes);
    return unescapeName(spelling) === bytes && !/[^!-~]|[%()/<>[\]{}]/.test(spelling);
  });
  fc.assert(property, { numRuns });
});

test('any corruption or cut gives a readable document or a one-line PdfError', async () => {
  const names = ['x-canary-dr.pdf', 'canary-rc4-pw.pdf', 'x-enc-pdftk.pdf', 'canary-aes128-objstm-pw.pdf'];
  const files = fc.constantFrom<Uint8Array>(...names.map(fixture), samplePdf());
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('0123456789<>[]()/ R')));
  const property = fc.asyncProperty(
    files,
    edits(byte, 30),
    fc.option(fc.nat(), { freq: 2 }),
    async (file, changes, cut) => {
      const bytes = edited(file, changes).subarray(0, cut === null ? undefined : cut % file.length);
      const written = await openPdf(bytes, { password: 'pw' })
        .then((pdf) => pdf.write([pdf.pageCount, 1, 1], { allowDamaged: changes.length % 2 === 0 }))
        .catch((error: unknown) => {
          expect(error).toBeInstanceOf(PdfError);
          expect(String(error)).not.toContain('\n');
        });
      if (written) expect((await openPdf(written.bytes, { password: 'pw' })).pageCount).toBe(3);
    },
  );
  await fc.assert(property, { numRuns: Math.max(1000, fewer.numRuns) });
});

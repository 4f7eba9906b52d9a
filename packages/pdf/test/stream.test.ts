import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { decryptAes, rc4 } from '../src/codecs/ciphers.js';
import { decryptAesData, encryptAesData, rc4Data } from '../src/codecs/stream-ciphers.js';
import { type Data, wholeOf } from '../src/deferred.js';
import { openPdf, type PdfStream } from '../src/index.js';
import { ByteSink } from '../src/write/byte-sink.js';
import { FileWriter } from '../src/write/file-writer.js';
import { samplePdf, scanPdf } from '@pages/samples';
import { bytesOf, fixture, latin1 } from './build.js';
import { watched } from './sources.js';

const MIB = 2 ** 20;
const joined = ({ chunks }: Pick<PdfStream, 'chunks'>) => Buffer.concat([...chunks]);

afterEach(() => void vi.restoreAllMocks());

test.each([
  ['a book', samplePdf(), ''],
  ['a scan', scanPdf(3, 1_500_000), ''],
  ['a decrypted file', fixture('canary-aes128-objstm-pw.pdf'), 'pw'],
])('the chunks of %s are what write gives, each time', async (_, file, password) => {
  const pdf = await openPdf(watched(file), { password });
  const { bytes, warnings } = await pdf.write([3, 1, 3], { decrypt: true });
  const streamed = await pdf.stream([3, 1, 3], { decrypt: true });
  expect(streamed).toMatchObject({ size: bytes.length, warnings });
  expect([joined(streamed).equals(bytes), joined(streamed).equals(bytes)]).toEqual([true, true]);
});

test('a chunk is small and owns its buffer, wherever the parts end', () => {
  const length = fc.oneof(fc.nat(40), fc.integer({ min: MIB - 20, max: MIB + 20 }));
  const property = fc.property(fc.array(length, { minLength: 1, maxLength: 4 }), (lengths) => {
    const parts = lengths.map((size, i) => new Uint8Array(size).fill(i + 1));
    const sink = new ByteSink();
    for (const part of parts) sink.addBytes(part);
    const chunks = [...sink.chunks()];
    expect(joined({ chunks }).equals(Buffer.concat(parts))).toBe(true);
    expect(chunks.every((chunk) => chunk.length <= MIB && chunk.buffer.byteLength === chunk.length)).toBe(
      true,
    );
  });
  fc.assert(property, { numRuns: 40 });
});

test('a stream is read when its turn comes, and a huge one in pieces', async () => {
  const source = watched(scanPdf(2, 3_000_000_000));
  const pdf = await openPdf(source);
  const { size, chunks } = await pdf.stream([2]);
  expect([Math.round(size / 1e6), source.bytesRead < 50_000]).toEqual([3000, true]);
  const [first] = chunks;
  expect([latin1(first!).includes('<image 2'), source.bytesRead < 2 * MIB]).toEqual([true, true]);
  await expect(pdf.write([2])).rejects.toThrow(/1,024 MiB in memory/);
});

test('two outputs of one document can be read by turns', async () => {
  const pdf = await openPdf(watched(scanPdf(2, 2_500_000)));
  const other = (await pdf.stream([2])).chunks[Symbol.iterator]();
  const chunks = Array.from((await pdf.stream([1])).chunks, (chunk) => (other.next(), chunk));
  expect(joined({ chunks }).equals((await pdf.write([1])).bytes)).toBe(true);
});

test('stream rejects a wrong call, and an output past the limit, before any chunk', async () => {
  const scan = scanPdf(1, 9_999_998_000);
  const pdf = await openPdf(scan);
  await expect(pdf.stream([2])).rejects.toMatchObject({ code: 'invalid-argument' });
  await expect(pdf.stream([1], { size: 1 } as never)).rejects.toMatchObject({ code: 'invalid-argument' });
  expect((await pdf.stream([1])).size).toBeGreaterThan(9_999_998_000);
  await expect(pdf.stream(Array<number>(100).fill(1))).rejects.toThrow(/9,999,999,999 bytes/);
});

test.each<[string, (bytes: Uint8Array) => Uint8Array]>([
  ['is cut', (bytes) => bytes.subarray(0, 2_500_000)],
  ['gets another end', (bytes) => bytes.fill(0x20, -30)],
])('if the source %s between two chunks, the last one never comes', async (_, change) => {
  const scan = scanPdf(4);
  let bytes = scan.read(0, scan.size);
  const pdf = await openPdf({ size: scan.size, read: (at, length) => bytes.subarray(at, at + length) });
  const { chunks } = await pdf.stream([1, 2, 3]);
  let text = '';
  const readAll = () => {
    for (const chunk of chunks) {
      text += latin1(chunk);
      bytes = change(bytes);
    }
  };
  expect(readAll).toThrow(expect.objectContaining({ code: 'cannot-read' }));
  expect([text.startsWith('%PDF'), text.includes('startxref')]).toEqual([true, false]);
});

test('streamed parts are the written ones, and may pass the limit of memory', async () => {
  const pdf = await openPdf(scanPdf(5, 10_000));
  const written = pdf.writeParts([1, 2, 3, 4, 5], { maxBytes: 25_000 });
  for await (const part of pdf.streamParts([1, 2, 3, 4, 5], { maxBytes: 25_000 })) {
    const { pages, warnings } = part;
    expect((await written.next()).value).toEqual({ pages, warnings, bytes: new Uint8Array(joined(part)) });
  }
  expect((await written.next()).done).toBe(true);

  const large = await openPdf(scanPdf(5, 900_000_000));
  const runs = [];
  for await (const { pages } of large.streamParts([1, 2, 3, 4, 5], { maxBytes: 2e9 })) runs.push(pages);
  expect(runs).toEqual([[1, 2], [3, 4], [5]]);
});

describe('an offset past 4 GiB is right', () => {
  const HOLE = 5_000_000_000;

  /** A file whose first stream claims 5 GB and gives none of them. */
  function afterHole(packs: boolean) {
    const file = new FileWriter('1.7', packs, undefined);
    file.addStream(file.reserve(), () => undefined, { length: HOLE, pieces: () => [] });
    file.addStream(file.reserve(), () => undefined, bytesOf('second'));
    const [chunk] = file.finish('').chunks();
    const text = latin1(chunk!);
    return { text, offsetOf: (word: string) => HOLE + text.indexOf(word) };
  }

  test('in a table', () => {
    const { text, offsetOf } = afterHole(false);
    expect(text).toContain(`\n${offsetOf('2 0 obj')} 00000 n \n`);
    expect(text).toContain(`startxref\n${offsetOf('xref')}\n`);
  });

  test('in a stream', () => {
    const { text, offsetOf } = afterHole(true);
    const rows = inflateSync(bytesOf(/\/W\[1 5 2\].*?stream\n(.*)\nendstream/s.exec(text)![1]!));
    const offsets = [2, 3].map((number) => rows.readUIntBE(8 * number + 1, 5));
    expect(offsets).toEqual([offsetOf('2 0 obj'), offsetOf('3 0 obj')]);
  });
});

describe.each(['Node', 'JavaScript'])('with the AES of %s, a cipher on pieces', (engine) => {
  const key = fc.uint8Array({ minLength: 16, maxLength: 16 });
  const data = fc.uint8Array({ maxLength: 100, size: 'max' });
  const step = fc.integer({ min: 1, max: 40 });

  function inPieces(bytes: Uint8Array, size: number) {
    if (engine === 'JavaScript') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    return {
      length: bytes.length,
      subarray: (start: number, end: number) => bytes.subarray(start, end),
      *pieces() {
        for (let at = 0; at < bytes.length; at += size) {
          const piece = bytes.slice(at, at + size);
          yield piece;
          piece.fill(0);
        }
      },
    };
  }

  test('decrypts anything as the cipher on the whole does', () => {
    const property = fc.property(key, data, step, (key, data, step) => {
      expect(wholeOf(rc4Data(key, inPieces(data, step)))).toEqual(rc4(key, data));
      expect(wholeOf(decryptAesData(key, inPieces(data, step)))).toEqual(decryptAes(key, data));
    });
    fc.assert(property);
  });

  test('encrypts what can be decrypted', () => {
    const property = fc.property(key, data, step, (key, data, step) => {
      const encrypted = wholeOf(encryptAesData(key, inPieces(data, step)));
      expect(decryptAes(key, encrypted)).toEqual(data);
      expect(wholeOf(decryptAesData(key, inPieces(encrypted, step)))).toEqual(data);
    });
    fc.assert(property);
  });
});

test('data is copied undecrypted only under its own key, and only if it is well formed', () => {
  const key = new Uint8Array(32).fill(1);
  const stored = wholeOf(encryptAesData(key, bytesOf('some data')));
  const again = (outputKey: Uint8Array, data: Uint8Array): Data =>
    encryptAesData(outputKey, decryptAesData(key, data));
  expect(again(key, stored)).toBe(stored);
  const otherKey = new Uint8Array(32).fill(2);
  expect(latin1(decryptAes(otherKey, wholeOf(again(otherKey, stored))))).toBe('some data');
  expect(again(key, Uint8Array.of(...stored, 10))).toHaveLength(stored.length);
});

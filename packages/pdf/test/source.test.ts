import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openPdf, PdfError, type PdfSource } from '../src/index.js';
import { MAX_FILE_BYTES, MAX_STREAMED_BYTES } from '../src/limits.js';
import { numberedPdf, samplePdf, scanPdf } from '@pages/samples';
import { build, bytesOf, extract, fixture, latin1, richBook, stream } from './build.js';
import { watched } from './sources.js';

const whole = (source: PdfSource) => source.read(0, source.size) as Uint8Array;

/** All that a caller can learn of a file. */
async function outcome(file: Uint8Array | PdfSource, password = '') {
  const failure = (error: unknown) => {
    if (!(error instanceof PdfError) || error.code === 'cannot-read') throw error;
    return error.message;
  };
  const pdf = await openPdf(file, { password }).catch(failure);
  if (typeof pdf === 'string') return pdf;
  const { pageCount, labels, warnings } = pdf;
  const writes = [];
  for (const pages of [[pageCount], Array.from({ length: pageCount }, (_, i) => pageCount - i)]) {
    // Encryption is random.
    const written = pdf.write(pages, { decrypt: true });
    writes.push(await written.then((result) => [latin1(result.bytes), result.warnings], failure));
  }
  return { pageCount, labels, warnings, bookmarks: pdf.bookmarks(), writes };
}

describe('a source gives what its bytes give in memory', () => {
  test.each(readdirSync(new URL('files', import.meta.url)))('%s', async (name) => {
    const password = /-pw|pdftk/.test(name) ? 'pw' : '';
    expect(await outcome(watched(fixture(name)), password)).toEqual(await outcome(fixture(name), password));
  });

  test.each([
    ['the sample book', samplePdf()],
    ['a rich book', richBook(40)],
    ['a scan', whole(scanPdf(3, 40_000))],
    ['a scan after junk', Buffer.concat([Buffer.alloc(3001, 'x'), whole(scanPdf(3, 40_000))])],
    ['an empty file', new Uint8Array()],
    ['a header alone', bytesOf('%PDF-')],
  ])('%s', async (_, bytes) => {
    expect(await outcome(watched(bytes))).toEqual(await outcome(bytes));
  });

  test('a file that is cut or overwritten anywhere', async () => {
    const book = fixture('canary.pdf');
    const place = fc.nat(book.length - 1);
    const property = fc.asyncProperty(
      place,
      fc.option(fc.constantFrom('(', '<', '[', '/', ' ', '9', '-')),
      async (at, char) => {
        const bytes = char ? Buffer.from(book).fill(char, at, at + 1) : book.subarray(0, at);
        expect(await outcome(watched(bytes))).toEqual(await outcome(bytes));
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});

describe('an object is read whole', () => {
  const written = async (file: Uint8Array) => latin1((await (await openPdf(watched(file))).write([1])).bytes);

  test('wherever its text, or the start of its data, falls in a read', async () => {
    for (let padding = 1850; padding < 2060; padding += 3) {
      const entries = `/Pad(${'x'.repeat(padding)})/Last[1 2 @other]`;
      const objects = { data: stream('DATA', entries).replace('stream\n', 'stream\r\n'), other: '/Other' };
      const file = build({ pages: ['/Extra @data'], objects });
      expect(await written(file)).toMatch(/x\)\/Last \[1 2 \/Other\]\/Length 4>>\nstream\nDATA\nendstream/);
    }
  });

  test.each([
    ['a long string', `(${'x'.repeat(300_000)})`],
    ['a long array', `[${'/Name '.repeat(50_000).trim()}]`],
  ])('if it is %s', async (_, text) => {
    expect(await written(build({ pages: ['/Extra @long'], objects: { long: text } }))).toContain(text);
  });

  test.each([
    ['too short', '/Length 9', ''],
    ['past the end of the file', '/Length 99999999999', ''],
    ['no whole number', '/Length 1.5', ''],
    ['followed by much white space', '/Length 3000000', ' '.repeat(5000)],
  ])('if its length is %s', async (_, length, gap) => {
    const data = 'data'.repeat(750_000);
    const objects = { data: `<<${length}>>\nstream\n${data}${gap}\nendstream` };
    const text = await written(build({ pages: ['/Extra @data'], objects }));
    expect(text.includes(`stream\n${data}\nendstream`)).toBe(true);
  });
});

describe('only what a job needs is read:', () => {
  test('no image for opening, and those of the kept pages once for a write', async () => {
    const source = watched(scanPdf(200));
    const pdf = await openPdf(source);
    expect(source.bytesRead).toBeLessThan(1_000_000);
    source.bytesRead = 0;
    const { text } = await extract((await pdf.write([7, 200, 7])).bytes, [1, 2, 3]);
    expect(text.match(/<image \d+|image \d+>/g)).toEqual([
      '<image 7',
      'image 7>',
      '<image 200',
      'image 200>',
    ]);
    expect(Math.round(source.bytesRead / 100_000)).toBe(20);
  });

  test('small objects in few calls', async () => {
    const source = watched(numberedPdf(5000));
    await (await openPdf(source)).write([1, 5000]);
    expect(source.calls).toBeLessThan(100);
  });
});

describe('a source that', () => {
  const FAILED = { name: 'PdfError', code: 'cannot-read' };
  const CHANGED = { ...FAILED, message: 'the file changed while it was in use' };
  const scan = whole(scanPdf(4, 30_000));
  const job = async (source: PdfSource, password = '') =>
    latin1((await (await openPdf(source, { password })).write([2, 1])).bytes);

  /** Answers one call, counted from 1, in another way. */
  function failingAt(call: number, bytes: Uint8Array, fault: (right: Uint8Array) => unknown) {
    const source = watched(bytes);
    const read = (offset: number, length: number) => {
      const right = source.read(offset, length);
      return (source.calls === call ? fault(right) : right) as Uint8Array;
    };
    return { size: source.size, read };
  }

  test.each([
    ['a scan', scan, ''],
    ['a file that must be rebuilt', fixture('broken-startxref.pdf'), ''],
    ['an encrypted file', fixture('canary-aes128-objstm-pw.pdf'), 'pw'],
  ])('fails at any read of %s gives that error, and not damage', async (_, bytes, password) => {
    const counted = watched(bytes);
    await job(counted, password);
    const cause = new Error('the disk is gone');
    const fail = () => {
      throw cause;
    };
    for (let call = 1; call <= counted.calls; call++) {
      await expect(job(failingAt(call, bytes, fail), password)).rejects.toMatchObject({
        ...FAILED,
        message: 'the file cannot be read: the disk is gone',
        cause,
      });
      const short = failingAt(call, bytes, (right) => right.subarray(1));
      await expect(job(short, password)).rejects.toMatchObject(FAILED);
    }
  });

  test('fails once serves a later write in full', async () => {
    const counted = watched(scan);
    const pdf = await openPdf(counted);
    const opening = counted.calls;
    const expected = await pdf.write([2, 1]);
    for (let call = opening + 1; call <= counted.calls; call++) {
      const shaky = await openPdf(failingAt(call, scan, () => new Uint8Array()));
      await expect(shaky.write([2, 1])).rejects.toMatchObject(FAILED);
      expect(latin1((await shaky.write([2, 1])).bytes)).toBe(latin1(expected.bytes));
    }
  });

  const image = latin1(scan).indexOf('<image 2');
  test.each<[string, (bytes: Uint8Array) => unknown]>([
    ['is wiped', (bytes) => bytes.fill(0)],
    ['moves by a byte', (bytes) => bytes.copyWithin(101, 100)],
    ['gets another end', (bytes) => bytes.fill(0x20, -30)],
    ['gets another image', (bytes) => bytes.fill(7, image, image + 30_000)],
  ])('%s after it was opened is an error', async (_, change) => {
    const bytes = scan.slice();
    const pdf = await openPdf(watched(bytes));
    change(bytes);
    await expect(pdf.write([2])).rejects.toMatchObject(CHANGED);
    await expect(pdf.writeParts([2]).next()).rejects.toMatchObject(CHANGED);
  });

  test('is in memory and was overwritten or given away is an error too', async () => {
    const [wiped, moved] = [scan.slice(), scan.slice()];
    const [first, second] = [await openPdf(wiped), await openPdf(moved)];
    wiped.fill(0);
    structuredClone(moved, { transfer: [moved.buffer] });
    await expect(first.write([2])).rejects.toMatchObject(CHANGED);
    await expect(second.write([2])).rejects.toMatchObject(FAILED);
  });

  test.each([
    [{ size: 10 }, /takes the bytes of a file/],
    [{ size: 10n, read: () => scan }, /takes the bytes of a file/],
    [{ size: -1, read: () => scan }, /whole number/],
    [{ size: NaN, read: () => scan }, /whole number/],
    [{ size: 10, read: () => Promise.resolve(scan) }, /at once/],
    [{ size: 10, read: () => 10 }, /must give a Uint8Array/],
  ])('is no source is a wrong call: %o', async (source, message) => {
    const opening = openPdf(source as never);
    await expect(opening).rejects.toMatchObject({ code: 'invalid-argument' });
    await expect(opening).rejects.toThrow(message);
  });

  test('is past the limit is refused unread', async () => {
    const source = watched({ size: MAX_STREAMED_BYTES + 1, read: () => scan });
    await expect(openPdf(source)).rejects.toMatchObject({ code: 'too-large' });
    expect(source.calls).toBe(0);
  });

  test('is cut off, and too large to be rebuilt, is refused without being read through', async () => {
    const source = watched({ ...scanPdf(2, 2_000_000_000), size: MAX_FILE_BYTES + 1 });
    await expect(openPdf(source)).rejects.toThrow(/cut off.*1,024 MiB/);
    expect(source.bytesRead).toBeLessThan(50_000_000);
  });
});

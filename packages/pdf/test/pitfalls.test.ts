// Where a simple reader loses or corrupts something.
import { decodePDFRawStream, type PDFObject, type PDFRawStream } from 'pdf-lib';
import { afterEach, expect, test, vi } from 'vitest';
import { openPdf } from '../src/index.js';
import { build, extract, fixture, latin1, stream } from './build.js';

afterEach(() => vi.restoreAllMocks());

test('a decrypted string keeps its parentheses and backslashes', async () => {
  const { document } = await extract(fixture('x-enc-pdftk.pdf'), [1], 'pw');
  expect(document.getTitle()).toBe('1) see C:\\new');
});

test('an encrypted file with cross-reference streams keeps its information', async () => {
  const { document } = await extract(fixture('canary-aes256-objstm-pw.pdf'), [1], 'pw');
  expect([document.getTitle(), document.getAuthor()]).toEqual(['Canary title', 'Ann']);
});

test('a stream with an indirect length keeps every byte', async () => {
  const { text } = await extract(fixture('x-streams.pdf'), [1]);
  expect(text).toContain('/Length 9>>\nstream\nbinary\0\x01\r\nendstream');
  expect(text).toContain('/Length 20>>\nstream\nthe upstream server\n\nendstream');
});

test('an object freed by an update stays gone, also when the file has to be searched', async () => {
  const file = fixture('x-freed.pdf');
  expect((await extract(file, [1])).secrets).toEqual([]);
  const misdirected = Buffer.concat([file, Buffer.from('startxref\n3\n%%EOF\n')]);
  expect((await extract(misdirected, [1])).secrets).toEqual([]);
});

test('an empty password need not be given, and the metadata is not overwritten', async () => {
  const { document, catalog, show } = await extract(fixture('canary-aes256-emptypw.pdf'), [1]);
  expect(document.getTitle()).toBe('Canary title');
  expect([document.getProducer(), document.getModificationDate()]).toEqual([undefined, undefined]);
  expect(show(catalog, 'Metadata Subtype')).toBe('/XML');
});

test('a decrypted output has no password, and says so', async () => {
  const { document, warnings } = await extract(fixture('canary-rc4-pw.pdf'), [1], 'pw');
  expect([document.isEncrypted, warnings]).toEqual([false, ['password-removed', 'attachments-left-out']]);
});

test('with clear metadata, that of a page is still decrypted', async () => {
  const { catalog, pages, at } = await extract(fixture('x-clear-metadata.pdf'), [1]);
  const xmp = (owner: PDFObject | undefined) =>
    latin1(decodePDFRawStream(at(owner, 'Metadata') as PDFRawStream).decode());
  expect(xmp(catalog)).toContain('ROOT-XMP');
  expect(xmp(pages[0])).toContain('PAGE-XMP');
});

test.each(['x-key-length.pdf', 'x-short-object-stream.pdf'])('%s comes out whole', async (name) => {
  const { pages, at, warnings } = await extract(fixture(name), [1], 'pw');
  expect(latin1(decodePDFRawStream(at(pages[0], 'Contents') as PDFRawStream).decode())).toContain('Tj');
  expect(warnings.filter((code) => code !== 'password-removed')).toEqual([]);
});

test('a page without a type counts', async () => {
  const { pages, show } = await extract(fixture('x-notype.pdf'), [1]);
  expect(show(pages[0], 'Type')).toBe('/Page');
});

test('names match however they are escaped, and are decoded once', async () => {
  const resources = '/Resources<</XObject<</#cb#ce @a/A#2341 @a/AA @b>>>>';
  const objects = { c: stream('/#CB#CE Do /A#2341 Do'), a: stream('kept'), b: stream('SECRET') };
  const { text, secrets } = await extract({ pages: [`/Contents @c${resources}`, ''], objects }, [1]);
  expect(text).toMatch(/\/#CB#CE \d+ 0 R\/A#2341 /);
  expect(secrets).toEqual([]);
});

test('malformed numbers and a missing value do not lose the object, and nothing is printed', async () => {
  const spies = (['log', 'warn', 'error'] as const).map((method) => vi.spyOn(console, method));
  const pdf = await openPdf(build({ pages: ['/Odd[--5 1.2.3 - 99999999999999999999]/Empty'] }));
  expect(Buffer.from((await pdf.write([1])).bytes).toString()).toContain(
    '/Odd [-5 1.2 0 99999999999999999999.0]',
  );
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

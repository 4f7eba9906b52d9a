import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { undoPredictor } from '../src/codecs/predictor.js';
import { numberedPdf } from '@pages/samples';
import { build, bytesOf, extract, fixture, latin1, stream } from './build.js';

const withoutIndex = (bytes: Uint8Array) => bytesOf(latin1(bytes).replace(/startxref\n\d+/g, 'startxref\n1'));

test.each(['', 'hello', '<html>%PDF</html>'])('%j is not a PDF', async (text) => {
  await expect(openPdf(bytesOf(text))).rejects.toMatchObject({ name: 'PdfError', code: 'not-a-pdf' });
});

describe.each(['canary-rc4-pw.pdf', 'canary-aes256-objstm-pw.pdf'])('%s', (name) => {
  test('tells a missing password from a wrong one', async () => {
    await expect(openPdf(fixture(name))).rejects.toMatchObject({ code: 'password-needed' });
    await expect(openPdf(fixture(name), { password: 'nö\ud800' })).rejects.toMatchObject({
      code: 'wrong-password',
    });
  });

  test('opens without its cross-reference sections', async () => {
    const { document } = await extract(withoutIndex(fixture(name)), [1], 'pw');
    expect(document.getTitle()).toBe('Canary title');
  });
});

test('a password is ignored where none is needed', async () => {
  for (const name of ['canary.pdf', 'canary-aes256-emptypw.pdf']) {
    expect((await openPdf(fixture(name), { password: 'other' })).pageCount).toBe(6);
  }
});

test('an encrypted file that lost its trailer is not taken for a plain one', async () => {
  const file = fixture('canary-rc4-pw.pdf');
  await expect(openPdf(file.subarray(0, file.lastIndexOf('trailer')))).rejects.toMatchObject({
    code: 'damaged',
  });
});

test.each([
  ['loops', '/Kids[@p1 @tree]', /loops/],
  ['lists a node twice', '/Kids[@node @node]', /loops/],
  ['lost a page', '/Count 2/Kids[99 0 R @p1]', /missing/],
  ['is empty', '/Count 0/Kids[]', /no pages/],
])('a page tree that %s is refused', async (_, tree, message) => {
  const opening = openPdf(build({ tree, pages: [''], objects: { node: '<</Kids[@p1]>>' } }));
  await expect(opening).rejects.toMatchObject({ code: 'damaged' });
  await expect(opening).rejects.toThrow(message);
});

test('a wrong count, a page listed twice and a very deep tree are read', async () => {
  const objects = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, i) => [`n${i}`, `<</Kids[@n${i + 1}]>>`]),
  );
  const tree = '/Count 2000000000/Kids[@p1 @n0]';
  const { pages } = await extract(
    { tree, pages: [''], objects: { ...objects, n20000: '<</Kids[@p1]>>' } },
    [2, 1],
  );
  expect(new Set(pages).size).toBe(2);
});

test('a search takes the last version of an object, and none from an attached PDF', async () => {
  const attached = latin1(numberedPdf(3));
  const file = latin1(
    build({ pages: ['/Contents @c'], objects: { c: stream('old'), file: stream(attached) } }),
  );
  const { text, pages } = await extract(
    withoutIndex(bytesOf(`${file}4 0 obj\n${stream('new')}\nendobj\n`)),
    [1],
  );
  expect([pages.length, /stream\n(\w+)/.exec(text)?.[1]]).toEqual([1, 'new']);
});

test('a cross-reference stream with a predictor can free an object', async () => {
  const file = latin1(build({ pages: ['/Note @note'], objects: { note: '(SECRET)' } }));
  const entries = `/Type/XRef/W[1 1 1]/Index[4 1]/Size 6/Root 1 0 R/Prev ${file.indexOf('xref')}`;
  const filter = '/Filter/FlateDecode/DecodeParms<</Predictor 12/Columns 3>>';
  const update = stream(latin1(deflateSync(Uint8Array.of(2, 0, 0, 1))), entries + filter);
  expect((await extract(bytesOf(file), [1])).secrets).toEqual(['SECRET']);
  const updated = bytesOf(`${file}5 0 obj\n${update}\nendobj\nstartxref\n${file.length}\n%%EOF`);
  expect((await extract(updated, [1])).secrets).toEqual([]);
});

test('a hybrid file has the objects that only its stream lists, and every write of it is the same', async () => {
  let file = latin1(build({ pages: ['/Note 6 0 R'] }));
  const [first, container] = [file.indexOf('xref'), file.length];
  file += `4 0 obj\n${stream('6 0 (packed)', '/Type/ObjStm/N 1/First 4')}\nendobj\n`;
  const index = file.length;
  const rows = String.fromCharCode(1, container >> 8, container & 255, 2, 0, 4);
  file += `5 0 obj\n${stream(rows, '/Type/XRef/W[1 2 0]/Index[4 1 6 1]/Size 7')}\nendobj\n`;
  const trailer = `<</Size 7/Root 1 0 R/Prev ${first}/XRefStm ${index}>>`;
  file += `xref\n6 1\n0000000000 00000 f \ntrailer\n${trailer}\nstartxref\n${file.length}\n%%EOF`;
  const { pages, show } = await extract(bytesOf(file), [1]);
  expect(show(pages[0], 'Note')).toBe('(packed)');
  const pdf = await openPdf(bytesOf(file));
  expect(await pdf.write([1])).toEqual(await pdf.write([1]));
});

test('each predictor is undone', () => {
  const undo = (Predictor: number, data: number[]) => {
    const parameters: Record<string, number> = { Predictor, Columns: 2 };
    return [...undoPredictor(Uint8Array.from(data), (key, fallback) => parameters[key] ?? fallback)];
  };
  expect(undo(2, [1, 1, 5, 255])).toEqual([1, 2, 5, 4]);
  expect(undo(15, [0, 1, 2, 1, 3, 1, 2, 2, 2, 3, 5, 2, 4, 2, 2])).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 11]);
});

test('an object that is nested without end, or is its own length, harms only itself', async () => {
  const objects = { deep: '['.repeat(100_000), c: '<</Length @c>>\nstream\nq Q\nendstream', self: '@self' };
  const { text, warnings } = await extract({ pages: ['/Deep @deep/Self @self/Contents @c'], objects }, [1]);
  expect(text).toContain('stream\nq Q\nendstream');
  expect(warnings).toEqual(['unreadable-object']);
});

test('the bytes may be a buffer or any view of one, and anything else is named', async () => {
  const bytes = numberedPdf(2);
  expect((await openPdf(bytes.slice().buffer)).pageCount).toBe(2);
  expect((await openPdf(Buffer.concat([Buffer.alloc(20_000), bytes]).subarray(20_000))).pageCount).toBe(2);
  await expect(openPdf('book.pdf' as never)).rejects.toThrow(/takes the bytes of a file/);
  await expect(openPdf(bytes, { password: 1234 as never })).rejects.toThrow(/password must be a string/);
  await expect((await openPdf(bytes)).write('1-2' as never)).rejects.toThrow(/must be numbers/);
});

test.each([
  ['canary.pdf', false],
  ['canary-aes256-emptypw.pdf', true],
  ['canary-rc4-pw.pdf', true],
])('%s tells whether it is encrypted', async (name, isEncrypted) => {
  expect(await openPdf(fixture(name), { password: 'pw' })).toMatchObject({ isEncrypted, warnings: [] });
});

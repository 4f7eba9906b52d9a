import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import * as limits from '../src/limits.js';
import { numberedPdf } from '@pages/samples';
import { build, bytesOf, latin1, stream } from './build.js';

const TOO_LARGE = { code: 'too-large' };
const TWICE_DEFLATED = '/Filter[/FlateDecode/FlateDecode]';
const squeezed = (data: Uint8Array) => latin1(deflateSync(deflateSync(data, { level: 1 })));
const bomb = squeezed(Buffer.alloc(limits.MAX_STREAM_BYTES + 1024, ' '));

test('a file past the limit', async () => {
  await expect(openPdf(new Uint8Array(limits.MAX_FILE_BYTES + 1))).rejects.toMatchObject(TOO_LARGE);
});

test('a million pages', async () => {
  const tree = `/Kids[${'3 0 R '.repeat(limits.MAX_DOCUMENT_PAGES + 1)}]`;
  await expect(openPdf(build({ tree, pages: [''] }))).rejects.toMatchObject(TOO_LARGE);
});

test('an endless selection', async () => {
  function* forever() {
    for (;;) yield 1;
  }
  await expect((await openPdf(numberedPdf(1))).write(forever())).rejects.toMatchObject(TOO_LARGE);
});

test('repeats of a page with many annotations', async () => {
  const pdf = await openPdf(build({ pages: [`/Annots[${'<</Subtype/Text>>'.repeat(1000)}]`] }));
  await expect(pdf.write(Array<number>(1001).fill(1))).rejects.toMatchObject(TOO_LARGE);
});

test('a bomb in a page, which leaves the other pages usable', async () => {
  const objects = { bomb: stream(bomb, TWICE_DEFLATED) };
  const pdf = await openPdf(build({ pages: ['/Contents @bomb/Resources<<>>', ''], objects }));
  await expect(pdf.write([1])).rejects.toMatchObject(TOO_LARGE);
  expect((await pdf.write([2])).warnings).toEqual([]);
});

test.each([
  ['spaces', bomb],
  ['numbers', squeezed(bytesOf(`2 0 [${'0 '.repeat(5_000_000)}]`))],
  ['one string', squeezed(bytesOf(`2 0 (${'a'.repeat(100_000_000)})`))],
])('an object stream that is a bomb of %s', async (_, data) => {
  const container = stream(data, `/Type/ObjStm/N 1/First 4${TWICE_DEFLATED}`);
  const file = `%PDF-1.7\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n3 0 obj${container}\nendobj`;
  await expect(openPdf(bytesOf(file))).rejects.toMatchObject(TOO_LARGE);
});

test.each(['/S/A/St 2000000000', '/S/r/St 2000000000', '/S/a/St 999999'])('the labels %s', async (range) => {
  const file = build({ catalog: `/PageLabels<</Nums[0<<${range}>>]>>`, pages: Array<string>(1000).fill('') });
  await expect(openPdf(file)).rejects.toMatchObject(TOO_LARGE);
});

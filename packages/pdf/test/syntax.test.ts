import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { openPdf } from '../src/index.js';
import { build, bytesOf, extract, fixture, latin1, stream } from './build.js';

afterEach(() => vi.restoreAllMocks());

/** What becomes of an object, and the warnings. */
async function rewritten(object: string) {
  const pdf = await openPdf(build({ pages: ['/Data @data'], objects: { data: object } }));
  const { bytes, warnings } = await pdf.write([1]);
  return [/\n3 0 obj\n(.*)/.exec(latin1(bytes))![1], ...warnings.map(({ code }) => code)];
}

test.each([
  '340282346638528859811704183484516925440.0',
  '-340282346638528859811704183484516925440.0',
  '3000000000.0',
  '9007199254740993',
  '0.00000009999999999999999',
  '.0000001',
  `1${'0'.repeat(400)}.5`,
])('the number %s is written as it stands', async (number) => {
  expect(await rewritten(`[${number}]`)).toEqual([`[${number}]`]);
});

test('any number keeps its value, and is never an integer beyond 64 bits', async () => {
  const token = fc.stringMatching(/^[+-]?(\d{1,25}|\d{0,25}\.\d{1,12}|\d{1,12}\.)$/, { size: 'large' });
  const property = fc.asyncProperty(token, async (number) => {
    const written = (await rewritten(`[${number}]`))[0]!.slice(1, -1);
    expect(Number(written) + 0).toBe(Number(number) + 0);
    expect(written).toMatch(Math.abs(Number(number)) < 2 ** 63 ? /^[-+.\d]+$/ : /^[-+\d]+\.\d*$/);
  });
  await fc.assert(property, { numRuns: 300 });
});

test.each([
  ['<</BaseFont/Times New Roman/Type/Font>>', '<</BaseFont /Times/Type /Font>>'],
  ['<</A 1 ) ] } > /B 2>>', '<</A 1/B 2>>'],
  ['<</A true%note\n/B[null0 false]/A 2>>', '<</A 2/B [null 0 false]>>'],
])('%j loses nothing that a viewer reads', async (object, expected) => {
  expect(await rewritten(object)).toEqual([expected]);
});

test.each([
  ['<</A nan/B 2>>', '<</B 2>>'],
  ['<</A 1 (keyless)/B 2>>', '<</A 1/B 2>>'],
  ['[1 trueish 3]', '[1 null 3]'],
])('%j loses one value, with a warning', async (object, expected) => {
  expect(await rewritten(object)).toEqual([expected, 'unreadable-object']);
});

test.each(['<</A 1', '<</A[1>>', '<</Length 1\nstream\nx\nendstream', 'word'])(
  '%j is lost, with a warning',
  async (data) => {
    const { pages, at, warnings } = await extract({ pages: ['/Data @data'], objects: { data } }, [1]);
    expect([at(pages[0], 'Data'), warnings]).toEqual([undefined, ['unreadable-object']]);
  },
);

test('a dictionary of any size keeps the last value of each key, also when entries are removed', async () => {
  for (const size of [3, 15, 16, 17, 200]) {
    const each = (value: number) => Array.from({ length: size }, (_, i) => `/K${i} ${value + i}`).join('');
    const { text } = await extract({ pages: [`/PieceInfo 1${each(0)}/SeparationInfo 1${each(1)}`, ''] }, [1]);
    expect(text).toContain(`/Parent 2 0 R${each(1)}/MediaBox`);
  }
});

test('a content stream with a wrong checksum is still read', async () => {
  const content = stream(
    `${latin1(deflateSync(bytesOf('/A Do')).subarray(0, -4))}oops`,
    '/Filter/FlateDecode',
  );
  const page = '/Contents @content/Resources<</XObject<</A(kept)/B(SECRET)>>>>';
  const { text, secrets, warnings } = await extract({ pages: [page, ''], objects: { content } }, [1]);
  expect([text.includes('(kept)'), secrets, warnings]).toEqual([true, [], []]);
});

test.each([
  ['a browser', () => undefined],
  [
    'an edge runtime',
    () => {
      throw new Error('A Node.js API is used');
    },
  ],
])("object streams are read and written without Node's zlib, as in %s", async (_, load) => {
  const loads = vi.spyOn(process, 'getBuiltinModule').mockImplementation(load);
  const { document, text } = await extract(fixture('canary-aes256-objstm-pw.pdf'), [2, 1], 'pw');
  expect(loads).toHaveBeenCalledWith('zlib');
  expect([text.includes('/ObjStm'), document.getTitle()]).toEqual([true, 'Canary title']);
});

test.each(['[@note]', '@note', '[stray]'])(
  'the unreadable annotations %s are damage to their page',
  async (list) => {
    const parts = { pages: [`/Annots ${list}`], objects: { note: '<</Subtype' } };
    await expect(extract(parts, [1])).rejects.toMatchObject({ code: 'damaged', pages: [1] });
  },
);

test('a list of numbers is repaired wherever its flaw is', async () => {
  expect(await rewritten('[[ 1 -2.50 ] [1 2-3] [1 --2] [1.2.3 4] [1 -] [1 3 0 R]]')).toEqual([
    '[[1 -2.50] [1 2] [1 -2] [1.2 4] [1 0] [1 1 0 R]]',
  ]);
});

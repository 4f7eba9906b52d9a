import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { build } from './build.js';

const labelled = (tree: string, count: number) =>
  openPdf(build({ catalog: `/PageLabels<<${tree}>>`, pages: Array<string>(count).fill('') }));

test.each([
  ['0<</S/A/St 26>>', ['Z', 'AA', 'BB']],
  ['0<</S/a/St 52>>', ['zz', 'aaa']],
  ['0<</S/R/St 1998>>', ['MCMXCVIII', 'MCMXCIX', 'MM']],
  ['0<</S/r/P(p. )/St 4>>', ['p. iv', 'p. v']],
  ['0<</P(Cover)>>2<<>>', ['Cover', 'Cover', '']],
  ['0<</S/D/St 2000000000>>', ['2000000000']],
  ['2<</S/r>>9<</S/A>>', ['1', '2', 'i']],
  ['0<</P<FEFF00A703B1>>>1<</P<EFBBBFC3A9>>>2<</P(\\204)>>', ['§α', 'é', '—']],
  ['0<</P<FFFE3DD800DE>>>1<</P<FEFFD83D004100>>>2<</P<EFBBBF41C3>>>', ['😀', '\ufffdA\ufffd', 'A\ufffd']],
  [
    '0<</P<FEFF001B656E001B0041>>>1<</P<FEFF0042001B64654348001B00430000>>>2<</P<EFBBBF1B656E1B4400>>>3<</P(E\\0)>>',
    ['A', 'BC', 'D', 'E'],
  ],
  ['0<</P(a\\\r\nb\\0513\\t\\q)>>1<</P<4 1\n4>>>2<</P<18A09E>>>', ['ab)3\tq', 'A@', '˘€ž']],
])('%s', async (ranges, labels) => {
  expect((await labelled(`/Nums[${ranges}]`, labels.length)).labels).toEqual(labels);
});

test('a document without labels has none, and gains none', async () => {
  const pdf = await labelled('/Nums[]', 2);
  expect([pdf.labels, (await openPdf((await pdf.write([2])).bytes)).labels]).toEqual([null, null]);
});

test('every page keeps its label in any selection', async () => {
  const tree = '/Kids[<</Nums[1<</S/r>>3<</P(Plate)>>]>><</Nums[5<</S/A/St 25>>8<</S/D/P(A-)/St 7>>]>>]';
  const pdf = await labelled(tree, 10);
  const property = fc.asyncProperty(
    fc.array(fc.integer({ min: 1, max: 10 }), { minLength: 1 }),
    async (pages) => {
      const { labels } = await openPdf((await pdf.write(pages)).bytes);
      expect(labels).toEqual(pages.map((page) => pdf.labels![page - 1]));
    },
  );
  await fc.assert(property);
});

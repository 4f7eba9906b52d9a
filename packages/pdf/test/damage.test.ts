import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { numberedPdf } from '../../samples/src/index.js';
import { openPdf, PdfError } from '../src/index.js';
import { annotation, build, bytesOf, extract, fixture, form, latin1, type Parts, stream } from './build.js';

const codes = (warnings: readonly { code: string }[]) => warnings.map(({ code }) => code);
const fileWarnings = async (text: string) => codes((await openPdf(bytesOf(text))).warnings);

describe('a file that is cut off', () => {
  test('gives its pages, and warns where one lost something', async () => {
    const file = numberedPdf(3);
    const cut = file.subarray(0, latin1(file).indexOf('(Page 3)'));
    expect(codes((await openPdf(cut)).warnings)).toEqual(['truncated']);
    expect((await extract(cut, [1, 2])).warnings).toEqual(['truncated']);
    expect((await extract(cut, [3])).warnings).toEqual(['truncated', 'unreadable-object']);
  });

  const illustrated = build({
    catalog: '/Outlines @outline/PageLabels @labels/Names @names',
    pages: ['/Contents @c/Resources @resources/Annots @list/MediaBox @box/Rotate @turn', '/Contents @c'],
    objects: {
      c: stream('/X Do /F 9 Tf'),
      resources: '<</XObject @pictures/Font<</F @font>>>>',
      pictures: '<</X @x>>',
      x: form('/Image Do', '/Resources @inner'),
      inner: '<</XObject<</Image @image>>>>',
      font: '<</FontDescriptor<</FontFile @glyphs>>>>',
      list: '[@link]',
      link: annotation('Link', '/A @action'),
      action: '<</S/GoTo/D(top)>>',
      names: '<</Dests<</Names[(top)@top]>>>>',
      top: '[@p1/Fit]',
      outline: '<</First @item>>',
      item: '<</Title(One)/Dest[@p1/Fit]>>',
      labels: '<</Nums[0<</S/r>>]>>',
      box: '[0 0 9 9]',
      turn: '180',
      glyphs: stream('glyphs'),
      image: stream('pixels', '/Subtype/Image'),
    },
  });

  test.each([[[1]], [[2, 1]]])(
    'anywhere, is refused or says whether the pages %j are whole',
    async (pages) => {
      const whole = latin1((await (await openPdf(illustrated)).write(pages)).bytes);
      const outcomes = new Set<string>();
      for (let length = '%PDF-'.length; length < illustrated.length - 1; length++) {
        const opened = await openPdf(illustrated.subarray(0, length)).catch(
          (error: unknown) => error as PdfError,
        );
        if (opened instanceof PdfError) {
          expect(opened.message).toMatch(/cut off$/);
          outcomes.add(opened.code);
          continue;
        }
        const { bytes, warnings } = await opened.write(pages);
        expect(codes(warnings)).toEqual(
          latin1(bytes) === whole ? ['truncated'] : ['truncated', 'unreadable-object'],
        );
        outcomes.add(codes(warnings).join());
      }
      expect(outcomes.size).toBe(3);
    },
  );

  test.each([[[1]], [[2, 1]]])(
    'or has any one object unreadable, warns in every write of %j',
    async (pages) => {
      const text = latin1(illustrated);
      const headers = [...text.matchAll(/^\d+ 0 obj\n/gm)].slice(4);
      expect(headers).toHaveLength(18);
      for (const { index, 0: header } of headers) {
        const at = index + header.length;
        const pdf = await openPdf(bytesOf(`${text.slice(0, at)}?${text.slice(at + 1)}`));
        for (const { warnings } of [await pdf.write(pages), await pdf.write(pages)])
          expect([header, codes(warnings)]).toEqual([header, ['unreadable-object']]);
      }
    },
  );

  test.each(['5 0 obj\n(new)\nendobj\n', ''])(
    'in the update %j, gives the revision before it',
    async (objects) => {
      const update = `${objects}xref\n5 1\n0000000000 00000 n \ntrailer\n<</Size 6>>\n`;
      for (let length = 1; length < update.length; length++)
        expect(await fileWarnings(latin1(numberedPdf(1)) + update.slice(0, length))).toEqual(['truncated']);
    },
  );

  test('and filled up with zeros, is still cut off', async () => {
    expect(await fileWarnings(latin1(numberedPdf(1)).slice(0, -60) + '\0'.repeat(9000))).toEqual([
      'truncated',
    ]);
  });

  test('in an attached PDF, keeps its own pages', async () => {
    const file = latin1(build({ pages: [''], objects: { file: stream(latin1(numberedPdf(3))) } }));
    const pdf = await openPdf(bytesOf(file.slice(0, file.indexOf('xref'))));
    expect([pdf.pageCount, codes(pdf.warnings)]).toEqual([1, ['truncated']]);
  });

  test('before its encryption settings, is refused', async () => {
    const file = fixture('canary-rc4-pw.pdf');
    const cut = file.subarray(0, file.lastIndexOf(' 0 obj', file.indexOf('/Standard')));
    await expect(openPdf(cut, { password: 'pw' })).rejects.toThrow(/key is lost.*cut off/);
    const content = stream(latin1(deflateSync('q Q')), '/Filter/FlateDecode');
    const plain = latin1(build({ pages: ['/Contents @content'], objects: { content } }));
    expect(await fileWarnings(plain.slice(0, plain.indexOf('xref')))).toEqual(['truncated']);
  });

  test('in its labels, says so when it is opened', async () => {
    const text = latin1(illustrated);
    expect(await fileWarnings(text.slice(0, text.indexOf('/Nums')))).toEqual([
      'truncated',
      'unreadable-object',
    ]);
  });
});

test.each([
  '',
  '\0'.repeat(5000),
  '\r\n0\r\n\r\n',
  '<html><object>1 object</object></html>',
  '% signed 2024',
])('junk after the end is no cut: case %#', async (junk) => {
  expect(await fileWarnings(latin1(numberedPdf(1)) + junk)).toEqual([]);
});

describe('a reference to an object that a sound file does not have', () => {
  const GONE = '99 0 R';
  const drawing = (resources: string, objects = {}): Parts => ({
    pages: [`/Contents @c/Resources ${resources}`, ''],
    objects: { c: stream('/X Do /X 9 Tf'), ...objects },
  });

  test.each([
    ['content', { pages: [`/Contents[${GONE}]`, ''] }],
    ['resources', drawing(GONE)],
    ['inherited resources', { tree: `/Resources ${GONE}`, pages: ['', ''] }],
    ['a list of images', drawing(`<</XObject ${GONE}>>`)],
    ['an image', drawing(`<</XObject<</X ${GONE}>>>>`)],
    [
      "a form's image",
      drawing('<</XObject<</X @x>>>>', { x: form('/Y Do', `/Resources<</XObject<</Y ${GONE}>>>>`) }),
    ],
    ['a font file', drawing('<</Font<</X @f>>>>', { f: `<</FontDescriptor<</FontFile2 ${GONE}>>>>` })],
    ["a stamp's look", { pages: [`/Annots[${annotation('Stamp', `/AP<</N ${GONE}>>`)}]`, ''] }],
  ])('warns for %s', async (_, parts) => {
    for (const pages of [[1], [1, 2]])
      expect((await extract(parts, pages)).warnings).toEqual(['unreadable-object']);
  });

  test.each([
    ['an image that is not drawn', drawing(`<</XObject<</Other ${GONE}>>>>`)],
    ["an image's metadata", drawing('<</XObject<</X @x>>>>', { x: stream('', `/Metadata ${GONE}`) })],
    ['a thumbnail', { pages: [`/Thumb ${GONE}`, ''] }],
    ['the content of another page', { pages: ['', `/Contents ${GONE}`] }],
  ])('is harmless for %s', async (_, parts) => {
    expect((await extract(parts, [1])).warnings).toEqual([]);
  });
});

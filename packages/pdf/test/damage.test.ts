import { constants, deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { numberedPdf } from '@pages/samples';
import { openPdf, PdfError } from '../src/index.js';
import {
  annotation,
  build,
  bytesOf,
  DAMAGE_ALLOWED,
  extract,
  fixture,
  form,
  latin1,
  type Parts,
  stream,
} from './build.js';

const codes = (warnings: readonly { code: string }[]) => warnings.map(({ code }) => code);
const fileWarnings = async (text: string) => codes((await openPdf(bytesOf(text))).warnings);

describe('a file that is cut off', () => {
  test('gives its whole pages, and refuses one that lost something', async () => {
    const file = numberedPdf(3);
    const cut = file.subarray(0, latin1(file).indexOf('(Page 3)'));
    expect(codes((await openPdf(cut)).warnings)).toEqual(['truncated']);
    expect((await extract(cut, [1, 2])).warnings).toEqual(['truncated']);
    await expect(extract(cut, [3, 1, 3])).rejects.toMatchObject({
      code: 'damaged',
      pages: [3],
      message: 'the PDF is damaged: part of page 3 is lost; the file seems to be cut off',
    });
    const pdf = await openPdf(cut);
    expect((await pdf.write([3, 1], DAMAGE_ALLOWED)).warnings).toMatchObject([
      { code: 'truncated' },
      { code: 'unreadable-object', pages: [3], message: expect.stringMatching(/^page 3: /) as string },
    ]);
    await expect(pdf.writeParts([1, 2, 3], { maxPages: 1 }).next()).rejects.toMatchObject({ pages: [3] });
  });

  test('before its images, names the pages that draw them', async () => {
    const pdf = await openPdf(fixture('x-cut-images.pdf'));
    await expect(pdf.write([1, 2, 3, 4])).rejects.toMatchObject({ code: 'damaged', pages: [3, 4] });
    expect(codes((await pdf.write([1, 2])).warnings)).toEqual(['truncated']);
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
        const { bytes, warnings } = await opened.write(pages, DAMAGE_ALLOWED);
        expect(codes(warnings)).toEqual(
          latin1(bytes) === whole ? ['truncated'] : ['truncated', 'unreadable-object'],
        );
        outcomes.add(codes(warnings).join());
      }
      expect(outcomes.size).toBe(3);
    },
  );

  test.each([[[1]], [[2, 1]]])(
    'or has any one object unreadable, warns in every write of %j, and refuses if page 1 needs it',
    async (pages) => {
      const text = latin1(illustrated);
      const headers = [...text.matchAll(/^\d+ 0 obj\n/gm)].slice(4);
      expect(headers).toHaveLength(18);
      const tolerated: number[] = [];
      for (const { index, 0: header } of headers) {
        const at = index + header.length;
        const pdf = await openPdf(bytesOf(`${text.slice(0, at)}?${text.slice(at + 1)}`));
        for (const { warnings } of [
          await pdf.write(pages, DAMAGE_ALLOWED),
          await pdf.write(pages, DAMAGE_ALLOWED),
        ])
          expect([header, codes(warnings)]).toEqual([header, ['unreadable-object']]);
        await pdf.write(pages).then(
          () => tolerated.push(parseInt(header)),
          (error: unknown) =>
            expect((error as PdfError).pages).toEqual(header.startsWith('5 ') ? pages.toSorted() : [1]),
        );
      }
      // The named destinations, the outline and the labels belong to no page.
      expect(tolerated).toEqual([14, 15, 16, 17, 18]);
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

  describe('in an update that has begun to replace an object', () => {
    // Objects 3 and 4 are the pages, 5 and 6 their content, and 7 belongs to neither.
    const file = latin1(
      build({
        pages: ['/Contents @a', '/Contents @b'],
        objects: { a: stream('(old)'), b: stream(''), c: '<<>>' },
      }),
    );
    const packed = stream('3 0 <</Type/Page>>', '/Type/ObjStm/N 1/First 4');

    test.each([
      ['its content', `5 0 obj\n${stream('(new)')}\nendobj\nxref\n`, [1]],
      ['half of its content', '5 0 obj\n<</Length 99>>\nstream\n(ne', [1]],
      ['half of the page', '4 0 obj\n<</Type/Pa', [2]],
      ['the page in an object stream', `8 0 obj\n${packed}\nendobj\n`, [1]],
      ['the list of pages', '2 0 obj\n<</Kids[4 0 R]/Count 1>>\nendobj\n', [1, 2]],
    ])('such as %s, refuses the old page', async (_, update, pages) => {
      const pdf = await openPdf(bytesOf(file + update));
      await expect(pdf.write([1, 2])).rejects.toMatchObject({ code: 'damaged', pages });
      const { bytes, warnings } = await pdf.write([1, 2], DAMAGE_ALLOWED);
      expect(latin1(bytes)).toContain('(old)');
      expect(warnings).toMatchObject([{ code: 'truncated' }, { code: 'unreadable-object', pages }]);
    });

    test.each([5, 7, 8])('number %i, only warns of a page that does not need it', async (number) => {
      const bytes = bytesOf(`${file}${number} 0 obj\n<<>>\nendobj\n`);
      expect((await extract(bytes, [2])).warnings).toEqual(['truncated']);
    });
  });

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
  ])('is damage for %s', async (_, parts) => {
    for (const pages of [[1], [1, 2]]) {
      await expect(extract(parts, pages)).rejects.toMatchObject({
        code: 'damaged',
        pages: 'tree' in parts ? pages : [1],
      });
      expect((await extract(parts, pages, undefined, DAMAGE_ALLOWED)).warnings).toEqual([
        'unreadable-object',
      ]);
    }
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

describe('a lost image in resources that all pages share', () => {
  const drawn = [false, true, true, false, true];
  const parts: Parts = {
    tree: '/Resources<</XObject<</Logo @logo>>>>',
    pages: drawn.map((draws) => (draws ? '/Contents @c' : '')),
    objects: {
      c: stream('/Logo Do'),
      logo: form('/I Do', '/Resources<</XObject<</I @image>>>>'),
      image: '<<',
    },
  };

  test('is laid to every page that draws it, and to no other', async () => {
    await expect(extract(parts, [5, 4, 3, 2, 1])).rejects.toMatchObject({
      pages: [2, 3, 5],
      message: 'the PDF is damaged: part of pages 2-3, 5 is lost',
    });
    expect((await extract(parts, [1, 4])).warnings).toEqual([]);
  });

  test('is only a warning if no page draws it', async () => {
    expect((await extract({ ...parts, pages: [''] }, [1])).warnings).toEqual(['unreadable-object']);
  });

  test('gives a message of one line, however scattered its pages are', async () => {
    const pages = Array.from({ length: 40 }, (_, i) => (i % 2 === 0 ? '/Contents @c' : ''));
    await expect(
      extract(
        { ...parts, pages },
        pages.map((_, i) => i + 1),
      ),
    ).rejects.toThrow('pages 1, 3, 5, 7, 9, 11, 13, 15 and 12 more is lost');
  });
});

describe('content that cannot be decoded', () => {
  const junk = stream('junk', '/Filter/FlateDecode');
  const objects = { junk, own: form('own'), other: form('SECRET'), c: stream('/B Do') };
  const both = '/Resources<</XObject<</A @own/B @other>>>>';

  test.each<[string, Parts]>([
    ['inherits its resources', { tree: both, pages: ['/Contents @junk', '/Contents @c'], objects }],
    ['lists what another page lists', { pages: [`/Contents @junk${both}`, `/Contents @c${both}`], objects }],
    [
      'is in a form',
      {
        pages: ['/Contents @c/Resources<</XObject<</B @broken>>>>', `/Contents @c${both}`],
        objects: { ...objects, broken: form('junk', `/Filter/FlateDecode${both}`) },
      },
    ],
    [
      "may use the form's defaults",
      {
        catalog: '/AcroForm<</Fields[]/DR<</XObject<</B @other>>>>>>',
        pages: [`/Annots[${annotation('Widget', '/AP<</N @junk>>')}]`, ''],
        objects,
      },
    ],
  ])('is refused if it %s', async (_, parts) => {
    await expect(extract(parts, [1])).rejects.toMatchObject({ code: 'damaged', pages: [1] });
    const { warnings } = await (await openPdf(build(parts))).write([1], DAMAGE_ALLOWED);
    expect(warnings).toMatchObject([{ code: 'undecodable-stream', pages: [1] }]);
    for (const pages of [[2], [2, 1]]) expect((await extract(parts, pages)).warnings).toEqual([]);
  });

  test('is copied if its resources are its own', async () => {
    const pages = ['/Contents @junk/Resources<</XObject<</A @own>>>>', '/Resources<</XObject<</B @other>>>>'];
    const { secrets, warnings } = await extract({ pages, objects }, [1]);
    expect([secrets, warnings]).toEqual([[], ['undecodable-stream']]);
  });
});

test('an object stream that lacks its end loses the members there, and never gives half a value', async () => {
  const members = '6 0 7 11 [0 0 99 9] 180 ';
  const outcomes = new Set<string>();
  // With fixed codes, the data gives a character or so for each byte.
  const packed = latin1(deflateSync(members, { strategy: constants.Z_FIXED }));
  for (let length = 3; length <= packed.length; length++) {
    const container = stream(packed.slice(0, length), '/Type/ObjStm/N 2/First 9/Filter/FlateDecode');
    const text = latin1(build({ pages: ['/CropBox 6 0 R/Rotate 7 0 R'], objects: { container } }));
    const { pages, show, warnings } = await extract(
      bytesOf(text.slice(0, text.indexOf('xref'))),
      [1],
      undefined,
      DAMAGE_ALLOWED,
    );
    outcomes.add([show(pages[0], 'CropBox'), show(pages[0], 'Rotate'), warnings.at(-1)].join());
  }
  expect([...outcomes]).toEqual([
    ',,unreadable-object',
    '[ 0 0 99 9 ],,unreadable-object',
    '[ 0 0 99 9 ],180,truncated',
  ]);
});

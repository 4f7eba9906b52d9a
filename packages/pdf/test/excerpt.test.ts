// A canary for each way in which a dropped page, or the document as a whole, could reach an excerpt.
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { annotation, build, extract, fixture, form, latin1, type Parts, stream } from './build.js';

const SCRIPT = '<</S/JavaScript/JS(SECRET)>>';
const FILE = '<</Type/Filespec/F(a.csv)/EF<</F @file>>>>';
const ATTACHED = `/Names<</EmbeddedFiles<</Names[(a)${FILE}]>>>>`;
const TAGS = '/K[<</S/P/Pg @p1/K 0>><</S/P/Pg @p2/K 0>>]';
const DRAWS = '/Contents @draws/Resources<</XObject<</X @x>>>>';
const THUMBNAIL = '<xmp:Thumbnails><rdf:Alt><rdf:li>SECRET</rdf:li></rdf:Alt></xmp:Thumbnails>';

const twoPages = (catalog: string, page = '', objects: Parts['objects'] = {}): Parts => ({
  catalog,
  pages: [page, ''],
  objects: { file: stream('SECRET'), draws: stream('/X Do'), xmp: stream(THUMBNAIL), ...objects },
});
const packet = (attributes: string, body: string) =>
  `<rdf:Description ${attributes}><dc:title>Kept</dc:title>${body}<xmp:CreateDate>2020</xmp:CreateDate></rdf:Description>`;
const described = (xmp: string) => twoPages('/Metadata @xmp', '', { xmp: stream(xmp, '/Type/Metadata') });
const streamOf = (text: string) => /\nstream\n(.*)\nendstream/s.exec(text)![1]!;

test.each<[string, Parts]>([
  ['an attachment', twoPages(ATTACHED)],
  ['an associated file', twoPages(`/AF[${FILE}]`)],
  ['a portfolio', twoPages('/Collection<</D(SECRET)>>')],
  [
    'a link into an attachment',
    twoPages(ATTACHED, `/Annots[${annotation('Link', '/A<</S/GoToE/T<</R/C/N(SECRET)>>>>')}]`),
  ],
  ...['Launch', 'GoToR'].flatMap((kind): [string, Parts][] => [
    [
      `the file of a bookmark's ${kind}`,
      twoPages(`/Outlines<</First<</Title(Go)/A<</S/${kind}/F${FILE}>>>>>>`),
    ],
    [
      `an attachment in a link's ${kind}`,
      twoPages(ATTACHED, `/Annots[${annotation('Link', `/A<</S/${kind}/F${FILE}>>`)}]`),
    ],
  ]),
  ["the document's associated file, named by a page too", twoPages(`/AF[${FILE}]`, `/AF[${FILE}]`)],
  ['a script', twoPages(`/Names<</JavaScript<</Names[(a)${SCRIPT}]>>>>`)],
  ['a script on opening', twoPages(`/OpenAction<</S/GoTo/D[@p1/Fit]/Next${SCRIPT}>>`)],
  ['a file that is launched on opening', twoPages(`/OpenAction<</S/Launch/F${FILE}>>`)],
  ['a script on printing', twoPages(`/AA<</WP${SCRIPT}>>`)],
  ['a script in a bookmark', twoPages(`/Outlines<</First<</Title(Go)/A${SCRIPT}>>>>`)],
  ['a bookmark whose page is unknown', twoPages('/Outlines<</First<</Title(SECRET)/Dest(none)>>>>')],
  ...['AP', 'Renditions', 'AlternatePresentations', 'Unknown'].map((tree): [string, Parts] => [
    `the name tree ${tree}`,
    twoPages(`/Names<</${tree}<</Names[(a)@file]>>>>`),
  ]),
  ...['PieceInfo', 'Requirements', 'Unknown'].map((key): [string, Parts] => [
    `the catalog's ${key}`,
    twoPages(`/${key}<</Data @file>>`),
  ]),
  [
    'a template',
    twoPages('/Names<</Templates<</Names[(a)@extra]>>>>', '/Other @extra', {
      extra: '<</Type/Template/Contents @file>>',
    }),
  ],
  ['a field on no page', twoPages('/AcroForm<</Fields[<</FT/Tx/T(a)/V(SECRET)>>]>>')],
  ["the form's unknown entries", twoPages('/AcroForm<</Fields[]/Unknown @file>>')],
  [
    "a field's own default resources",
    twoPages('', `/Annots[${annotation('Widget', '/FT/Tx/DR<</XObject<</X @file>>>>')}]`),
  ],
  ['the files of the tags', twoPages(`/StructTreeRoot<<${TAGS}/AF[${FILE}]/PronunciationLexicon[${FILE}]>>`)],
  ['the file of a tag that spans pages', twoPages(`/StructTreeRoot<</K<</S/Document${TAGS}/AF[${FILE}]>>>>`)],
  [
    'the summary of a table that spans pages',
    twoPages(`/StructTreeRoot<</K<</S/Table${TAGS}/A<</O/Table/Summary(SECRET)>>>>>>`),
  ],
  [
    'the data of a tag that spans pages',
    twoPages(`/StructTreeRoot<</K<</S/Sect${TAGS}/A[<</O/UserProperties/P[(SECRET)]>>]>>>>`),
  ],
  [
    'a tag that only the parent tree knows',
    twoPages('/StructTreeRoot<</ParentTree<</Nums[0[@stray]]>>>>', '/StructParents 0', {
      stray: '<</S/P/P @stray/K[0]/Alt(SECRET)>>',
    }),
  ],
  [
    'the file of a whole print job',
    twoPages(`/DPartRoot<</DPartRootNode<</AF[${FILE}]/DParts[[<</Start @p1>><</Start @p2>>]]>>>>`),
  ],
  ["a form's private data", twoPages('', DRAWS, { x: form('', '/PieceInfo<</Editor @file>>') })],
  ["thumbnails in a page's XMP", twoPages('/Metadata @xmp', '/Metadata @xmp')],
  ["thumbnails in an image's XMP", twoPages('', DRAWS, { x: stream('', '/Subtype/Image/Metadata @xmp') })],
  [
    'XMP that cannot be decoded',
    twoPages('/Metadata @xmp', '', { xmp: stream('SECRET', '/Filter/Unknown') }),
  ],
])('%s stays only with every page', async (_, parts) => {
  expect((await extract(parts, [1, 1])).secrets).toEqual([]);
  expect((await extract(parts, [2, 1])).secrets).not.toEqual([]);
});

test.each([
  '/Perms<</UR3 @file>>',
  '/DSS<</Certs[@file]>>',
  '/Legal @file',
  '/SpiderInfo @file',
  '/Names<</URLS @file>>',
])('%s never stays', async (entry) => {
  for (const pages of [[1], [1, 2]]) expect((await extract(twoPages(entry), pages)).secrets).toEqual([]);
});

test('a destination may be called Metadata', async () => {
  const parts = twoPages('/Dests<</Metadata[@p1/FitB]>>', `/Annots[${annotation('Link', '/Dest/Metadata')}]`);
  const { catalog, show } = await extract(parts, [1]);
  expect(show(catalog, 'Dests Metadata 1')).toBe('/FitB');
});

test("a page keeps an associated file of its own, beside one of the document's", async () => {
  const parts = twoPages(`/AF[${FILE}]`, `/AF[${FILE}<</EF<</F @own>>>>]`, { own: stream('its own') });
  const { text, secrets, warnings } = await extract(parts, [1]);
  expect([text.includes('its own'), secrets, warnings]).toEqual([true, [], ['attachments-left-out']]);
});

describe("a hole that joins a page's image to the next page's", () => {
  const image = (word: string) => stream(word.repeat(100), '/Subtype/Image');
  const file = latin1(
    build({
      pages: ['first', 'second', 'third'].map(
        (name) => `/Contents @draws/Resources<</XObject<</X @${name}>>>>`,
      ),
      objects: {
        draws: stream('/X Do'),
        first: image('own '),
        second: image('SECRET '),
        third: image('third '),
      },
    }),
  );
  const [start, end] = [file.indexOf('own ') + 100, file.indexOf('SECRET') + 100];
  const filled = (filling: string) => file.slice(0, start) + filling.repeat(end - start) + file.slice(end);

  test.each([
    ['of zeros', filled('\0')],
    ['of missing bytes', filled('')],
    ['in a file without cross-references', filled('\0').replace(/xref.*/s, '')],
    ['that takes only the keyword', file.replace('own \nendstream', 'own ')],
  ])('%s costs both pages, and shows nothing of the second in the first', async (_, text) => {
    const bytes = Buffer.from(text, 'latin1');
    await expect(extract(bytes, [1, 2, 3])).rejects.toMatchObject({ code: 'damaged', pages: [1, 2] });
    expect((await extract(bytes, [1], undefined, { allowDamaged: true })).secrets).toEqual([]);
    expect((await extract(bytes, [3])).text).toContain('third '.repeat(100));
  });

  test('is not suspected where lengths and offsets are wrong but no object is missing', async () => {
    const bytes = Buffer.from(file.replaceAll(/Length \d+/g, 'Length 1'), 'latin1');
    expect((await extract(bytes, [1])).text).toContain('own '.repeat(100));
  });
});

test('bytes that are missing from an encoded image cost its page, but a plain stream may have been edited', async () => {
  const shortened = (entries: string) => {
    const file = build(twoPages('', DRAWS, { x: stream('pixels, gone, pixels', entries), next: '<<>>' }));
    return Buffer.from(latin1(file).replace('gone, ', ''), 'latin1');
  };
  await expect(extract(shortened('/Filter/DCTDecode'), [1, 2])).rejects.toMatchObject({
    code: 'damaged',
    pages: [1],
  });
  expect((await extract(shortened(''), [1])).text).toContain('pixels, pixels');
});

test('the information keeps its text, and brings no other object', async () => {
  const file = latin1(build(twoPages(''))).replace(
    'trailer\n<<',
    'trailer\n<</Info<</Title(Kept)/Team(Ours)/Data 5 0 R>>',
  );
  const { text, secrets } = await extract(Buffer.from(file, 'latin1'), [1]);
  expect([text.includes('<</Title (Kept)/Team (Ours)>>'), secrets]).toEqual([true, []]);
  expect((await extract(Buffer.from(file, 'latin1'), [1, 2])).secrets).toEqual(['SECRET']);
});

test('one page of a statement holds no table, script or thumbnail of the others', async () => {
  const { text, warnings, document } = await extract(fixture('x-excerpt-leaks.pdf'), [2]);
  expect([text.match(/LEAK\w*/g), warnings, document.getTitle()]).toEqual([
    null,
    ['attachments-left-out'],
    'Three statements',
  ]);
});

describe('attachments', () => {
  const portfolio = twoPages(`${ATTACHED}/Collection<</View/D>>/PageMode/UseAttachments`);

  test('stay with their portfolio on request', async () => {
    const pdf = await openPdf(build(portfolio));
    for (const keepAttachments of [false, true]) {
      const { bytes, warnings } = await pdf.write([1], { keepAttachments });
      const excerpt = await openPdf(bytes);
      expect([
        excerpt.attachments(),
        excerpt.isPortfolio,
        latin1(bytes).includes('UseAttachments'),
        warnings.length,
      ]).toEqual(keepAttachments ? [[{ name: 'a.csv', size: 6 }], true, true, 0] : [[], false, false, 1]);
    }
  });

  test("stay in a kept page's comment, without a warning even if the document lists them too", async () => {
    const parts = twoPages(ATTACHED, `/Annots[${annotation('FileAttachment', `/FS${FILE}`)}]`);
    expect(await extract(parts, [1])).toMatchObject({ secrets: ['SECRET'], warnings: [] });
    expect(await extract(parts, [2])).toMatchObject({ secrets: [], warnings: ['attachments-left-out'] });
  });

  test('are listed once each, by their best name and their size when saved', async () => {
    const packed = latin1(deflateSync('x'.repeat(500)));
    const pdf = await openPdf(
      build({
        catalog:
          '/Names<</EmbeddedFiles<</Names[(a)@a(key)<</EF<</F @two>>>>]>>>>/AF[@a<</F(c)/EF<</F @three>>>><</F(outside)>>]',
        pages: [''],
        objects: {
          a: '<</F(a)/UF<FEFF03B1>/EF<</F @one/UF @one>>>>',
          one: stream('xxx', '/Params<</Size 99>>'),
          two: stream(packed, '/Filter/FlateDecode'),
          three: stream(packed, '/Filter/FlateDecode/Params<</Size 500>>'),
        },
      }),
    );
    expect(pdf.attachments()).toEqual([
      { name: 'α', size: 3 },
      { name: 'key', size: 500 },
      { name: 'c', size: 500 },
    ]);
  });
});

describe("the document's scripts", () => {
  const CALL = '<</S/JavaScript/JS(f\\(\\))>>';
  const scripted = (page: string) =>
    twoPages(`/Names<</JavaScript<</Names[(a)${SCRIPT}]>>>>/AA<</WP${SCRIPT}>>/OpenAction${SCRIPT}`, page, {
      parent: `<</FT/Tx/T(a)/AA<</C${CALL}>>>>`,
    });

  test.each([
    ['page', `/AA<</O${CALL}>>`],
    ['link', `/Annots[${annotation('Link', `/A<</S/URI/Next${CALL}>>`)}]`],
    ['field', `/Annots[${annotation('Widget', '/Parent @parent')}]`],
  ])('stay with a %s that has one of its own', async (_, page) => {
    expect((await extract(scripted(page), [1])).secrets).toHaveLength(3);
    expect((await extract(scripted(page), [2])).secrets).toEqual([]);
  });

  test('leave the opening view behind', async () => {
    const { catalog, show } = await extract(
      twoPages('/OpenAction<</S/JavaScript/Next<</S/GoTo/D[@p1/FitB]>>>>'),
      [1],
    );
    expect(show(catalog, 'OpenAction D 1')).toBe('/FitB');
  });
});

describe('XMP', () => {
  const PAGES = 'xmlns:t="http://ns.adobe.com/xap/1.0/t/pg/"';
  const INVOICE = 'xmlns:fx="urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#"';
  const ARCHIVAL = 'xmlns:a="http://www.aiim.org/pdfa/ns/id/" a:part="4"';

  test.each([
    ['thumbnails', '', THUMBNAIL],
    [
      'an image of its own',
      'xmlns:g="http://ns.adobe.com/xap/1.0/g/img/"',
      '<g:image><![CDATA[</g:image>]]>x</g:image>',
    ],
    ['a default namespace', '', '<NPages xmlns="http://ns.adobe.com/xap/1.0/t/pg/">2</NPages>'],
    [
      'what it says of all pages',
      PAGES,
      '<t:NPages>2</t:NPages><t:Fonts><t:Fonts a=">"/><!-- <a> --></t:Fonts><t:PlateNames/>',
    ],
    ...['History', 'Ingredients', 'Pantry', 'Manifest'].map((name) => [
      name,
      '',
      `<xmpMM:${name}><rdf:li a="b"/></xmpMM:${name}>`,
    ]),
    ['the claim of an invoice', INVOICE, '<fx:DocumentFileName>factur-x.xml</fx:DocumentFileName>'],
    ['the claim of PDF/A-4f', ARCHIVAL, '<a:conformance>F</a:conformance>'],
  ])('loses %s, and nothing else', async (_, namespaces, body) => {
    const parts = described(packet(namespaces, body));
    expect(streamOf((await extract(parts, [1])).text)).toBe(packet(namespaces, ''));
    expect(streamOf((await extract(parts, [2, 1])).text)).toBe(packet(namespaces, body));
  });

  test('keeps the claim of an invoice with its attachment', async () => {
    const parts = described(packet(`${INVOICE} fx:Version='1.0'`, THUMBNAIL));
    expect(streamOf((await extract(parts, [1])).text)).toBe(packet(INVOICE, ''));
    const { text } = await extract(parts, [1], undefined, { keepAttachments: true });
    expect(streamOf(text)).toBe(packet(`${INVOICE} fx:Version='1.0'`, ''));
  });

  test.each(['utf8', 'utf16le'] as const)('in %s keeps every character', async (encoding) => {
    const title = '<dc:rights>㰼 é 😀</dc:rights>';
    const { text } = await extract(
      described(latin1(Buffer.from(packet('', title + THUMBNAIL), encoding))),
      [1],
    );
    expect(Buffer.from(streamOf(text), 'latin1').toString()).toBe(packet('', title));
  });

  test('that is cut off within a thumbnail keeps none of it', async () => {
    expect((await extract(described(`<a>${THUMBNAIL.slice(0, -25)}`), [1])).secrets).toEqual([]);
  });
});

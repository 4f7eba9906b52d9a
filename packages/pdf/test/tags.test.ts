// What outside the structure tree depends on it: destinations that name a tag, and claims of accessibility.
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { annotation, build, bytesOf, extract, latin1, stream } from './build.js';

describe('destinations that name a tag', () => {
  const book = {
    catalog:
      '/StructTreeRoot<</K[@one @section @three]>>/Outlines<</First @item>>/Names<</Dests<</Names[(two)[@section/Fit]]>>>>',
    pages: ['/Annots[@direct @both @only]', '', '/Annots[@back]'],
    objects: {
      one: '<</S/P/Pg @p1/K 0>>',
      section: '<</S/Sect/K[<</S/H/Pg @p2/K 0>>]>>',
      three: '<</S/Link/K<</Obj @back>>>>',
      item: '<</Title(Two)/Dest(two)>>',
      direct: annotation('Link', '/Dest[@section/Fit]'),
      both: annotation('Link', '/A<</S/GoTo/D[@p1/Fit]/SD[@section/Fit]>>'),
      only: annotation('Link', '/A<</S/GoTo/SD[@three/Fit]>>'),
      back: annotation('Link', '/Dest[@p2/Fit]'),
    },
  };

  test.each([[[1, 2, 3]], [[2, 1]]])('stay with the pages %j', async (numbers) => {
    const { catalog, pages, at, show } = await extract(book, numbers);
    const first = pages[numbers.indexOf(1)];
    const targets = [
      at(catalog, 'Names Dests Names 1 0'),
      at(first, 'Annots 0 Dest 0'),
      at(first, 'Annots 1 A SD 0'),
    ];
    for (const target of targets) expect(target).toBe(at(catalog, 'StructTreeRoot K 1'));
    expect([show(targets[0], 'S'), show(catalog, 'Outlines First Title')]).toEqual(['/Sect', '(Two)']);
  });

  test('go with their page, or lead to the page if only the tag is gone', async () => {
    const { catalog, pages, at, keys, list } = await extract(book, [1, 3]);
    expect([keys(catalog, 'Names'), at(catalog, 'Outlines')]).toEqual([[], undefined]);
    expect(list(pages[0], 'Annots').map((link) => keys(link, 'A'))).toEqual([
      ['S', 'D'],
      ['S', 'D'],
    ]);
    expect(at(pages[0], 'Annots 1 A D 0')).toBe(pages[1]);
  });

  test('give a bookmark its page', async () => {
    expect((await openPdf(build(book))).bookmarks()).toEqual([{ title: 'Two', level: 1, page: 2 }]);
  });
});

describe('a claim of accessibility', () => {
  const UA = 'xmlns:ua="http://www.aiim.org/pdfua/ns/id/"';
  const xmp = (attributes: string, body = '') =>
    `<rdf:Description ${attributes}>${body}<dc:title>A</dc:title></rdf:Description>`;
  const book = (metadata: string) => ({
    catalog: '/Metadata @metadata/StructTreeRoot<</K<</S/P/Pg @p1/K 0>>>>',
    pages: ['/StructParents 0', ''],
    objects: {
      metadata: stream(latin1(deflateSync(bytesOf(metadata))), '/Type/Metadata/Filter/FlateDecode'),
    },
  });
  const utf16 = (text: string) => latin1(Buffer.from(text, 'utf16le'));

  test.each([
    ['elements', xmp(UA, '<ua:part>2</ua:part><ua:rev>2024</ua:rev>'), xmp(UA)],
    ['an attribute', xmp(`${UA} ua:part='1'`), xmp(UA)],
    ['an element that declares its namespace', xmp('', `<ua:part ${UA}>1</ua:part>`), xmp('')],
    ['UTF-16', utf16(xmp(UA, '<ua:part>1</ua:part>')), utf16(xmp(UA))],
    ...[['A', 'B']].map((levels) => [
      'PDF/A',
      ...levels.map((level) =>
        xmp(
          'xmlns:a="http://www.aiim.org/pdfa/ns/id/" a:part="2"',
          `<a:conformance>${level}</a:conformance>`,
        ),
      ),
    ]),
    ...[['<d:conformsTo>http://pdfa.org/declarations/wtpdf/#reuse1.0</d:conformsTo>', '']].map((bodies) => [
      'a declaration',
      ...bodies.map((body) => xmp('xmlns:d="http://pdfa.org/declarations/"', body)),
    ]),
  ])('in %s is withdrawn when a tagged page is repeated', async (_, before, after) => {
    const { text, warnings } = await extract(book(before), [1, 1]);
    const bare = (xml: string) => xml.replace(/[ \0]/g, '');
    expect(bare(/\nstream\n(.*)\nendstream/.exec(text)![1]!)).toBe(bare(after));
    expect(warnings).toEqual(['accessibility-claim-removed']);
  });

  test.each([[[2, 1]], [[1]], [[2, 1, 2]]])(
    'stands for the pages %j, whose content is all tagged',
    async (pages) => {
      const claim = xmp(UA, '<ua:part>1</ua:part>');
      const { text, warnings } = await extract(book(claim), pages);
      expect([text.includes(latin1(deflateSync(claim))), warnings]).toEqual([true, []]);
    },
  );
});

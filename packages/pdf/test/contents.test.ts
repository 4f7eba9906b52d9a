import { describe, expect, it } from 'vitest';
import { openPdf, type Pdf } from '../src/index.js';
import { build, stream } from './build.js';

describe('bookmarks', () => {
  it('gives each entry its level and page, however it names the page', async () => {
    const pdf = await openPdf(
      build({
        catalog:
          '/Outlines<</First @a>>/Dests<</old[@p3/Fit]>>/Names<</Dests<</Names[(two)<</D[@p2/Fit]>>]>>>>',
        pages: ['', '', ''],
        objects: {
          a: '<</Title(Direct)/Dest[@p1/Fit]/First @a1/Next @b>>',
          a1: '<</Title<FEFF00DC0062>/Dest(two)/First @a11/Next @a2>>',
          a11: '<</Title(Old name)/Dest/old>>',
          a2: '<</Title(Second step)/A<</S/JavaScript/Next<</S/GoTo/D(two)>>>>>>',
          b: '<</Title(By place)/Dest[2/Fit]>>',
        },
      }),
    );
    expect(pdf.bookmarks()).toEqual([
      { title: 'Direct', level: 1, page: 1 },
      { title: 'Üb', level: 2, page: 2 },
      { title: 'Old name', level: 3, page: 3 },
      { title: 'Second step', level: 2, page: 2 },
      { title: 'By place', level: 1, page: 3 },
    ]);
  });

  it('lists entries that lead to no page, and ends where the outline loops', async () => {
    const pdf = await openPdf(
      build({
        catalog: '/Outlines<</First @a>>',
        pages: [''],
        objects: {
          a: '<</Title(Missing)/Dest(nowhere)/First @a/Next @b>>',
          b: '<</Title(Other file)/A<</S/GoToR/F(x.pdf)/D[0/Fit]>>/Next @c>>',
          c: '<</Dest[99 0 R/Fit]/Next @a>>',
        },
      }),
    );
    expect(pdf.bookmarks()).toEqual(
      ['Missing', 'Other file', ''].map((title) => ({ title, level: 1, page: null })),
    );
  });

  it('gives none without an outline', async () => {
    expect((await openPdf(build({ pages: [''] }))).bookmarks()).toEqual([]);
  });
});

describe('attachmentBytes', () => {
  it("counts the document's files once each, and not those of a page", async () => {
    const pdf = await openPdf(
      build({
        catalog: '/Names<</EmbeddedFiles<</Names[(a)@a]>>>>/AF[@a<</EF<</F @two>>>>]',
        pages: ['/Annots[<</Subtype/FileAttachment/Rect[0 0 9 9]/FS<</EF<</F @three>>>>>>]'],
        objects: {
          a: '<</EF<</F @one/UF @one>>>>',
          one: stream('x'.repeat(100)),
          two: stream('x'.repeat(20)),
          three: stream('xxx'),
        },
      }),
    );
    expect(pdf.attachmentBytes()).toBe(120);
  });
});

describe('bookmarks for the first and the last page', () => {
  const file = build({
    catalog: '/Outlines<</First @a>>',
    pages: ['', '', ''],
    objects: {
      a: '<</Title(Start)/A<</S/Named/N/FirstPage>>/Next @b>>',
      b: '<</Title(End)/A<</S/JavaScript/JS(1)/Next<</S/Named/N/LastPage>>>>/Next @c>>',
      c: '<</Title(Onward)/A<</S/Named/N/NextPage>>>>',
    },
  });
  const listed = (pdf: Pdf) => pdf.bookmarks().map(({ title, page }) => `${title} ${String(page)}`);

  it('lead to those pages', async () => {
    expect(listed(await openPdf(file))).toEqual(['Start 1', 'End 3', 'Onward null']);
  });

  it.each([
    [
      [1, 2, 3],
      ['Start 1', 'End 3'],
    ],
    [
      [3, 2, 1],
      ['Start 3', 'End 1'],
    ],
    [[2, 1], ['Start 2']],
    [[2], []],
  ])('follow them into the pages %j', async (pages, expected) => {
    const { bytes } = await (await openPdf(file)).write(pages);
    expect(listed(await openPdf(bytes))).toEqual([...expected, 'Onward null']);
  });
});

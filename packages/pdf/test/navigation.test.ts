import { expect, test } from 'vitest';
import { annotation, extract } from './build.js';

const goTo = (destination: string, more = '') => `<</S/GoTo/D${destination}${more}>>`;

test('links follow their pages however they name them, and go with them', async () => {
  const targets = ['/Dest[@p3/Fit]', '/Dest[2/Fit]', '/Dest(SECRET1)', '/Dest/SECRET2', '/Dest(SECRET3)'];
  const links = [
    ...targets,
    `/A${goTo('<6b>')}`,
    '/Dest/old',
    '/Dest[1/Fit]',
    '/A<</S/GoToR/F(b.pdf)/D[1/Fit]>>',
  ];
  const { secrets, pages, list, at, show, catalog } = await extract(
    {
      catalog: `/Dests<</old<</D[2/Fit]>>/SECRET2[@p2/Fit]>>/OpenAction${goTo('(SECRET1)')}
        /Names<</Dests<</Kids[<</Names[(SECRET1)[@p2/Fit]]>><</Names[(k)[@p3/Fit]]>>]>>>>`,
      pages: [`/Annots[${links.map((link) => annotation('Link', link)).join('')}]`, '', ''],
    },
    [3, 1],
  );
  expect(secrets).toEqual([]);
  expect(list(pages[1], 'Annots')).toHaveLength(5);
  for (const path of ['Annots 0 Dest 0', 'Annots 1 Dest 0']) expect(at(pages[1], path)).toBe(pages[0]);
  for (const path of ['Names Dests Names 1 0', 'Dests old D 0']) expect(at(catalog, path)).toBe(pages[0]);
  expect([show(pages[1], 'Annots 4 A D'), at(catalog, 'OpenAction')]).toEqual(['[ 1 /Fit ]', undefined]);
});

test('a chain of actions loses only the steps that aim at dropped things, even if it loops', async () => {
  const { secrets, pages, list, show, keys } = await extract(
    {
      catalog: '/Names<</Dests<</Names[(SECRET)[@p2/Fit]]>>>>/AcroForm<</Fields[@kept @gone]>>',
      pages: [`/AA<</O @first/C${goTo('(SECRET)')}>>/Annots[@kept]`, '/Annots[@gone]'],
      objects: {
        first: goTo(
          '(SECRET)',
          '/Next[@web <</S/Hide/T(SECRET)>> <</S/ResetForm/Fields[(a) @gone (SECRET)]>>]',
        ),
        web: '<</S/URI/URI(kept)/Next @first>>',
        kept: annotation('Widget', '/T(a)'),
        gone: annotation('Widget', '/T(SECRET)'),
      },
    },
    [1],
  );
  expect(secrets).toEqual([]);
  expect([keys(pages[0], 'AA'), show(pages[0], 'AA O URI')]).toEqual([['O'], '(kept)']);
  expect(list(pages[0], 'AA O Next').map((step) => show(step, 'Fields'))).toEqual(['[ (a) ]']);
});

test('the outline keeps the headings above kept entries, with right counts', async () => {
  const { secrets, catalog, show, at, pages } = await extract(
    {
      catalog: '/Outlines<</First @part>>',
      pages: ['', '', ''],
      objects: {
        part: '<</Title(Part)/Dest[@p1/Fit]/Count 3/First @gone/Next @empty>>',
        gone: '<</Title(SECRET)/Dest[@p2/Fit]/First<</Title(SECRET)>>/Next @kept>>',
        kept: `<</Title(Kept)/A${goTo('[@p3/Fit]')}/Count -1/First<</Title(Note)>>>>`,
        empty: '<</Title(SECRET)/First<</Title(SECRET)/Dest[@p2/Fit]>>/Next @web>>',
        web: '<</Title(Web)/A<</S/URI/URI(x)>>/Next @part>>',
      },
    },
    [3],
  );
  expect(secrets).toEqual([]);
  const paths = ['Count', 'First Dest', 'First Count', 'First First Count', 'Last Title', 'Last Prev Title'];
  expect(paths.map((path) => show(catalog, `Outlines ${path}`))).toEqual([
    '3',
    undefined,
    '1',
    '-1',
    '(Web)',
    '(Part)',
  ]);
  expect(at(catalog, 'Outlines First First A D 0')).toBe(pages[0]);
});

test('an article thread closes around its kept beads', async () => {
  const { secrets, catalog, at, list, pages } = await extract(
    {
      catalog: '/Threads[@lost @thread]/OpenAction<</S/Thread/D 1>>',
      pages: ['/B[@a @d]/Private(SECRET)', '/B[@b]', '/B[@c]'],
      objects: {
        thread: '<</F @a>>',
        lost: '<</F @d/I<</Title(SECRET)>>>>',
        a: '<</T @thread/N @b/V @c/P @p1>>',
        b: '<</N @c/V @a/P @p2>>',
        c: '<</N @a/V @b/P @p3>>',
        d: '<</T @lost/N @d/V @d/P @p1>>',
      },
    },
    [2, 3, 3],
  );
  expect(secrets).toEqual([]);
  expect(pages.map((page) => list(page, 'B').length)).toEqual([1, 1, 0]);
  expect(at(catalog, 'Threads 0 F N P')).toBe(pages[1]);
  expect(at(catalog, 'Threads 0 F N N')).toBe(at(pages[0], 'B 0'));
  expect(at(catalog, 'OpenAction D')).toBe(at(catalog, 'Threads 0'));
});

test('each repeat has its own notes, popups and replies, and none from dropped pages', async () => {
  const { secrets, pages, at, list } = await extract(
    {
      pages: ['/Annots[@note @popup @reply @late @stray]', '/Annots[@gone]'],
      objects: {
        note: annotation('Text', '/Popup @popup'),
        popup: annotation('Popup', '/Parent @note'),
        reply: annotation('Text', '/IRT @note'),
        late: annotation('Text', '/IRT @gone/RT/R'),
        stray: annotation('Popup', '/Parent @gone/Contents(SECRET)'),
        gone: annotation('Text', '/Contents(SECRET)/Popup @stray'),
      },
    },
    [1, 1],
  );
  expect(secrets).toEqual([]);
  expect(new Set(pages.flatMap((page) => list(page, 'Annots'))).size).toBe(8);
  for (const page of pages) {
    expect(at(page, 'Annots 0 P')).toBe(page);
    expect(at(page, 'Annots 0 Popup Parent')).toBe(at(page, 'Annots 0'));
    expect(at(page, 'Annots 2 IRT')).toBe(at(page, 'Annots 0'));
    expect(at(page, 'Annots 3 RT')).toBeUndefined();
  }
});

test.each([
  ['[@p1/Fit]', '', '/Fit'],
  ['[0/XYZ 10 700 1.5]', '', '/XYZ null null 1.5'],
  ['[@p1/FitR 1 2 3 4]', '', '/Fit'],
  ['<</S/GoTo/D(start)>>', ' D', '/FitH null'],
  ['<</S/JavaScript/Next<</S/GoTo/D[@p1/FitB]>>>>', ' Next 0 D', '/FitB'],
])('a reversed book that opened with %s still opens at its start', async (opening, path, view) => {
  const { catalog, pages, list, at } = await extract(
    {
      catalog: `/OpenAction @opening/Names<</Dests<</Names[(start)[@p1/FitH 700]]>>>>`,
      pages: ['', '', ''],
      objects: { opening },
    },
    [3, 2, 1],
  );
  const [page, ...rest] = list(catalog, `OpenAction${path}`);
  expect([page === pages[0], rest.join(' ')]).toEqual([true, view]);
  expect(at(catalog, 'Names Dests Names 1 0')).toBe(pages[2]);
});

test('a book that opens at a later page goes on opening at that page', async () => {
  const { catalog, pages, at } = await extract(
    { catalog: '/OpenAction[@p2/Fit]', pages: ['', '', ''] },
    [3, 2, 1],
  );
  expect(at(catalog, 'OpenAction 0')).toBe(pages[1]);
});

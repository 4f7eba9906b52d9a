import { expect, test } from 'vitest';
import { scanContent } from '../src/read/content-names.js';
import { annotation, bytesOf, extract, form, stream } from './build.js';

test.each([
  [
    '/A Do/B 9 Tf/C gs/D cs/E scn/F sh/OC/G BDC',
    'XObject/A Font/B ExtGState/C ColorSpace/D Pattern/E Shading/F Properties/G',
  ],
  ['(\\) /A Do (nested)) Tj % /B Do\n/C Do', 'XObject/C'],
  ['/A Do1 0 0 rg <ABCD> Tj', 'XObject/A'],
  ['BI/CS/A ID (\xff EI \xfe( /B Do\nEI Q /C Do', 'ColorSpace/CS/A XObject/C'],
  ['(never closed /A Do', undefined],
])('the names in %j', (content, expected) => {
  const names = scanContent(bytesOf(content));
  expect(names && [...names].map(([category, set]) => [category, ...set].join('/')).join(' ')).toBe(expected);
});

/** Page 1 draws `content`, and every owner shares one dictionary with a dropped page. */
const sharing = (content: string, objects: Record<string, string>, page = '') =>
  extract(
    {
      tree: '/Resources @shared',
      pages: [`/Contents @c${page}`, ''],
      objects: {
        c: stream(content),
        shared: `<</XObject<</Kept @kept/Own @own/Other @secret>>/Font<</Own @own/Kept @secret>>/Pattern<</Own @own>>
          /ExtGState<</Mask<</SMask<</G @own>>>>>>/ColorSpace<</DefaultRGB[/CalRGB]/Other[/Separation/SECRET]>>>>`,
        kept: form('(needed) Tj'),
        secret: form('(SECRET) Tj'),
        glyph: stream('/Kept Do'),
        ...objects,
      },
    },
    [1, 1],
  );

test.each(
  ['/Resources @shared', '', '/Resources<<>>'].flatMap((resources) => [
    ['form', resources, '/Own Do', form('/Own Do /Kept Do', resources), ''],
    ['pattern', resources, '/Own scn', stream('/Kept Do', `/PatternType 1${resources}`), ''],
    ['soft mask', resources, '/Mask gs', form('/Kept Do', resources), ''],
    ['Type 3 font', resources, '/Own 9 Tf', `<</Subtype/Type3/CharProcs<</a @glyph>>${resources}>>`, ''],
    [
      'appearance',
      resources,
      '',
      form('/Kept Do', resources),
      `/Annots[${annotation('Stamp', '/AP<</N<</On @own>>>>')}]`,
    ],
  ]),
)('a %s with resources %j keeps just what it draws', async (_, __, content, own, page) => {
  const { secrets, text, warnings } = await sharing(content, { own }, page);
  expect([secrets, warnings]).toEqual([[], []]);
  expect(text).toContain('(needed)');
  expect(text).toContain('/DefaultRGB');
});

test('an operand may end one stream and its operator begin the next', async () => {
  const { keys, pages } = await sharing('', {
    own: form(''),
    c: '[@a @b]',
    a: stream('/Own'),
    b: stream('Do'),
  });
  expect(keys(pages[1], 'Resources XObject')).toEqual(['Own']);
});

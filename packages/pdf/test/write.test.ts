import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { openPdf } from '../src/index.js';
import { ObjectParser } from '../src/read/object-parser.js';
import { Reader } from '../src/read/reader.js';
import { Source } from '../src/read/source.js';
import { numberedPdf, SAMPLE_LABELS, samplePdf } from '@pages/samples';
import type { Value } from '../src/values.js';
import { annotation, extract, fixture, latin1, richBook, stream } from './build.js';

test.each(['canary', 'x-canary-dr', 'broken-junkhead', 'broken-length', 'broken-startxref'])(
  '%s.pdf loses its secrets and keeps the rest',
  async (name) => {
    const { secrets, text, warnings, document } = await extract(fixture(`${name}.pdf`), [6, 1, 1, 2]);
    expect([secrets, warnings]).toEqual([[], ['attachments-left-out']]);
    for (const kept of ['kept form', 'kept alt', 'hidden layer', 'Chapter 6', 'Canary title']) {
      expect(text).toContain(kept);
    }
    expect(document.getPages().map((page) => page.getRotation().angle)).toEqual([90, 90, 90, 90]);
    const fields = document.getForm().getFields();
    expect(fields.map((field) => [field.getName(), field.acroField.getWidgets().length])).toEqual([
      ['name', 2],
      ['group.a', 1],
    ]);
  },
);

test('a write holds what its pages own and nothing else, whatever was written before', async () => {
  const file = richBook(8);
  const pdf = await openPdf(file);
  const property = fc.asyncProperty(
    fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 1 }),
    async (pages) => {
      const text = latin1((await pdf.write(pages)).bytes);
      expect(new Set(text.match(/own\d+_/g))).toEqual(new Set(pages.map((page) => `own${page}_`)));
      expect(text).toBe(latin1((await (await openPdf(file)).write(pages)).bytes));
    },
  );
  await fc.assert(property);
});

test('a later write parses nothing again, and reads no more in a long book than in a short one', async () => {
  const work = async (count: number) => {
    const pdf = await openPdf(richBook(count));
    await pdf.write([5]);
    const parses = vi.spyOn(ObjectParser.prototype, 'parseObject');
    const reads = vi.spyOn(Source.prototype, 'get');
    const lists = vi.spyOn(Source.prototype, 'items');
    await pdf.write([5]);
    const items = lists.mock.results.flatMap(({ value }) => value as unknown[]).length;
    const counts = { parses: parses.mock.calls.length, reads: reads.mock.calls.length, items };
    vi.restoreAllMocks();
    return counts;
  };
  expect(await work(1000)).toEqual({ ...(await work(10)), parses: 0 });
});

test.each([
  ['plain', ''],
  ['with a form', '/AcroForm<</Fields[@field]>>'],
  ['tagged', '/StructTreeRoot<</K @tags>>'],
])('a page of a manual, %s, parses no link or destination of the other pages', async (_, extras) => {
  const numbers = Array.from({ length: 50 }, (_, i) => i + 1);
  const objects: Record<string, string> = {
    field: annotation('Widget', '/FT/Tx/T(name)'),
    tags: `[${numbers.map((n) => `<</S/Link/K<</Obj @link${n}>>>>`).join('')}]`,
  };
  for (const n of numbers) {
    objects[`link${n}`] = annotation('Link', `/Dest(d${n})/Own ${n}`);
    objects[`dest${n}`] = `<</D [@p${n}/Fit]/Own ${n}>>`;
  }
  const catalog = `/Names<</Dests<</Names[${numbers.map((n) => `(d${n})@dest${n}`).join(' ')}]>>>>${extras}`;
  const pages = numbers.map((n) => `/Annots[@link${n}${n === 1 ? ' @field' : ''}]`);
  const parses = vi.spyOn(ObjectParser.prototype, 'parseObject');
  const { text } = await extract({ catalog, pages, objects }, [7]);
  const owners = parses.mock.results.flatMap(({ value }) => new Reader().number(value as Value, 'Own') ?? []);
  vi.restoreAllMocks();
  expect([owners.join(), text.match(/Own \d+/g)]).toEqual(['7,7', ['Own 7', 'Own 7']]);
});

test.each([
  '[@p2/Fit]',
  '<< /D [@p2/Fit] >>',
  '<</Dx[@p1]/D[@p2/Fit]>>',
  '<</D%c\n[@p2/Fit]>>',
  '[1/Fit]',
  '[@alias]',
])('the destination %j goes with its page, at a glance or not', async (dest) => {
  const parts = { catalog: '/Dests<</SECRET @dest>>', pages: ['', ''], objects: { dest, alias: '@p2' } };
  expect([(await extract(parts, [1])).secrets, (await extract(parts, [2])).secrets]).toEqual([
    [],
    ['SECRET'],
  ]);
});

test('pages inherit from their nearest ancestor', async () => {
  const objects = { node: '<</Kids[@p1 @p2]/Rotate 180/CropBox[1 1 9 9]>>' };
  const { pages, show } = await extract(
    { tree: '/Kids[@node]/Rotate 90', pages: ['', '/Rotate 0'], objects },
    [2, 1],
  );
  expect(pages.map((page) => show(page, 'Rotate'))).toEqual(['0', '180']);
  expect([show(pages[0], 'MediaBox'), show(pages[0], 'CropBox')]).toEqual(['[ 0 0 200 200 ]', '[ 1 1 9 9 ]']);
});

test('no unknown key can pull in a dropped page or what hangs on it', async () => {
  const { secrets, text } = await extract(
    {
      catalog: `/Outlines<</First @item>>/PieceInfo<</App(SECRET)>>
        /Names<</Pages<</Names[(SECRET) @p2]>>/URLS<</Names[(SECRET) 1]>>>>`,
      pages: [
        '/Private[(kept) @p2 @tree @note @item]/Other @catalog/PieceInfo<</App(SECRET)>>',
        '/Contents @c/Annots[@note]/Thumb @c',
      ],
      objects: {
        c: stream('SECRET'),
        note: annotation('Text', '/T(SECRET)'),
        item: '<</Title(SECRET)/Dest[@p2]>>',
      },
    },
    [1],
  );
  expect(secrets).toEqual([]);
  expect(text).toContain('/Private [(kept) null null null null]');
});

test('progress counts every page', async () => {
  const onProgress = vi.fn();
  await (await openPdf(numberedPdf(3))).write([3, 3], { onProgress });
  expect(onProgress.mock.calls.join(' ')).toBe('1,2 2,2');
});

test.each([[[]], [[0]], [[4]], [[1.5]], [[NaN]]])('the pages %j are refused', async (pages) => {
  await expect((await openPdf(numberedPdf(3))).write(pages)).rejects.toThrow(RangeError);
});

test('the sample has its labels and is the same each time', async () => {
  expect(SAMPLE_LABELS.join(' ')).toBe('i ii iii iv 1 2 3 4 5 A-1 A-2 A-3');
  expect((await openPdf(samplePdf())).labels).toEqual(SAMPLE_LABELS);
  expect(samplePdf()).toEqual(samplePdf());
});

test('a numbered document has its numbers', async () => {
  expect((await extract(numberedPdf(12), [12, 3])).text.match(/Page \d+/g)).toEqual(['Page 12', 'Page 3']);
  expect(() => numberedPdf(0)).toThrow(RangeError);
});

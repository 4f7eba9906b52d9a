import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { openPdf, type Pdf, type WritePartsOptions } from '../src/index.js';
import { Output } from '../src/write/output.js';
import { build, stream, weighing } from './build.js';

afterEach(() => vi.restoreAllMocks());

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);

async function partsOf(pdf: Pdf, pages: Iterable<number>, options?: WritePartsOptions) {
  const parts = [];
  for await (const part of pdf.writeParts(pages, options)) parts.push(part);
  return parts;
}

test('parts hold the pages in order, as a write would, and are as full as the limits allow', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.oneof(fc.nat(100), fc.nat(5000)), { minLength: 8, maxLength: 8 }),
    fc.nat(3000),
    fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 1, maxLength: 40, size: 'max' }),
    fc.record(
      { maxBytes: fc.integer({ min: 1, max: 15_000 }), maxPages: fc.integer({ min: 1, max: 20 }) },
      { requiredKeys: [] },
    ),
    async (lengths, shared, pages, limits) => {
      const { maxBytes = Infinity, maxPages = Infinity } = limits;
      const pdf = await openPdf(weighing(lengths, shared));
      const parts = await partsOf(pdf, pages.values(), limits);
      expect(parts.flatMap((part) => part.pages)).toEqual(pages);
      for (const [i, { pages: own, bytes, warnings }] of parts.entries()) {
        expect(Buffer.from(bytes).equals((await pdf.write(own)).bytes)).toBe(true);
        expect(own.length).toBeLessThanOrEqual(bytes.length > maxBytes ? 1 : maxPages);
        expect(warnings.map(({ code }) => code)).toEqual(bytes.length > maxBytes ? ['part-too-large'] : []);
        const next = parts[i + 1]?.pages[0];
        if (next && own.length < maxPages)
          expect((await pdf.write([...own, next])).bytes.length).toBeGreaterThan(maxBytes);
      }
    },
  );
  await fc.assert(property);
});

test.each([
  ['even pages', () => 100, 0, 100_000],
  ['a font that takes most of each part', () => 100, 900_000, 1_000_000],
  ['a few heavy pages', (page: number) => (page % 500 === 0 ? 190_000 : 10), 0, 200_000],
  ['pages that grow', (page: number) => page, 0, 50_000],
  ['pages that are all too large', () => 100, 0, 10],
])('with %s, each page is laid out only a few times', async (_, lengthOf, shared, maxBytes) => {
  const pages = upTo(2000);
  const pdf = await openPdf(weighing(pages.map(lengthOf), shared));
  const writes = vi.spyOn(Output.prototype, 'write');
  expect((await partsOf(pdf, pages, { maxBytes })).length).toBeGreaterThan(3);
  const laidOut = writes.mock.calls.filter(([object]) => object.name('Type') === 'Page').length;
  expect(laidOut / pages.length).toBeGreaterThanOrEqual(1);
  expect(laidOut / pages.length).toBeLessThan(16);
});

test('a part ends before a limit of the package', async () => {
  const pdf = await openPdf(build({ pages: [''] }));
  const parts = await partsOf(pdf, Array<number>(100_001).fill(1));
  expect(parts.map(({ pages }) => pages.length)).toEqual([100_000, 1]);
});

test('a dynamic form is one part or none', async () => {
  const catalog = '/NeedsRendering true/AcroForm<</Fields[]/XFA @xfa>>';
  const pdf = await openPdf(build({ catalog, pages: ['', ''], objects: { xfa: stream('<xfa/>') } }));
  expect(await partsOf(pdf, [1, 2], { maxBytes: 10_000 })).toMatchObject([{ pages: [1, 2] }]);
  await expect(partsOf(pdf, [1, 2], { maxPages: 1 })).rejects.toMatchObject({ code: 'dynamic-form' });
});

test.each([
  [[], {}],
  [[1, 2, 3], { maxPages: 1 }],
  [[1], { maxPages: 0 }],
  [[1], { maxBytes: NaN }],
  [[1], { maxBytes: '20MB' as never }],
])('the pages %j with %j are refused before the first part', async (pages, limits) => {
  const pdf = await openPdf(weighing([1, 1]));
  await expect(pdf.writeParts(pages, limits).next()).rejects.toThrow(RangeError);
});

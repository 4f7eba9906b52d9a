// What PageSet shares with PageBitset is in conformance.ts.

import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import { formatPages, PageError, pageRange, PageSet } from '../src/index.js';

const TOP = Number.MAX_SAFE_INTEGER;

describe('PageSet', () => {
  it('takes pages and ranges in any order, and merges ranges that touch', () => {
    const set = new PageSet([{ first: 10, last: 15 }, 3, { first: 1, last: 5 }]);
    expect(set.toString()).toBe('1-5, 10-15');
    expect(set.addRange(6, 9)).toBe(4);
    expect(JSON.stringify(set)).toBe('[[1,15]]');
  });

  it('builds from a long list as it does one by one, whether the pages are dense or far apart', () => {
    const shape = fc.tuple(
      fc.nat(4000),
      fc.constantFrom(64, 5000, 400_000, 2 ** 33),
      fc.integer({ min: 1, max: 99 }),
    );
    fc.assert(
      fc.property(shape, ([length, top, every]) => {
        const firsts = Array.from({ length }, (_, i) => 1 + ((i * 2_654_435_761) % top));
        const ranges = firsts.map((first, i) => pageRange(first, first + (i % every === 0 ? i % 40 : 0)));
        const expected = new PageSet();
        for (const { first, last } of ranges) expected.addRange(first, last);
        const items = ranges.map((range) => (range.first === range.last ? range.first : range));
        const json = ranges.map(({ first, last }) => [first, last]);
        expect([new PageSet(items), PageSet.fromJSON(json)].map(String)).toEqual([
          String(expected),
          String(expected),
        ]);
      }),
      { numRuns: 40 },
    );
  });

  it.each([1, -1])(
    'iterates over many leaves in steps of %i, also while it and a clone are edited',
    (step) => {
      const pages = Array.from({ length: 3000 }, (_, i) => i + 1).filter((page) => page % 5 > 1);
      const set = new PageSet(pages);
      const walk = () => (step > 0 ? set.values() : set.backward());
      expect([...walk()]).toEqual(step > 0 ? pages : pages.toReversed());

      const model = new Set(pages);
      let expected = step > 0 ? 0 : 3100;
      for (const page of walk()) {
        do expected += step;
        while (!model.has(expected));
        expect(page).toBe(expected);
        if (page % 41 === 0) set.clone().deleteRange(page, page + 30 * step);
        if (page % 37 !== 0) continue;
        set.delete(page + 5 * step);
        model.delete(page + 5 * step);
        set.add(page + 7 * step);
        model.add(page + 7 * step);
      }
      expect(expected).toBe(step > 0 ? Math.max(...model) : Math.min(...model));
    },
  );

  it('is exact up to 2^53-1', () => {
    const set = new PageSet([pageRange(1, TOP)]);
    set.delete(TOP - 1);
    expect([set.size, set.last, set.at(-2), set.rank(TOP)]).toEqual([TOP - 1, TOP, TOP - 2, TOP - 1]);
    expect(set.complement(TOP).toArray()).toEqual([TOP - 1]);
    const [a, b] = set.backward();
    expect([a, b]).toEqual([TOP, TOP - 2]);
    expect([...new PageSet([TOP])]).toEqual([TOP]);
  });

  it('complements within the page count only', () => {
    expect(new PageSet([2, 50]).complement(4).toString()).toBe('1, 3-4');
    expect(new PageSet([2]).complement(0).isEmpty).toBe(true);
    expect(thrownCode(() => new PageSet().complement(-1))).toBe('invalid-argument');
  });

  it('cuts chunks up to 2^53-1, and expands no range', () => {
    const chunks = new PageSet([pageRange(2, TOP)]).chunks(2 ** 52);
    expect(Array.from(chunks, String)).toEqual([`2-${2 ** 52 + 1}`, `${2 ** 52 + 2}-${TOP}`]);
  });

  it('names the value and the bound', () => {
    expect(() => new PageSet().add(1.5)).toThrow('page must be an integer within ±(2^53-1), got 1.5');
    expect(() => new PageSet().add(0)).toThrow(PageError);
  });

  it('prints readably, and briefly when large', () => {
    expect(inspect(new PageSet([1, 2, 3, 7]))).toBe('PageSet(4) { 1-3, 7 }');
    expect(inspect(new PageSet(Array.from({ length: 500 }, (_, i) => 2 * i + 1)))).toMatch(/197, 199, … }$/);
  });
});

describe('shift', () => {
  /** Edits the document, as an array that tells of each page whether it is in the set. */
  function bySplice(pages: number[], by: number, from: number) {
    const marks = new Array<boolean>(Math.max(from, ...pages)).fill(false);
    for (const page of pages) marks[page - 1] = true;
    marks.splice(from - 1, Math.max(-by, 0), ...new Array<boolean>(Math.max(by, 0)).fill(false));
    return marks.flatMap((isMarked, i) => (isMarked ? [i + 1] : []));
  }

  function expectShift(pages: number[], by: number, from: number) {
    const set = new PageSet(pages);
    const shifted = set.shift(by, from);
    expect(String(shifted)).toBe(String(new PageSet(bySplice(pages, by, from))));
    shifted.addRange(1, 9);
    expect(String(set)).toBe(String(new PageSet(pages)));
  }

  it('follows pages that are inserted or deleted', () => {
    const set = new PageSet([pageRange(1, 2), pageRange(5, 8)]);
    expect(
      [set.shift(2, 6), set.shift(-2, 5), set.shift(-2, 3), set.shift(1), set.shift(-1)].map(String),
    ).toEqual(['1-2, 5, 8-10', '1-2, 5-6', '1-6', '2-3, 6-9', '1, 4-7']);
  });

  it('agrees with an array on every set of six pages', () => {
    for (const mask of span(0, 63)) {
      const pages = span(1, 6).filter((page) => (mask >> (page - 1)) & 1);
      for (const by of span(-7, 2)) for (const from of span(1, 8)) expectShift(pages, by, from);
    }
  });

  it('agrees with an array on sets of many leaves', () => {
    const pages = fc
      .tuple(fc.integer({ min: 2, max: 9 }), fc.nat(7))
      .map(([pitch, gap]) => span(1, 3000).filter((page) => page % pitch > gap % (pitch - 1)));
    const [by, from] = [fc.integer({ min: -3100, max: 3100 }), fc.integer({ min: 1, max: 3100 })];
    fc.assert(fc.property(pages, fc.noBias(by), fc.noBias(from), expectShift), { numRuns: 40 });
  });

  it('expands no range, and is exact up to 2^53-1', () => {
    const all = new PageSet([pageRange(1, TOP)]);
    expect(all.shift(-3, 2).shift(3, 5).toJSON()).toEqual([
      [1, 4],
      [8, TOP],
    ]);
    expect([all.shift(-TOP), all.shift(-TOP, TOP), all.shift(1 - TOP), all.shift(0)].map(String)).toEqual([
      '',
      `1-${TOP - 1}`,
      '1',
      `1-${TOP}`,
    ]);
  });

  it('refuses to move a page past 2^53-1, and only that', () => {
    const set = new PageSet([1, 5]);
    expect(thrownCode(() => set.shift(TOP - 4, 5))).toBe('past-end');
    expect([set.shift(TOP - 5, 5), set.shift(TOP, 6), new PageSet().shift(TOP)].map(String)).toEqual([
      `1, ${TOP}`,
      '1, 5',
      '',
    ]);
  });

  it.each([
    [1.5, 1, 'invalid-argument'],
    ['1', 1, 'invalid-argument'],
    [undefined, 1, 'invalid-argument'],
    [1, NaN, 'invalid-argument'],
    [1, null, 'invalid-argument'],
    [1, 0, 'page-below-one'],
  ])('refuses %j from %j', (by, from, code) => {
    expect(thrownCode(() => new PageSet([1]).shift(by as never, from as never))).toBe(code);
  });
});

describe('formatPages', () => {
  const set = new PageSet([pageRange(1, 5), pageRange(10, 15)]);

  it.each([
    [{}, '1-5, 10-15'],
    [{ separator: '' }, '1:5, 10:15'],
    [{ separator: ':', padding: ' ' }, '1 : 5, 10 : 15'],
    [{ separator: ':', padding: ' ', joiner: '', open: '[', close: ']' }, '[1 : 5][10 : 15]'],
  ])('writes the style %j', (style, text) => {
    expect(formatPages(set, style)).toBe(text);
  });

  it('collapses a range of one page unless told not to', () => {
    expect(formatPages(pageRange(7, 7))).toBe('7');
    expect(formatPages(pageRange(7, 7), { collapse: false })).toBe('7-7');
  });

  it('refuses what is no set, range or style', () => {
    expect(thrownCode(() => formatPages([1, 2] as never))).toBe('invalid-argument');
    expect(thrownCode(() => formatPages(set, { padding: 1 as never }))).toBe('invalid-argument');
  });
});

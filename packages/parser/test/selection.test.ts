import { inspect, isDeepStrictEqual } from 'node:util';
import { formatPages, PageSet } from '@pages/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { formatSpec, qpdf } from '../src/dialects/index.js';
import { parsePagesOrThrow, selectionOf } from '../src/index.js';
import * as mini from '../src/mini/index.js';
import { validSpec } from './support.js';

it.each([
  ['1,2,3,5', '1-3, 5'],
  ['1 3 4 5', '1, 3-5'],
  ['1,3,5', '1, 3, 5'],
  ['9,1,3,5,7', '9, 1-7 odd'],
  ['5,4,3,3', '5-3, 3'],
  ['all except 5', '1-4, 6-999999'],
  ['all except odd', '2-999998 even'],
  ['z-1 even, !10-20', '999998-22 even, 8-2 even'],
  ['all step 100', '1-999901 step 100'],
])('writes %j as %j', (text, tidy) => {
  expect(parsePagesOrThrow(text, { pageCount: 999_999 }).toString()).toBe(tidy);
});

it('holds five billion pages without expanding them', () => {
  const selection = parsePagesOrThrow(`${'all,'.repeat(10_000)} !even`, {
    pageCount: 999_999,
    maxPages: 1e11,
  });
  expect([selection.length, selection.at(-1), selection.has(77), selection.has(78)]).toEqual([
    5e9,
    999_999,
    true,
    false,
  ]);
  expect(thrownCode(() => selection.toArray())).toBe('too-large');
});

it('throws the SpecError that mini exports', () => {
  expect(() => mini.parsePagesOrThrow('1').at(0.5)).toThrow(mini.SpecError);
});

it('has no number that is no page, and throws on a fractional index', () => {
  const selection = parsePagesOrThrow('1-9');
  expect([0, 1.5, NaN, 2 ** 32 + 5].some((page) => selection.has(page))).toBe(false);
  expect(thrownCode(() => selection.at(0.5))).toBe('invalid-argument');
});

it('cannot be changed through what it hands out', () => {
  const selection = parsePagesOrThrow('1-3');
  selection.toSet().clear();
  selection.toArray().pop();
  expect(Object.isFrozen(selection.groups)).toBe(true);
  expect(JSON.stringify({ selection })).toBe('{"selection":"1-3"}');
  expect(inspect(selection)).toBe('PageSelection(3) { 1-3 }');
});

it.each([
  ['36-9', '#36-#9'],
  ['20-5', '#20-#5'],
  ['123-45', '#123-#45'],
  ['100-1', '#100-#1'],
  ['131-5 odd', '#131-#5 odd'],
  ['20-2 even', '20-2 even'],
  ['30-1', '30-1'],
  ['36-4', '36-4'],
  ['36-6', '36-6'],
  ['7-5', '7-5'],
])('marks %j only if it could be an abbreviation', (text, written) => {
  const selection = parsePagesOrThrow(text, { ambiguous: 'warn' });
  expect([selection, selectionOf(selection.toArray())].map(String)).toEqual([written, written]);
});

const anySelection = fc
  .tuple(validSpec(40), fc.constantFrom('keep', 'sort'))
  .map(([{ text }, order]) =>
    parsePagesOrThrow(text, { pageCount: 40, order, allowEmpty: true, ambiguous: 'warn' }),
  );

describe('runs', () => {
  it('are the items of its text, and hold its pages in order', () => {
    fc.assert(
      fc.property(anySelection, (selection) => {
        const runs = Array.from(selection.runs(), ({ first, last, step }) =>
          Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step),
        );
        const items = selection.isEmpty ? [] : String(selection).split(', ');
        expect(runs).toEqual(items.map((item) => parsePagesOrThrow(item).toArray()));
        expect(runs.flat()).toEqual(selection.toArray());
      }),
    );
  });

  it('have a step with a sign, which is 1 for a single page', () => {
    expect([...parsePagesOrThrow('1, 2, 3, 999999-1 odd, 6-4, !5-6, #4').runs()]).toEqual([
      { first: 1, last: 3, step: 1 },
      { first: 999_999, last: 7, step: -2 },
      ...[3, 1, 4, 4].map((page) => ({ first: page, last: page, step: 1 })),
    ]);
  });
});

describe('slice and chunks', () => {
  it('slices as an array does', () => {
    const index = fc.oneof(
      fc.integer({ min: -90, max: 90 }),
      fc.constantFrom(undefined, Infinity, -Infinity),
    );
    fc.assert(
      fc.property(anySelection, index, index, (selection, start, end) => {
        expect(selection.slice(start, end).toArray()).toEqual(selection.toArray().slice(start, end));
      }),
    );
  });

  it('cuts full chunks, and keeps every page in order', () => {
    fc.assert(
      fc.property(anySelection, fc.integer({ min: 1, max: 50 }), (selection, size) => {
        const pages = selection.toArray();
        const expected = Array.from({ length: Math.ceil(pages.length / size) }, (_, i) =>
          pages.slice(i * size, (i + 1) * size),
        );
        expect(Array.from(selection.chunks(size), (chunk) => chunk.toArray())).toEqual(expected);
      }),
    );
  });

  it('keeps what is left of each item as a group', () => {
    expect(parsePagesOrThrow('1-3, 4-6, 9').slice(1, 5).groups.map(String)).toEqual(['2-3', '4-5']);
  });

  it('expands nothing', () => {
    const billions = parsePagesOrThrow('1-999999,'.repeat(10_000), { maxPages: 1e11 });
    expect(billions.slice(1, -1).length).toBe(9_999_989_998);
    expect(billions.slice(-1_000_000, -1).toString()).toBe('999999, 1-999998');
    expect(Array.from(billions.chunks(4e9), ({ length }) => length)).toEqual([4e9, 4e9, 1_999_990_000]);
    expect(billions.toRanges()).toHaveLength(10_000);
    expect(billions.groups[0]!.collate()).toBe(billions.groups[0]);
    expect(thrownCode(() => billions.collate())).toBe('too-large');
  });
});

it.each([
  ['1-3, 6-4', [1, 6, 2, 5, 3, 4]],
  ['1-3, 5-4', [1, 5, 2, 4, 3]],
  ['9, 1-4, !2, 7-8', [9, 1, 7, 3, 8, 4]],
  ['3-1', [3, 2, 1]],
  ['', []],
])('collates %j', (text, pages) => {
  expect(parsePagesOrThrow(text, { allowEmpty: true }).collate().toArray()).toEqual(pages);
});

it('gives the fewest ascending ranges that keep the order', () => {
  fc.assert(
    fc.property(anySelection, fc.constantFrom(0, 1, undefined), (selection, base) => {
      const ranges = selection.toRanges({ base });
      const pages = ranges.flatMap(({ first, last }) =>
        Array.from({ length: last - first + 1 }, (_, i) => first + i),
      );
      expect(pages).toEqual(base === 0 ? selection.toIndices() : selection.toArray());
      expect(ranges.filter(({ first }, i) => ranges[i - 1]?.last === first - 1)).toEqual([]);
    }),
  );
});

it('refuses bad arguments at the call', () => {
  const selection = parsePagesOrThrow('1-9');
  const calls = [
    () => selection.slice(0.5),
    () => selection.slice(0, NaN),
    () => selection.slice('1' as never),
    () => selection.chunks(0),
    () => selection.chunks(1.5),
    () => selection.toRanges({ base: 2 as never }),
    () => selection.toRanges(0 as never),
  ];
  expect(calls.map(thrownCode)).toEqual(calls.map(() => 'invalid-argument'));
});

describe('with a set', () => {
  it('counts as the set of its pages, in full and in mini', () => {
    const answers = (set: PageSet, other: Parameters<PageSet['union']>[0]) => [
      [set.union(other), set.intersection(other), set.difference(other), set.symmetricDifference(other)].join(
        ' | ',
      ),
      [set.equals(other), set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
      formatPages(other, { separator: ':' }),
    ];
    fc.assert(
      fc.property(anySelection, anySelection, (a, b) => {
        const [set, pages] = [new PageSet(a.toArray()), new PageSet(b.toArray())];
        for (const other of [b, mini.parsePagesOrThrow(String(b), { allowEmpty: true })])
          expect([answers(set, other), new PageSet(other)]).toEqual([answers(set, pages), pages]);
      }),
    );
  });

  it.each(['keep', 'sort'] as const)('is not expanded, under order: %j', (order) => {
    const billions = parsePagesOrThrow('999999-2, '.repeat(10_000), { maxPages: 1e11, order });
    expect(
      [new PageSet([1, 2]).difference(billions), billions.toSet(), formatPages(billions)].map(String),
    ).toEqual(['1', '2-999999', '2-999999']);
  });

  it('shares nothing with a set that took it', () => {
    const selection = parsePagesOrThrow('1-3');
    new PageSet().addAll(selection).clear();
    new PageSet().union(selection).add(9);
    expect(formatPages(selection)).toBe('1-3');
    expect(new PageSet([1, 2, 3]).equals(selection)).toBe(true);
  });
});

describe('selectionOf', () => {
  it('keeps the order and the repeats, and groups as its text does', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 30 }), (pages) => {
        const selection = selectionOf(pages.values());
        expect(selection.toArray()).toEqual(pages);
        expect(selection.groups.join(', ')).toBe(selection.toString());
      }),
    );
  });

  it('takes a set, and no pages', () => {
    expect(selectionOf(new PageSet([7, 1, 2])).toString()).toBe('1-2, 7');
    expect(selectionOf([]).length).toBe(0);
  });

  it.each([
    ['1-3', 'invalid-argument'],
    [null, 'invalid-argument'],
    [{}, 'invalid-argument'],
    [['1'], 'invalid-argument'],
    [[0], 'invalid-argument'],
    [[1.5], 'invalid-argument'],
    [[1_000_000, 999_999], 'past-end'],
    [[1, 2 ** 32 + 1], 'past-end'],
    [new PageSet([2 ** 40]), 'past-end'],
  ])('refuses %j', (pages, code) => {
    expect(thrownCode(() => selectionOf(pages as never))).toBe(code);
  });

  it('refuses an iterator that never ends', () => {
    let page = 0;
    const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: (page++ % 999_999) + 1 }) }) };
    expect(thrownCode(() => selectionOf(endless))).toBe('too-large');
  });
});

describe('as a value', () => {
  it('is deeply equal exactly when the pages are, whatever made it and whatever it was asked', () => {
    fc.assert(
      fc.property(anySelection, anySelection, (a, b) => {
        const listed = parsePagesOrThrow(a.toArray().join(', '), { allowEmpty: true });
        expect([a.has(1), a.at(0), a.groups.length > 0]).toEqual([listed.has(1), listed.at(0), a.length > 0]);
        expect(isDeepStrictEqual(a, listed)).toBe(true);
        expect(a).toStrictEqual(listed);
        expect(structuredClone(a)).toEqual(structuredClone(listed));
        for (const other of [b, a.slice(1), a.collate()])
          expect(isDeepStrictEqual(a, other)).toBe(isDeepStrictEqual(a.toArray(), other.toArray()));
      }),
    );
  });

  it('clones as its runs, and nothing else', () => {
    expect(structuredClone(parsePagesOrThrow('1, 2, 3, 9-7'))).toStrictEqual({ _runs: [1, 3, 1, 9, 3, -1] });
  });

  it('works frozen, and behind a proxy that wraps all it hands out', () => {
    const deep = <T>(value: T): T =>
      typeof value === 'object' && value !== null && !Object.isFrozen(value)
        ? new Proxy(value, { get: (...args) => deep<unknown>(Reflect.get(...args)) })
        : value;
    for (const wrap of [deep, <T>(value: T) => Object.freeze(value) as T]) {
      const selection = wrap(parsePagesOrThrow('5, 1-3', { order: 'sort' }));
      expect([selection.has(5), selection.at(-1), selection.groups.length]).toEqual([true, 5, 2]);
      expect([...selection.slice(1)]).toEqual([2, 3, 5]);
      expect(formatSpec(selection, qpdf)).toBe('1-3,5');
    }
  });
});

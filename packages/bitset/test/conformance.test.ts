// One suite for both kinds of set and for mixed pairs, against a native Set.

import { PageSet, type ReadonlyPageSet } from '@pages/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import { PageBitset } from '../src/index.js';

type AnySet = PageSet | PageBitset;
const PAGE_COUNT = 100_003;

const kinds = [
  { name: 'PageSet', make: (pages: Iterable<number> = []): AnySet => new PageSet(pages) },
  { name: 'PageBitset', make: (pages: Iterable<number> = []): AnySet => PageBitset.from(pages, PAGE_COUNT) },
];
const pairs = kinds.flatMap((left) => kinds.map((right) => ({ left, right })));

const ascending = (pages: Iterable<number>) => [...new Set(pages)].sort((a, b) => a - b);
const complement = (set: AnySet) => (set instanceof PageSet ? set.complement(PAGE_COUNT) : set.complement());
const subsets = (pages: number[]) =>
  span(0, 2 ** pages.length - 1).map((mask) => pages.filter((_, i) => (mask >> i) & 1));

function rangesOf(pages: number[]) {
  const ranges: { first: number; last: number }[] = [];
  for (const page of pages) {
    const open = ranges.at(-1);
    if (open?.last === page - 1) open.last = page;
    else ranges.push({ first: page, last: page });
  }
  return ranges;
}

/** The invariant as a user sees it: merged ranges that hold these pages, and totals that agree with them. */
function expectPages(set: ReadonlyPageSet, pages: number[]) {
  const ranges = rangesOf(pages);
  expect(
    JSON.stringify([[...set.ranges()], set.size, set.rangeCount, set.isEmpty, set.first, set.last]),
  ).toBe(JSON.stringify([ranges, pages.length, ranges.length, pages.length === 0, pages[0], pages.at(-1)]));
}

function expectAnswers(set: ReadonlyPageSet, pages: number[], probes: number[]) {
  const ranges = rangesOf(pages);
  expect([[...set], [...set.keys()], set.toArray(), [...set.backward()].reverse()].map(String)).toEqual(
    new Array(4).fill(String(pages)),
  );
  expect(probes.map((n) => [set.has(n), set.at(n), set.rank(n), set.next(n), set.previous(n)])).toEqual(
    probes.map((n) => [
      pages.includes(n),
      pages.at(n),
      pages.filter((page) => page <= n).length,
      pages.find((page) => page > n),
      pages.findLast((page) => page < n),
    ]),
  );
  expect(probes.map((n) => [set.rangeOf(n), set.rangeAt(n)])).toEqual(
    probes.map((n) => [ranges.find(({ first, last }) => first <= n && n <= last), ranges[n]]),
  );
  const ends = probes.flatMap((a) => probes.map((b) => [a, b] as const));
  expect(String(ends.map(([a, b]) => [set.hasRange(a, b), set.overlaps(a, b)]))).toBe(
    String(
      ends.map(([a, b]) => {
        const inside = pages.filter((page) => page >= Math.min(a, b) && page <= Math.max(a, b)).length;
        return [inside === Math.abs(a - b) + 1, inside > 0];
      }),
    ),
  );
}

function applyEdit(set: AnySet, model: Set<number>, [verb, a, b]: readonly [string, number, number]) {
  const before = model.size;
  const pages = verb.endsWith('Range') ? span(Math.max(a, 1), Math.max(b, 1)) : [a];
  for (const page of pages) model[verb.startsWith('add') ? 'add' : 'delete'](page);
  const changed = Math.abs(model.size - before);
  if (verb === 'add') expect(set.add(a)).toBe(set);
  else if (verb === 'delete') expect(set.delete(a)).toBe(changed === 1);
  else expect(verb === 'addRange' ? set.addRange(a, b) : set.deleteRange(a, b)).toBe(changed);
}

function edits(top: number, width: number) {
  const verb = fc.constantFrom('add', 'delete', 'addRange', 'deleteRange');
  const offset = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -width, max: width }));
  const edit = fc
    .tuple(verb, fc.integer({ min: 1, max: top }), offset)
    .map(([v, a, d]) => [v, a, a + d] as const);
  return fc.array(edit, { maxLength: 25, size: 'max' });
}

describe.each(kinds)('$name', ({ make }) => {
  // The second universe straddles a word edge.
  describe.each([1, 30])('every subset of six pages from %i', (first) => {
    const universe = subsets(span(first, first + 5));
    const probes = span(first - 2, first + 6);

    it('answers every question', () => {
      for (const pages of universe)
        expectAnswers(make(pages), pages, ascending([...probes, -7, -6, -1, 0, 1, 2]));
    });

    it('takes every range edit', () => {
      for (const pages of universe) {
        for (const edit of probes.flatMap((a) =>
          probes.flatMap((b) => [['addRange', a, b] as const, ['deleteRange', a, b] as const]),
        )) {
          const [set, model] = [make(pages), new Set(pages)];
          applyEdit(set, model, edit);
          expectPages(set, ascending(model));
        }
      }
    });
  });

  it.each([
    { size: 'small', start: [], top: 150, width: 70, numRuns: 150 },
    { size: 'large', start: span(1, 3000).map((n) => 3 * n), top: 9000, width: 1500, numRuns: 20 },
  ])('agrees with a native Set after each edit of a $size set', ({ start, top, width, numRuns }) => {
    const probes = fc.array(fc.integer({ min: -top, max: top }), { minLength: 4, maxLength: 6 });
    fc.assert(
      fc.property(edits(top, width), probes, (steps, asked) => {
        const [set, model] = [make(start), new Set<number>(start)];
        for (const edit of steps) {
          applyEdit(set, model, edit);
          expectPages(set, ascending(model));
        }
        expectAnswers(set, ascending(model), asked);
      }),
      { numRuns },
    );
  });

  it('goes on from the last page given when edited during iteration', () => {
    fc.assert(
      fc.property(edits(100, 40), (steps) => {
        const model = new Set(span(1, 100).filter((page) => page % 7 > 1));
        const set = make(model);
        const [up, down, ranges] = [set.values(), set.backward(), set.ranges()];
        let [low, high, reached] = [0, Infinity, 0];
        for (const edit of steps) {
          applyEdit(set, model, edit);
          const pages = ascending(model);
          const next = pages.find((page) => page > low);
          const previous = pages.findLast((page) => page < high);
          const [range] = rangesOf(pages.filter((page) => page > reached));
          expect([up.next().value, down.next().value, ranges.next().value]).toEqual([next, previous, range]);
          // A finished iterator stays finished.
          [low, high, reached] = [next ?? Infinity, previous ?? 0, range?.last ?? Infinity];
        }
      }),
    );
  });

  it('stops iterating once cleared, and leaves its clone alone', () => {
    const set = make([1, 2, 3]);
    const [copy, pages] = [set.clone(), set.values()];
    pages.next();
    set.clear();
    expect([[...pages], set.size, copy.toString(), copy.toJSON()]).toEqual([[], 0, '1-3', [[1, 3]]]);
  });

  it.each([0, -1, 1.5, NaN, Infinity, 2 ** 32 + 5, 2 ** 53])('has no page %d', (value) => {
    const set = make(span(1, 40));
    expect([set.has(value), set.rangeOf(value), set.delete(value), set.size]).toEqual([
      false,
      undefined,
      false,
      40,
    ]);
  });

  it('takes any safe integer where a page need not be meant', () => {
    const set = make([5]);
    const far = Number.MAX_SAFE_INTEGER;
    expect([set.rank(far), set.previous(far), set.next(-far), set.next(far)]).toEqual([1, 5, 5, undefined]);
    expect([set.overlaps(far, -far), set.hasRange(5, far), set.deleteRange(-far, far)]).toEqual([
      true,
      false,
      1,
    ]);
  });

  it.each([NaN, 1.5, 2 ** 53, '3', null, undefined])('throws on %j and stays as it was', (value) => {
    const set = make([1, 2, 3]);
    const bad = value as number;
    const calls = [
      ...(['add', 'at', 'rank', 'next', 'previous', 'rangeAt'] as const).map((name) => () => set[name](bad)),
      ...(['addRange', 'deleteRange', 'hasRange', 'overlaps'] as const).flatMap((name) => [
        () => set[name](1, bad),
        () => set[name](bad, 9),
      ]),
      ...(
        ['union', 'intersection', 'difference', 'symmetricDifference', 'equals', 'isSubsetOf'] as const
      ).map((name) => () => set[name](value as never)),
    ];
    expect(new Set(calls.map(thrownCode))).toEqual(new Set(['invalid-argument']));
    expectPages(set, [1, 2, 3]);
  });

  it('hands its pages on from 1 or from 0', () => {
    const set = make([1, 2, 3, 7]);
    expect([set.toIndices(), make().toIndices(), make().toRanges()]).toEqual([[0, 1, 2, 6], [], []]);
    expect(set.toRanges({ base: 0 })).toEqual(rangesOf([0, 1, 2, 6]));
    for (const options of [undefined, {}, { base: undefined }, { base: 1 }] as const)
      expect(set.toRanges(options)).toEqual(rangesOf([1, 2, 3, 7]));
    for (const options of [0, null, { base: 2 }, { base: '0' }, { base: null }])
      expect(thrownCode(() => set.toRanges(options as never))).toBe('invalid-argument');
  });

  it('throws its own codes', () => {
    expect(thrownCode(() => make().add(0))).toBe('page-below-one');
    expect(thrownCode(() => make().firstOrThrow())).toBe('no-pages');
    expect(thrownCode(() => make().lastOrThrow())).toBe('no-pages');
    expect(thrownCode(() => make().has('1' as never))).toBe('invalid-argument');
    expect([make([2, 9]).firstOrThrow(), make([2, 9]).lastOrThrow()]).toEqual([2, 9]);
  });
});

describe.each(pairs)('$left.name with $right.name', ({ left, right }) => {
  function expectAlgebra(xs: number[], ys: number[]) {
    const [a, b, inA, inB] = [left.make(xs), right.make(ys), new Set(xs), new Set(ys)];
    const onlyA = xs.filter((page) => !inB.has(page));
    const onlyB = ys.filter((page) => !inA.has(page));
    expectPages(a.union(b), ascending([...xs, ...ys]));
    expectPages(
      a.intersection(b),
      xs.filter((page) => inB.has(page)),
    );
    expectPages(a.difference(b), onlyA);
    expectPages(a.symmetricDifference(b), ascending([...onlyA, ...onlyB]));
    expect([a.isSubsetOf(b), a.isSupersetOf(b), a.equals(b), a.isDisjointFrom(b)]).toEqual([
      onlyA.length === 0,
      onlyB.length === 0,
      onlyA.length + onlyB.length === 0,
      onlyA.length === xs.length,
    ]);
    expectPages(a, xs);
    expectPages(b, ys);
  }

  it('gets every pair of small sets right', () => {
    const universe = subsets([1, 63, 64, 65, 66]);
    for (const xs of universe) for (const ys of universe) expectAlgebra(xs, ys);
  });

  const stripe = fc
    .tuple(fc.integer({ min: 1, max: 500 }), fc.oneof(fc.nat(200), fc.nat(45_000)), fc.nat(4), fc.nat(3))
    .map(([first, length, gap, run]) =>
      span(first, first + length).filter((page) => page % (gap + run + 1) <= run),
    );

  it('agrees with a native Set on large sets', () => {
    fc.assert(fc.property(stripe, stripe, expectAlgebra), { numRuns: 12 });
  });

  it('obeys the laws of set algebra', () => {
    fc.assert(
      fc.property(stripe, stripe, stripe, (xs, ys, zs) => {
        const [a, b, c] = [left.make(xs), right.make(ys), left.make(zs)];
        const laws: Record<string, [AnySet, AnySet]> = {
          commutative: [a.union(b), b.union(a)],
          associative: [a.intersection(b).intersection(c), a.intersection(b.intersection(c))],
          distributive: [a.intersection(b.union(c)), a.intersection(b).union(a.intersection(c))],
          absorption: [a.union(a.intersection(b)), a],
          idempotent: [a.union(a), a],
          deMorgan: [complement(a.union(b)), complement(a).intersection(complement(b))],
          involution: [complement(complement(a)), a],
          difference: [a.difference(b), a.intersection(complement(b))],
          symmetric: [a.symmetricDifference(b), a.union(b).difference(a.intersection(b))],
        };
        for (const [law, [x, y]] of Object.entries(laws)) expect(x.toString(), law).toBe(y.toString());
      }),
      { numRuns: 12 },
    );
  });
});

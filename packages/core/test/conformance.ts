// What every kind of page set must do, alone and in pairs, against a native Set. The tests of @pages/bitset run it too.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import type { PageRange, PageSet } from '../src/index.js';
import { RUNS, type Run, type Selection } from '../src/selection.js';

type Edit = 'add' | 'addAll' | 'retainAll' | 'deleteAll';
type Algebra = 'union' | 'intersection' | 'difference' | 'symmetricDifference';

/** The methods of a PageSet that every kind has, with results of any kind. */
interface AnySet
  extends
    Omit<PageSet, Edit | Algebra | 'clone' | 'chunks' | 'complement' | 'shift'>,
    Record<Exclude<Edit, 'add'> | Algebra, (other: Parameters<PageSet['union']>[0]) => AnySet> {
  add(page: number): AnySet;
  clone(): AnySet;
  /** A bitset needs no argument. */
  complement(pageCount: number): AnySet;
  chunks(size: number): IterableIterator<AnySet>;
}

export interface Kind {
  name: string;
  make: (items?: Iterable<number | PageRange>) => AnySet;
  fromJSON: (json: unknown) => AnySet;
}

export const PAGE_COUNT = 100_003;

const ascending = (pages: Iterable<number>) => [...new Set(pages)].sort((a, b) => a - b);
const complement = (set: AnySet) => set.complement(PAGE_COUNT);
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
function expectPages(set: AnySet, pages: number[]) {
  const ranges = rangesOf(pages);
  expect(
    JSON.stringify([[...set.ranges()], set.size, set.rangeCount, set.isEmpty, set.first, set.last]),
  ).toBe(JSON.stringify([ranges, pages.length, ranges.length, pages.length === 0, pages[0], pages.at(-1)]));
}

function expectAnswers(set: AnySet, pages: number[], probes: number[]) {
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
    probes.map((n) => [ranges.find(({ first, last }) => first <= n && n <= last), ranges.at(n)]),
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
  const pages = verb.endsWith('Range') ? span(a, b).filter((page) => page >= 1) : [a];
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

/** Stands for a selection of the parser's, and refuses to be expanded. */
function selectionOf(runs: Run[]) {
  return { [RUNS]: () => runs, [Symbol.iterator]: () => expect.unreachable() } as unknown as Selection;
}

/** `other` holds the pages `ys`. */
function expectAlgebra(a: AnySet, xs: number[], other: AnySet | Selection, ys: number[]) {
  const [inA, inB] = [new Set(xs), new Set(ys)];
  const onlyA = xs.filter((page) => !inB.has(page));
  const onlyB = ys.filter((page) => !inA.has(page));
  const results = [
    ['union', 'addAll', ascending([...xs, ...ys])],
    ['intersection', 'retainAll', xs.filter((page) => inB.has(page))],
    ['difference', 'deleteAll', onlyA],
  ] as const;
  for (const [anew, inPlace, pages] of results) {
    expectPages(a[anew](other), pages);
    const copy = a.clone();
    expect(copy[inPlace](other)).toBe(copy);
    expectPages(copy, pages);
    // It may share memory with either operand now.
    copy.deleteRange(2, 500);
  }
  expectPages(a.symmetricDifference(other), ascending([...onlyA, ...onlyB]));
  expect([a.isSubsetOf(other), a.isSupersetOf(other), a.equals(other), a.isDisjointFrom(other)]).toEqual([
    onlyA.length === 0,
    onlyB.length === 0,
    onlyA.length + onlyB.length === 0,
    onlyA.length === xs.length,
  ]);
  expectPages(a, xs);
}

export function describeKind(kind: Kind) {
  describe(kind.name, () => testKind(kind));
}

export function describePair(left: Kind, right: Kind) {
  describe(`${left.name} with ${right.name}`, () => testPair(left, right));
}

function testKind({ make, fromJSON }: Kind) {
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
      ...(['add', 'at', 'rank', 'next', 'previous', 'rangeAt', 'chunks'] as const).map(
        (name) => () => set[name](bad),
      ),
      ...(['addRange', 'deleteRange', 'hasRange', 'overlaps'] as const).flatMap((name) => [
        () => set[name](1, bad),
        () => set[name](bad, 9),
      ]),
      ...(
        [
          'union',
          'intersection',
          'difference',
          'symmetricDifference',
          'addAll',
          'retainAll',
          'deleteAll',
          'equals',
          'isSubsetOf',
          'isSupersetOf',
          'isDisjointFrom',
        ] as const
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

  it('changes nothing for a range that lies wholly below page 1', () => {
    const set = make([1, 5]);
    expect([set.deleteRange(0, 0), set.deleteRange(-3, 0), make().addRange(0, -0), String(set)]).toEqual([
      0,
      0,
      0,
      '1, 5',
    ]);
    expect([set.addRange(2, -3), String(set)]).toEqual([1, '1-2, 5']);
  });

  it('is made from pages and ranges, and from its own JSON', () => {
    const set = make([9, { first: 2, last: 4 }, 3, { first: 5, last: 5 }]);
    expect(
      [
        set,
        fromJSON(JSON.parse(JSON.stringify(set))),
        fromJSON([
          [9, 9],
          [4, 5],
          [2, 4],
        ]),
        fromJSON([]),
      ].map(String),
    ).toEqual(['2-5, 9', '2-5, 9', '2-5, 9', '']);
  });

  it.each([
    [[0], 'page-below-one'],
    [[{ first: 0, last: 3 }], 'page-below-one'],
    [[{ first: 5, last: 3 }], 'range-reversed'],
    [[null], 'invalid-argument'],
    [[[1, 3]], 'invalid-argument'],
    ['123', 'invalid-argument'],
    [5, 'invalid-argument'],
  ])('refuses to be made from %j', (items, code) => {
    expect(thrownCode(() => make(items as never))).toBe(code);
  });

  it.each([
    ['[[0,3]]', 'page-below-one'],
    ['[[5,3]]', 'range-reversed'],
    ['[[1,2,3]]', 'invalid-argument'],
    ['[["1",2]]', 'invalid-argument'],
    ['[[1.5,2]]', 'invalid-argument'],
    ['[3]', 'invalid-argument'],
    ['"1-3"', 'invalid-argument'],
    ['null', 'invalid-argument'],
  ])('refuses the JSON %s', (json, code) => {
    expect(thrownCode(() => fromJSON(JSON.parse(json)))).toBe(code);
  });

  it('cuts every small set into full chunks and a rest, which are PageSets', () => {
    for (const pages of subsets(span(29, 35))) {
      for (const size of [1, 2, 3, 7, Number.MAX_SAFE_INTEGER]) {
        const chunks = Array.from(make(pages).chunks(size), (chunk) => [chunk.constructor.name, ...chunk]);
        const starts = pages.map((_, i) => i).filter((i) => i % size === 0);
        expect(chunks).toEqual(starts.map((i) => ['PageSet', ...pages.slice(i, i + size)]));
      }
    }
    for (const size of [0, -1]) expect(thrownCode(() => make().chunks(size))).toBe('invalid-argument');
  });

  it('cuts each chunk from the set as it then is, after the last page given', () => {
    const set = make(span(1, 9));
    const chunks = Array.from(set.chunks(3), (chunk) => {
      set.deleteAll(chunk).add(1).delete(5);
      return String(chunk);
    });
    expect([chunks, String(set)]).toEqual([['1-3', '4, 6-7', '8-9'], '1']);
  });

  it('goes on iterating after algebra in place, also with itself', () => {
    const set = make(span(1, 9));
    const pages = set.values();
    const afterEach = [
      () => set.addAll(set).retainAll(set),
      () => set.deleteAll(make([2, 3])),
      () => set.retainAll(make([1, 4, 7])),
      () => set.addAll(make([8])),
      () => set.add(9).deleteAll(set),
    ].map((edit) => {
      edit();
      return pages.next().value as unknown;
    });
    expect(afterEach).toEqual([1, 4, 7, 8, undefined]);
  });

  it('takes a selection by its runs, whatever their order, steps and repeats', () => {
    const run = fc.record({
      first: fc.integer({ min: 40, max: 90 }),
      count: fc.integer({ min: 1, max: 12 }),
      step: fc.integer({ min: -3, max: 3 }),
    });
    const some = fc.uniqueArray(fc.integer({ min: 30, max: 100 }), { size: 'medium' });
    fc.assert(
      fc.property(some, fc.array(run, { maxLength: 4 }), (pages, runs) => {
        const ys = ascending(
          runs.flatMap(({ first, count, step }) => span(0, count - 1).map((i) => first + i * step)),
        );
        const selection = selectionOf(runs);
        for (const xs of [ascending(pages), ys]) expectAlgebra(make(xs), xs, selection, ys);
        expectPages(make(selection), ys);
      }),
    );
  });
}

function testPair(left: Kind, right: Kind) {
  function expectPair(xs: number[], ys: number[]) {
    const b = right.make(ys);
    expectAlgebra(left.make(xs), xs, b, ys);
    expectPages(b, ys);
  }

  it('gets every pair of small sets right', () => {
    const universe = subsets([1, 63, 64, 65, 66]);
    for (const xs of universe) for (const ys of universe) expectPair(xs, ys);
  });

  const stripe = fc
    .tuple(fc.integer({ min: 1, max: 500 }), fc.oneof(fc.nat(200), fc.nat(45_000)), fc.nat(4), fc.nat(3))
    .map(([first, length, gap, run]) =>
      span(first, first + length).filter((page) => page % (gap + run + 1) <= run),
    );

  it('agrees with a native Set on large sets', () => {
    fc.assert(fc.property(stripe, stripe, expectPair), { numRuns: 12 });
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
}

import { inspect } from 'node:util';
import { pageRange, PageSet } from '@pages/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { span, thrownCode } from '../../../tests/helpers.js';
import { bitsOf } from '../src/holder.js';
import { PageBitset } from '../src/index.js';

const EDGES = [1, 2, 31, 32, 33, 63, 64, 65, 96, 97, 128];

it('fills and clears ranges that start or end on a word edge', () => {
  for (const first of EDGES) {
    for (const last of EDGES.filter((page) => page >= first)) {
      const set = new PageBitset(128);
      expect(set.addRange(first, last)).toBe(last - first + 1);
      expect(set.toArray()).toEqual(span(first, last));
      const rest = new PageBitset(128).complement();
      expect(rest.deleteRange(first, last)).toBe(last - first + 1);
      expect(rest.toString()).toBe(set.complement().toString());
    }
  }
});

it('counts pages 1 to 999,999, in 125 kB', () => {
  const set = new PageBitset(999_999);
  expect([set.addRange(1, 999_999), set.size, set.toBytes().length]).toEqual([999_999, 999_999, 125_000]);
});

it.each([0, ...EDGES])('complements %i pages without a stray bit in the last word', (pageCount) => {
  const all = new PageBitset(pageCount).complement();
  expect([all.size, all.last ?? 0, all.has(pageCount + 1)]).toEqual([pageCount, pageCount, false]);
});

it('takes memory only as pages arrive', () => {
  const before = process.memoryUsage().arrayBuffers;
  const sets = span(1, 100).map((page) => new PageBitset(2 ** 31 - 1).add(page));
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1_000_000);
  expect(sets[99]!.toString()).toBe('100');
});

describe('memory', () => {
  const FAR = 39_000_000;
  const bytesOf = (set: PageBitset) => bitsOf(set).words.byteLength;
  const lowAndFar = () => PageBitset.from([1, FAR - 9_000_000, FAR], FAR);
  const far = () => PageBitset.from([FAR - 9_000_000, FAR], FAR);

  it.each<[string, (set: PageBitset) => unknown]>([
    ['delete, going down', (set) => [set.delete(FAR), set.delete(FAR - 9_000_000)]],
    ['delete, going up', (set) => [set.delete(FAR - 9_000_000), set.delete(FAR)]],
    ['deleteRange', (set) => set.deleteRange(2, FAR)],
    ['deleteAll of a bitset', (set) => set.deleteAll(far())],
    ['deleteAll of a PageSet', (set) => set.deleteAll(new PageSet(far()))],
    ['retainAll of a bitset', (set) => set.retainAll(PageBitset.from([1], 1))],
    ['retainAll of a PageSet', (set) => set.retainAll(new PageSet([1]))],
    [
      'clear',
      (set) => {
        set.clear();
        set.add(1);
      },
    ],
  ])('is given back after %s', (_, remove) => {
    const set = lowAndFar();
    expect([set.rank(FAR), bytesOf(set) >= FAR / 8]).toEqual([3, true]);
    remove(set);
    expect([String(set), set.size, set.rank(FAR), set.at(-1), bytesOf(set)]).toEqual(['1', 1, 1, 1, 64]);
    expect(String(set.add(FAR))).toBe(`1, ${FAR}`);
  });

  it.each<[string, () => PageBitset]>([
    ['difference', () => lowAndFar().difference(far())],
    ['intersection', () => lowAndFar().intersection(new PageSet([1, 2]))],
    ['symmetricDifference', () => lowAndFar().symmetricDifference(far())],
    ['complement', () => PageBitset.from(new PageSet([pageRange(2, FAR)]), FAR).complement()],
    ['fromBytes', () => PageBitset.fromBytes(PageBitset.from([1], FAR).toBytes(), FAR)],
  ])('goes only as far as the last page of a %s', (_, make) => {
    const set = make();
    expect([String(set), bytesOf(set)]).toEqual(['1', 64]);
  });

  it('is given back at once by a set that has shrunk before, from a lower page', () => {
    const set = PageBitset.from([1], FAR);
    for (const page of [100_000, 100_000, FAR]) set.add(page).delete(page);
    expect(bytesOf(set)).toBe(64);
  });

  it('is seldom given back while one far page comes and goes, and never kept by a clone', () => {
    const set = PageBitset.from([1], FAR);
    let timesFreed = 0;
    for (let turn = 0; turn < 200_000; turn++) {
      set.add(FAR).delete(FAR);
      if (bytesOf(set) < FAR / 8) timesFreed++;
    }
    // At the first turn, and then once in FAR / 512 turns.
    expect([timesFreed, bytesOf(set.clone())]).toEqual([3, 64]);
    set.deleteRange(2, FAR);
    expect(bytesOf(set)).toBe(64);
  });

  it('follows the highest page up and down, and loses no page', () => {
    const page = fc.integer({ min: 0, max: 19 }).chain((power) => fc.integer({ min: 1, max: 2 ** power }));
    const verb = fc.constantFrom('add', 'delete', 'addRange', 'deleteRange', 'cut', 'retainAll');
    fc.assert(
      fc.property(fc.array(fc.tuple(verb, page, page), { size: 'max', maxLength: 20 }), (steps) => {
        const set = new PageBitset(2 ** 19);
        let model = new PageSet();
        for (const [name, a, b] of steps) {
          if (name === 'retainAll') {
            const kept = new PageSet([pageRange(a, b)]);
            model = model.intersection(kept);
            expect(bytesOf(set.retainAll(kept))).toBeLessThanOrEqual(
              Math.max((model.last ?? 0) / 2 + 64, 8192),
            );
          } else if (name === 'cut') expect(set.deleteRange(a, 2 ** 19)).toBe(model.deleteRange(a, 2 ** 19));
          else for (const each of [set, model]) each[name](a, b);
          expect([String(set), set.size, set.rank(b), set.at(-1)]).toEqual([
            String(model),
            model.size,
            model.rank(b),
            model.last,
          ]);
        }
      }),
    );
  });
});

it('reaches page 2^31-1', () => {
  const top = 2 ** 31 - 1;
  const set = new PageBitset(top);
  set.addRange(top - 1, top);
  expect([[...set], set.last, set.rank(top), set.rangeOf(top)]).toEqual([
    [top - 1, top],
    top,
    2,
    pageRange(top - 1, top),
  ]);
  expect(thrownCode(() => new PageBitset(top + 1))).toBe('invalid-argument');
});

it('refuses a page past its count, and stays as it was', () => {
  const set = PageBitset.from([3], 10);
  const beyond = [new PageSet([1, 11]), PageBitset.from([1, 11], 500)];
  const calls = [
    () => set.add(11),
    () => set.addRange(8, 11),
    () => PageBitset.from([11], 10),
    () => PageBitset.from([pageRange(9, 11)], 10),
    () => PageBitset.fromJSON([[9, 11]], 10),
    ...beyond.flatMap((other) => [
      () => set.addAll(other),
      () => set.union(other),
      () => set.symmetricDifference(other),
    ]),
  ];
  expect(new Set(calls.map(thrownCode))).toEqual(new Set(['past-end']));
  expect(inspect(set)).toBe('PageBitset(1) { 3 }');
});

it("keeps the receiver's page count in algebra", () => {
  const small = PageBitset.from([1, 2], 10);
  const large = PageBitset.from([2, 900], 1000);
  expect([small.intersection(large).pageCount, large.union(small).pageCount]).toEqual([10, 1000]);
  expect(
    [small.difference(large), large.intersection(small), large.symmetricDifference(small)].map(String),
  ).toEqual(['1', '2', '1, 900']);
  expect(small.union(PageBitset.from([10], 1000)).toString()).toBe('1-2, 10');
  expect(small.equals(PageBitset.from([1, 2], 99))).toBe(true);
  expect(small.retainAll(new PageSet([pageRange(2, 2 ** 40)])).toString()).toBe('2');
});

it('keeps count through edits in place, also with itself', () => {
  const set = PageBitset.from([1, 2, 3], 100);
  expect(
    set
      .addAll(PageBitset.from([70], 70))
      .add(71)
      .addRange(1, 5),
  ).toBe(2);
  expect([set.size, set.addAll(set).retainAll(set).size, set.deleteAll(set).size]).toEqual([7, 7, 0]);
});

it('copies to and from a PageSet by ranges, and refuses a huge array', () => {
  const set = PageBitset.from(new PageSet([pageRange(2, 300_000_000)]), 300_000_000);
  expect(new PageSet(set).toJSON()).toEqual([[2, 300_000_000]]);
  expect(thrownCode(() => set.toArray())).toBe('too-large');
});

it('keeps rank and at right through every kind of edit', () => {
  const page = fc.noBias(fc.integer({ min: 1, max: 9000 }));
  const verb = fc.constantFrom('add', 'delete', 'addRange', 'deleteRange', 'addAll', 'deleteAll', 'clear');
  fc.assert(
    fc.property(fc.array(fc.tuple(verb, page, page, page), { size: 'max', maxLength: 20 }), (steps) => {
      const set = new PageBitset(9000);
      for (const [name, a, b, probe] of steps) {
        if (name === 'addAll' || name === 'deleteAll') set[name](PageBitset.from([a, b], 9000));
        else set[name](a, b);
        const pages = set.toArray();
        const index = probe % (pages.length + 1);
        expect([set.rank(probe), set.rank(9000), set.at(index), set.at(-1)]).toEqual([
          pages.filter((member) => member <= probe).length,
          pages.length,
          pages[index],
          pages.at(-1),
        ]);
      }
    }),
  );
});

describe('bytes', () => {
  it('puts the lowest page in the lowest bit', () => {
    expect([...PageBitset.from([1, 8, 9, 35], 41).toBytes()]).toEqual([0x81, 1, 0, 0, 4, 0]);
  });

  it('round-trip, as a copy, from any offset of a buffer', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 200 })), fc.nat(70), (pages, spare) => {
        const set = PageBitset.from(pages, Math.max(0, ...pages) + spare);
        const bytes = Buffer.from([9, ...set.toBytes()]).subarray(1);
        const copy = PageBitset.fromBytes(bytes, set.pageCount);
        bytes.fill(0);
        expect([copy.toString(), copy.size]).toEqual([set.toString(), set.size]);
      }),
    );
  });

  it('are refused with a wrong length, a wrong type or a stray bit', () => {
    expect(thrownCode(() => PageBitset.fromBytes(new Uint8Array(1), 10))).toBe('invalid-argument');
    expect(thrownCode(() => PageBitset.fromBytes([0, 0] as never, 10))).toBe('invalid-argument');
    expect(thrownCode(() => PageBitset.fromBytes(Uint8Array.of(0, 0b100), 10))).toBe('past-end');
  });
});

// What PageSet, PageBitset and RangeSet promise as values: to deep equality, a Proxy, and another installed copy.

import assert from 'node:assert';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { formatPages, PageSet, RangeSet } from '@pages/core';
import { afterAll, describe, expect, it } from 'vitest';
import { span } from '../../../tests/helpers.js';
import { PageBitset } from '../src/index.js';

type Value = PageSet | PageBitset | RangeSet;

const kinds = [
  { name: 'PageSet', empty: (): Value => new PageSet() },
  { name: 'PageBitset', empty: (): Value => new PageBitset(100_000) },
  { name: 'RangeSet', empty: (): Value => new RangeSet() },
];

function edit(value: Value, verb: 'add' | 'delete', pages: number[]) {
  for (const page of pages) value[verb](page, page + 1);
  return value;
}

/** Algebra with a value of the same kind. */
const unite = (a: Value, b: Value) => a.union(b as never);

/**
 * Wraps every object that it reaches but typed arrays, and logs reads and changes of the value's own fields. That is
 * more than Vue wraps, and less than it logs.
 */
function watched(value: Value) {
  const [read, changed] = [new Set<PropertyKey>(), new Set<PropertyKey>()];
  const wrap = <T extends object>(target: T): T =>
    new Proxy(target, {
      get(_, key, receiver) {
        if (target === (value as object)) read.add(key);
        const found: unknown = Reflect.get(target, key, receiver);
        return typeof found === 'object' && found && !ArrayBuffer.isView(found) ? wrap(found) : found;
      },
      set(_, key, next) {
        if (target === (value as object) && Reflect.get(target, key) !== next) changed.add(key);
        return Reflect.set(target, key, next);
      },
    });
  return { proxy: wrap(value), read, changed };
}

/** As people write it: it spares nothing, and a typed array would make it throw. */
function deepFreeze<T extends object>(value: T): T {
  for (const key of Reflect.ownKeys(value)) {
    const part: unknown = Reflect.get(value, key);
    if (typeof part === 'object' && part) deepFreeze(part);
  }
  return Object.freeze(value);
}

describe.each(kinds)('$name', ({ empty }) => {
  describe.each([0, 3, 96, 97, 2000])('of %i ranges', (count) => {
    const pages = Array.from({ length: count }, (_, i) => 3 * i + 2);
    const make = (list = pages) => edit(empty(), 'add', list);

    it('is deeply equal to its equals, whatever their history', () => {
      const extra = span(1, 500).map((i) => 50_000 + 2 * i);
      const asked = make();
      if (!(asked instanceof RangeSet)) expect([asked.rank(5), asked.at(0)]).toEqual([count && 2, pages[0]]);
      const twins = [
        make(pages.toReversed()),
        make().clone(),
        asked,
        edit(make([...extra, ...pages]), 'delete', extra),
        unite(make(pages.filter((page) => page % 2)), make(pages.filter((page) => page % 2 === 0))),
      ];
      for (const twin of twins) {
        assert.deepStrictEqual(twin, make());
        expect(twin).toStrictEqual(make());
        assert.deepStrictEqual(structuredClone(twin), structuredClone(make()));
      }
    });

    it('never passes for another value, nor does its structured clone', () => {
      const [a, b] = [make([...pages, 9000]), make([...pages, 9001])];
      assert.notDeepEqual(a, b);
      expect(a).not.toEqual(b);
      expect(isDeepStrictEqual(structuredClone(a), structuredClone(b))).toBe(false);
    });

    it('works behind a Proxy, and each edit changes a field that each question reads', () => {
      const { proxy, read, changed } = watched(make());
      const model = make();
      const questions = [
        String,
        JSON.stringify,
        (v: Value) => [...v],
        (v: Value) => v.has(9000),
        (v: Value) => v.rangeCount,
        (v: Value) => String(v.clone()),
        (v: Value) => String(unite(make([1]), v)),
        (v: Value) => v.equals(model as never),
      ];
      const edits = [
        (v: Value) => edit(v, 'add', [9000]),
        (v: Value) => edit(v, 'delete', [9000]),
        (v: Value) => edit(v, 'add', [1]),
        (v: Value) => v.clear(),
      ];
      for (const change of edits) {
        changed.clear();
        change(proxy);
        change(model);
        for (const ask of questions) {
          read.clear();
          expect(ask(proxy)).toEqual(ask(model));
          expect([...changed].some((key) => read.has(key))).toBe(true);
        }
      }
    });

    it('tells a Proxy of no edit that changes nothing, and its edits read no field that edits change', () => {
      const { proxy, read, changed } = watched(make([...pages, 9000]));
      edit(edit(proxy, 'add', [9000]), 'delete', [9001]);
      expect(changed.size).toBe(0);
      edit(edit(proxy, 'add', [9001]), 'delete', [9000]).clear();
      expect([changed.size, [...changed].filter((key) => read.has(key))]).toEqual([1, []]);
    });

    it.each([
      ['frozen', (value: Value) => Object.freeze(value) as Value],
      ['frozen deeply', deepFreeze],
      ['frozen behind a Proxy', (value: Value) => new Proxy(deepFreeze(value), {})],
      [
        'behind a Proxy that refuses to write',
        (value: Value) => new Proxy(value, { set: () => assert.fail() }),
      ],
    ])('is read, edited and equal to its twin when %s', (_, guard) => {
      // A union leaves a bitset uncounted, so that reading has something to write.
      const value = guard(unite(make(), make()));
      const twin = make();
      const answers = (v: Value) => [String(v), v instanceof RangeSet ? v.length : [v.size, v.at(-1)]];
      const extra = span(1, 200).map((i) => 50_000 + 2 * i);
      const edits = [
        (v: Value) => expect(edit(v.clone(), 'add', [9000])).toEqual(make([...pages, 9000])),
        (v: Value) => edit(v, 'add', extra),
        (v: Value) => edit(v, 'delete', [2, ...extra]),
        (v: Value) => v.clear(),
      ];
      for (const change of edits) {
        change(value);
        change(twin);
        expect(answers(value)).toEqual(answers(twin));
        expect(value).toStrictEqual(twin);
        assert.deepStrictEqual(value, twin);
      }
    });
  });

  it('passes for a plain object, as Vue makes nothing else reactive', () => {
    expect(Object.prototype.toString.call(empty())).toBe('[object Object]');
  });
});

it('names its class in its tag', () => {
  expect([new PageSet(), new PageBitset(1)].map((set) => set[Symbol.toStringTag].valueOf())).toEqual([
    'PageSet',
    'PageBitset',
  ]);
});

it('gives the same tag at every read, as Node 24 compares tags by identity', () => {
  for (const { empty } of kinds)
    expect(Reflect.get(empty(), Symbol.toStringTag)).toBe(Reflect.get(empty(), Symbol.toStringTag));
});

it('tells sets of a subclass apart, whatever its text', () => {
  class Named extends PageSet {
    override toString() {
      return 'chapter';
    }
  }
  assert.notDeepStrictEqual(new Named([1]), new Named([2]));
  assert.deepStrictEqual(new Named([1]), new Named([1]));
});

it('tells bitsets apart by their page count, and takes a start of -0 as 0', () => {
  assert.notDeepEqual(PageBitset.from([1], 8), PageBitset.from([1], 9));
  expect(PageBitset.from([1], 8)).not.toEqual(PageBitset.from([1], 9));
  const added = new RangeSet();
  added.add(-0, 5);
  for (const set of [added, new RangeSet([[-0, 5]])]) assert.deepStrictEqual(set, new RangeSet([[0, 5]]));
});

it.each(['addAll', 'retainAll', 'deleteAll'] as const)(
  'tells a Proxy of %s, which reads no field that it changes',
  (verb) => {
    for (const set of [new PageSet([1, 2]), PageBitset.from([1, 2], 9)]) {
      const { proxy, read, changed } = watched(set);
      (proxy as typeof set)[verb](PageBitset.from([2, 3], 9));
      expect([changed.size, [...changed].filter((key) => read.has(key))]).toEqual([1, []]);
    }
  },
);

describe('values from elsewhere', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pages-copy-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  cpSync(join(import.meta.dirname, '../../core/dist'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const copy = (await import(pathToFileURL(join(folder, 'index.js')).href)) as typeof import('@pages/core');

  /** Only the members that one set asks of another. */
  function bare(set: PageSet) {
    const { size, last } = set;
    const methods = (['ranges', 'hasRange', 'overlaps', 'isSubsetOf', Symbol.iterator] as const).map(
      (key) => [key, set[key].bind(set)],
    );
    return { size, last, ...Object.fromEntries(methods) } as PageSet;
  }

  it.each([
    ['a set from another copy', new copy.PageSet([2, 3])],
    ['a set with fewer methods', bare(new PageSet([2, 3]))],
  ])('takes %s wherever a page set goes', (_, other) => {
    expect(other).not.toBeInstanceOf(PageSet);
    expect([new PageSet(other), PageBitset.from(other, 9), formatPages(other)].map(String)).toEqual([
      '2-3',
      '2-3',
      '2-3',
    ]);
    for (const set of [new PageSet([1, 2, 3]), PageBitset.from([1, 2, 3], 9)]) {
      const results = [
        set.union(other),
        set.intersection(other),
        set.difference(other),
        set.symmetricDifference(other),
      ];
      expect(results.map(String)).toEqual(['1-3', '2-3', '1', '1']);
      expect([
        set.isSupersetOf(other),
        results[1]!.equals(other),
        set.isSubsetOf(other),
        set.isDisjointFrom(other),
      ]).toEqual([true, true, false, false]);
    }
  });

  it('takes a RangeSet from another copy', () => {
    const other = new copy.RangeSet([[3, 9]]);
    const set = new RangeSet([[0, 5]]);
    const results = [new RangeSet(other), set.union(other), set.intersection(other), set.difference(other)];
    expect(results.map(String)).toEqual(['[3, 9)', '[0, 9)', '[3, 5)', '[0, 3)']);
    expect([results[0]!.equals(other), set.equals(other)]).toEqual([true, false]);
  });
});

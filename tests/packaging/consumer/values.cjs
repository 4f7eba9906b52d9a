// The rules that every kind of value keeps, for any test runner. `expect` is left out where the runner has none.

const assert = require('node:assert');
const { cloneDeep, isEqual } = require('lodash');
const { computed, reactive, ref, watch, watchSyncEffect } = require('vue');
const otherCopy = require('./other-copy/required.cjs');

/** How to make each kind from a list of pages, and calls that build its lazy indexes. */
function kindsOf({ PageSet, RangeSet, PageBitset, parsePagesOrThrow, parseSpec, resolveSpec }) {
  const askSet = (set) => [set.has(2), set.at(1), set.rank(3), [...set], String(set)];
  const addEach = (set, pages, add) => {
    for (const page of pages) add(set, page);
    return set;
  };
  return {
    PageSet: { make: (pages) => new PageSet(pages), ask: askSet, edit: (set) => set.add(9) },
    PageBitset: { make: (pages) => PageBitset.from(pages, 99_999), ask: askSet, edit: (set) => set.add(9) },
    RangeSet: {
      make: (pages) => addEach(new RangeSet(), pages, (set, page) => set.add(page, page + 1)),
      ask: (set) => [[...set.gaps(0, 20)], set.toJSON()],
      edit: (set) => set.add(9, 10),
    },
    selection: {
      make: (pages) => parsePagesOrThrow(pages.join(', ')),
      ask: (pages) => [pages.has(2), pages.at(1), pages.groups.length, [...pages.slice(1)], String(pages)],
    },
    Spec: {
      make: (pages) => parseSpec(pages.join(', ')).spec,
      ask: (spec) => [JSON.stringify(spec), String(resolveSpec(spec).selection)],
    },
  };
}

const MANY = Array.from({ length: 5000 }, (_, i) => 3 * i + 1);
const DIFFERENT = [
  [
    [1, 2, 3],
    [1, 2, 4],
  ],
  [
    [1, 2, 3],
    [1, 2],
  ],
  [MANY, MANY.map((page, i) => (i === 2500 ? page + 1 : page))],
];

function deepFreeze(value) {
  for (const key of Reflect.ownKeys(value))
    if (typeof value[key] === 'object' && value[key]) deepFreeze(value[key]);
  return Object.freeze(value);
}

function assertEqual(expect, a, b) {
  assert.deepStrictEqual(a, b);
  // lodash compares a Spec by identity, as it does not know its tag.
  if (a[Symbol.toStringTag] !== 'Spec') assert.strictEqual(isEqual(a, b), true);
  expect?.(a).toEqual(b);
  expect?.({ a }).toStrictEqual({ a: b });
}

function testEquality(it, expect, name, { make, ask, edit }) {
  it(`tells one ${name} from another`, () => {
    for (const [a, b] of DIFFERENT.map((pair) => pair.map(make))) {
      assert.notDeepStrictEqual(a, b);
      assert.notDeepEqual(a, b);
      assert.notDeepStrictEqual(structuredClone(a), structuredClone(b));
      assert.strictEqual(isEqual(a, b), false);
      expect?.(a).not.toEqual(b);
      expect?.({ a }).not.toStrictEqual({ a: b });
    }
  });

  it(`finds an equal ${name} equal, whatever it was asked`, () => {
    for (const pages of [[1, 2, 3, 7], MANY]) {
      const [a, b] = [make(pages), make(pages)];
      ask(a);
      assertEqual(expect, a, b);
    }
  });

  it(`reads and edits a frozen ${name}`, () => {
    for (const freeze of [Object.freeze, deepFreeze, (value) => Object.freeze(reactive(value))]) {
      const [a, b] = [make([1, 2, 3, 7]), make([1, 2, 3, 7])];
      const frozen = freeze(a);
      edit?.(frozen);
      edit?.(b);
      assert.deepStrictEqual(ask(frozen), ask(b));
      assertEqual(expect, a, b);
    }
  });
}

function testProxies(it, name, { make, ask, edit }) {
  it(`uses a ${name} behind a Proxy and in Vue`, () => {
    for (const wrap of [(value) => new Proxy(value, {}), reactive, (value) => ref({ value }).value.value]) {
      assert.deepStrictEqual(ask(wrap(make([1, 2, 3, 7]))), ask(make([1, 2, 3, 7])));
    }
    const state = reactive({ value: make([1, 2]) });
    const shown = computed(() => JSON.stringify(state.value));
    assert.strictEqual(shown.value, JSON.stringify(make([1, 2])));
    if (edit) edit(state.value);
    else state.value = make([1, 2, 9]);
    assert.strictEqual(shown.value, JSON.stringify(make([1, 2, 9])));
  });

  if (!edit) return;
  it(`tells a deep watcher of each change to a ${name}, and does not run an edit again`, () => {
    const value = reactive(make([1, 2]));
    let changes = 0;
    watch(value, () => changes++, { flush: 'sync' });
    watchSyncEffect(() => void edit(value));
    assert.strictEqual(changes, 1);
    value.clear();
    assert.deepStrictEqual([changes, String(value)], [2, '']);
  });
}

module.exports = function testValues(it, expect, own) {
  for (const [name, kind] of Object.entries(kindsOf(own))) {
    testEquality(it, expect, name, kind);
    testProxies(it, name, kind);
  }

  it('compares selections by their pages and order, not by their text', () => {
    const [range, list, reversed] = [
      '1-20',
      MANY.slice(0, 20)
        .map((_, i) => i + 1)
        .join(),
      '20-1',
    ].map((text) => own.parsePagesOrThrow(text));
    assert.deepStrictEqual(range, list);
    assert.notDeepStrictEqual(range, reversed);
    expect?.(range).toStrictEqual(list);
    expect?.(range).not.toEqual(reversed);
  });

  it('refuses to use what cloneDeep made of a set or selection', () => {
    for (const kind of ['PageSet', 'PageBitset', 'RangeSet', 'selection']) {
      const copy = cloneDeep(kindsOf(own)[kind].make([1, 2]));
      assert.throws(() => String(copy), /deep copy/);
    }
  });

  it('takes values from another installed copy', () => {
    assert.notStrictEqual(own.PageSet, otherCopy.PageSet);
    const [mine, theirs] = [own, otherCopy].map(kindsOf);
    for (const kind of ['PageSet', 'PageBitset']) {
      const set = theirs[kind].make([1, 2]);
      assert.strictEqual(String(mine[kind].make([5]).union(set)), '1-2, 5');
      assert.strictEqual(mine[kind].make([1, 2]).equals(set), true);
      for (const { selection } of [mine, theirs])
        assert.strictEqual(String(mine[kind].make([1, 2, 5]).difference(selection.make([5, 1]))), '2');
    }
    for (const kind of ['PageSet', 'PageBitset', 'selection']) {
      assert.strictEqual(own.formatSpec(theirs[kind].make([1, 5]), own.qpdf), '1,5');
    }
    assert.strictEqual(
      mine.RangeSet.make([1])
        .union(theirs.RangeSet.make([2]))
        .equals(theirs.RangeSet.make([1, 2])),
      true,
    );
    assert.strictEqual(String(own.selectionOf(theirs.selection.make([3, 2, 1]))), '3-1');
    const { spec } = otherCopy.parseSpec('r2-z', { dialect: otherCopy.qpdf });
    assert.strictEqual(String(own.resolveSpec(spec, { pageCount: 9 }).selection), '8-9');
    assert.strictEqual(String(own.resolveSpec(spec, { pageCount: 9, dialect: own.qpdf }).selection), '8-9');
    assert.strictEqual(String(own.parsePagesOrThrow('z', { pageCount: 9, dialect: otherCopy.qpdf })), '9');
  });
};

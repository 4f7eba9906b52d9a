import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { PageSet, RangeSet } from '../src/index.js';

function stretches(cells: boolean[], wanted: boolean, from: number, to: number) {
  const found: { start: number; end: number }[] = [];
  for (let point = from; point < to; point++) {
    if (cells[point] !== wanted) continue;
    const open = found.at(-1);
    if (open?.end === point) open.end++;
    else found.push({ start: point, end: point + 1 });
  }
  return found;
}

it('agrees with an array of cells under any edits', () => {
  const range = fc.tuple(fc.nat(30), fc.nat(10)).map(([start, length]) => [start, start + length] as const);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), range, range), { maxLength: 20 }), (steps) => {
      const set = new RangeSet();
      const cells = new Array<boolean>(41).fill(false);
      for (const [adds, [start, end], [from, to]] of steps) {
        const changed = cells.slice(start, end).filter((cell) => cell !== adds).length;
        cells.fill(adds, start, end);
        expect(adds ? set.add(start, end) : set.delete(start, end)).toBe(changed);
        expect([...set.ranges()]).toEqual(stretches(cells, true, 0, 41));
        expect([...set.gaps(from, to)]).toEqual(stretches(cells, false, from, to));
        expect([
          set.covers(from, to),
          set.overlaps(from, to),
          set.has(from),
          set.length,
          set.rangeCount,
          set.isEmpty,
        ]).toEqual([
          cells.slice(from, to).every(Boolean),
          cells.slice(from, to).some(Boolean),
          cells[from],
          cells.filter(Boolean).length,
          stretches(cells, true, 0, 41).length,
          !cells.includes(true),
        ]);
      }
    }),
  );
});

it('refuses bad ends at the call, and stays as it was', () => {
  const set = RangeSet.fromJSON([[0, 5]]);
  expect(thrownCode(() => set.add(9, 7))).toBe('range-reversed');
  expect(thrownCode(() => set.gaps(9, 7))).toBe('range-reversed');
  for (const bad of [-1, 0.5, NaN, 2 ** 53])
    expect(thrownCode(() => set.delete(0, bad))).toBe('invalid-argument');
  expect(inspect(set)).toBe('RangeSet(5) { [0, 5) }');
});

it('has no number that is no point, and throws on what is no number', () => {
  const set = new RangeSet([[0, 5]]);
  for (const point of [1.5, -1, NaN, Infinity, 2 ** 53])
    expect([set.has(point), set.rangeOf(point)]).toEqual([false, undefined]);
  expect(thrownCode(() => set.has('1' as never))).toBe('invalid-argument');
});

it('round-trips through JSON, and clones apart', () => {
  const set = RangeSet.fromJSON(JSON.parse('[[10,9007199254740991],[0,3],[3,4],[7,7]]'));
  const copy = set.clone();
  set.clear();
  expect(JSON.stringify([set, copy])).toBe('[[],[[0,4],[10,9007199254740991]]]');
});

it('lets each gap be filled as it comes', () => {
  const set = RangeSet.fromJSON(JSON.parse('[[2,4],[6,8]]'));
  expect(Array.from(set.gaps(0, 10), ({ start, end }) => set.add(start, end))).toEqual([2, 2, 2]);
});

it('is made from ranges and pairs in any order, and gives its ranges', () => {
  const set = new RangeSet([[10, 20], { start: 0, end: 5 }, [4, 6], [8, 8]]);
  expect([String(set), String(new RangeSet()), String(new RangeSet(set))]).toEqual([
    '[0, 6), [10, 20)',
    '',
    String(set),
  ]);
  expect([...set]).toEqual([
    { start: 0, end: 6 },
    { start: 10, end: 20 },
  ]);
  expect([-1, 0, 5, 6, 19, 20].map((point) => set.rangeOf(point)?.end)).toEqual([
    undefined,
    6,
    6,
    undefined,
    20,
    undefined,
  ]);
  expect(set.rangeOf(12)).toStrictEqual({ start: 10, end: 20 });
});

it.each([
  [[[5, 3]], 'range-reversed'],
  [[{ start: 5, end: 3 }], 'range-reversed'],
  [[[0.5, 3]], 'invalid-argument'],
  [[[-1, 3]], 'invalid-argument'],
  [[[1, 2, 3]], 'invalid-argument'],
  [[{ start: 1 }], 'invalid-argument'],
  [[{ first: 1, last: 2 }], 'invalid-argument'],
  [[0, 5], 'invalid-argument'],
  [[null], 'invalid-argument'],
  [{ start: 0, end: 5 }, 'invalid-argument'],
  ['05', 'invalid-argument'],
  [null, 'invalid-argument'],
])('refuses to be made from %j', (items, code) => {
  expect(thrownCode(() => new RangeSet(items as never))).toBe(code);
});

it('agrees with bit operations on every pair of small sets', () => {
  const setOf = (mask: number) =>
    new RangeSet([0, 1, 2, 3, 4].filter((i) => (mask >> i) & 1).map((i) => [i, i + 1] as const));
  for (let a = 0; a < 32; a++) {
    for (let b = 0; b < 32; b++) {
      const [x, y] = [setOf(a), setOf(b)];
      const results = [x.union(y), x.intersection(y), x.difference(y), x.symmetricDifference(y)];
      expect(results).toEqual([a | b, a & b, a & ~b, a ^ b].map(setOf));
      expect(x.equals(y)).toBe(a === b);
    }
  }
});

it('takes no pages for ranges, as their ends differ by one', () => {
  for (const other of [new PageSet([1]), [[0, 5]], undefined]) {
    expect(thrownCode(() => new RangeSet().union(other as never))).toBe('invalid-argument');
  }
  expect(thrownCode(() => new RangeSet(new PageSet([1]) as never))).toBe('invalid-argument');
  expect(thrownCode(() => new PageSet(new RangeSet([[0, 5]]) as never))).toBe('invalid-argument');
});

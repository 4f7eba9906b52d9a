import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { RangeSet } from '../src/index.js';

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
        ]).toEqual([
          cells.slice(from, to).every(Boolean),
          cells.slice(from, to).some(Boolean),
          cells[from],
          cells.filter(Boolean).length,
          stretches(cells, true, 0, 41).length,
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

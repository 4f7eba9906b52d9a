// Sets share nodes with their clones and with the results of algebra. That must never show, so a pool of sets is
// edited and combined at random, each beside an array of cells of its own.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { treeOf } from '../src/holder.js';
import { PageSet } from '../src/index.js';
import { checkInvariant } from './invariant.js';

const POOL = 3;

/** Cell i holds the pages after `edges[i]` up to `edges[i + 1]`: one page, but for three wide cells between quarters. */
function edgesFor(width: number) {
  const quarter = width / 4;
  const firsts = [0, 2 ** 31 - quarter / 2, 2 ** 32 - quarter / 2, Number.MAX_SAFE_INTEGER - quarter];
  return Array.from({ length: width + 1 }, (_, i) => {
    const part = Math.min(Math.floor(i / quarter), 3);
    return firsts[part]! + (i - part * quarter);
  });
}

const ALGEBRA = {
  union: (a: number, b: number) => a | b,
  intersection: (a: number, b: number) => a & b,
  difference: (a: number, b: number) => a & ~b,
  symmetricDifference: (a: number, b: number) => a ^ b,
};

const IN_PLACE = { addAll: 'union', retainAll: 'intersection', deleteAll: 'difference' } as const;

function stepsFor(width: number) {
  const slot = fc.nat(POOL - 1);
  const step = fc.record({
    verb: fc.constantFrom(
      ...(['add', 'add', 'delete', 'delete', 'stripe', 'clone', 'few'] as const),
      ...(Object.keys(ALGEBRA) as (keyof typeof ALGEBRA)[]),
      ...(Object.keys(IN_PLACE) as (keyof typeof IN_PLACE)[]),
    ),
    slots: fc.tuple(slot, slot, slot),
    from: fc.noBias(fc.nat(width - 1)),
    length: fc.noBias(fc.oneof(fc.nat(8), fc.nat(600), fc.nat(width))),
    pitch: fc.integer({ min: 2, max: 7 }),
    // A check reads every cell, so most steps go without.
    checks: fc.nat(2),
  });
  return fc.array(step, { minLength: 10, maxLength: 25 });
}

it.each([
  { width: 800, height: 2, numRuns: 200 },
  { width: 8000, height: 2, numRuns: 60 },
  { width: 80_000, height: 3, numRuns: 12 },
])('keeps sets over $width cells apart, on both sides of 2^31 and 2^32', ({ width, height, numRuns }) => {
  const edges = edgesFor(width);
  const blank = () => ({ set: new PageSet(), cells: new Uint8Array(width) });
  type Entry = ReturnType<typeof blank>;

  function edit({ set, cells }: Entry, from: number, to: number, value: number) {
    let changed = 0;
    for (let i = from; i < to; i++) if (cells[i] !== value) changed += edges[i + 1]! - edges[i]!;
    cells.fill(value, from, to);
    const answer = set[value ? 'addRange' : 'deleteRange'](edges[from]! + 1, edges[to]!);
    if (answer !== changed) expect(answer).toBe(changed);
  }

  function check({ set, cells }: Entry, other: Entry, probe: number) {
    const ranges: number[] = [];
    for (let i = 0; i <= width; i++) if ((cells[i] ?? 0) !== (cells[i - 1] ?? 0)) ranges.push(edges[i]!);
    const found = set.toJSON().flatMap(([first, last]) => [first - 1, last]);
    expect(found.length === ranges.length && found.every((edge, i) => edge === ranges[i])).toBe(true);

    const [after, before] = [cells.indexOf(1, probe), probe > 0 ? cells.lastIndexOf(1, probe - 1) : -1];
    const page = edges[probe]! + 1;
    const next = after < 0 ? undefined : edges[after]! + 1;
    expect([set.has(page), set.next(page - 1), set.at(set.rank(page - 1)), set.previous(page)]).toEqual([
      cells[probe] === 1,
      next,
      next,
      before < 0 ? undefined : edges[before + 1],
    ]);
    expect([set.equals(other.set), set.isSubsetOf(other.set), set.isDisjointFrom(other.set)]).toEqual([
      cells.every((cell, i) => cell === other.cells[i]),
      cells.every((cell, i) => cell <= other.cells[i]!),
      cells.every((cell, i) => !(cell & other.cells[i]!)),
    ]);
  }

  fc.assert(
    fc.property(stepsFor(width), (steps) => {
      const first = blank();
      for (let i = 0; i < width / 3; i++) {
        const cell = ((i * 7919) % (width / 2)) * 2;
        edit(first, cell, cell + 1, 1);
      }
      expect(checkInvariant(treeOf(first.set))[0]!.height).toBe(height);
      const pool = [first, { set: first.set.clone(), cells: first.cells.slice() }, blank()];

      for (const { verb, slots, from, length, pitch, checks } of steps) {
        const [target, a, b] = [slots[0], pool[slots[1]]!, pool[slots[2]]!];
        const to = Math.min(from + 1 + length, width);
        if (verb === 'add' || verb === 'delete') edit(a, from, to, Number(verb === 'add'));
        else if (verb === 'stripe')
          for (let i = from; i < to; i += pitch) edit(a, i, i + 1, pitch % 3 ? 1 : 0);
        else if (verb === 'clone') pool[target] = { set: a.set.clone(), cells: a.cells.slice() };
        else if (verb === 'few') {
          const few = (pool[target] = blank());
          edit(few, from, to, 1);
          edit(few, pitch, 2 * pitch, 1);
        } else if (verb === 'addAll' || verb === 'retainAll' || verb === 'deleteAll') {
          a.cells = a.cells.map((cell, i) => ALGEBRA[IN_PLACE[verb]](cell, b.cells[i]!));
          a.set[verb](b.set);
        } else {
          const cells = a.cells.map((cell, i) => ALGEBRA[verb](cell, b.cells[i]!));
          pool[target] = { set: a.set[verb](b.set), cells };
        }
        if (checks > 0) continue;
        checkInvariant(...pool.map(({ set }) => treeOf(set)));
        check(pool[target]!, b, from);
      }
      checkInvariant(...pool.map(({ set }) => treeOf(set)));
      pool.forEach((entry, i) => check(entry, pool[(i + 1) % POOL]!, 0));
    }),
    { numRuns },
  );
});

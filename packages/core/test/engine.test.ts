import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Boundaries } from '../src/engine/boundaries.js';
import { Branch } from '../src/engine/branch.js';
import { Leaf } from '../src/engine/leaf.js';
import { DIFFERENCE, INTERSECTION, merge, SYMMETRIC_DIFFERENCE, UNION } from '../src/engine/merge.js';
import { countBelow, NODE_SIZE, type Node } from '../src/engine/node.js';

/** Throws unless the invariant in node.ts holds. Returns the tree's height. */
function checkInvariant({ root }: Boundaries) {
  let previous = -1;
  const depths = new Set<number>();
  const ensure = (holds: boolean, rule: string) => {
    if (!holds) throw new Error(`broken invariant: ${rule}`);
  };
  const visit = (node: Node, depth: number) => {
    ensure(node.size <= NODE_SIZE && (node.size > 0 || node === root), 'node size');
    let length = 0;
    let rangeCount = 0;
    if (node instanceof Branch) {
      node.children.forEach((child, i) => {
        visit(child, depth + 1);
        ensure(node.ends[i] === previous, 'search keys');
        length += child.length;
        rangeCount += child.rangeCount;
      });
    } else if (node instanceof Leaf) {
      depths.add(depth);
      for (let i = 0; i < node.size; i++) {
        const bound = node.bounds[i]!;
        ensure(Number.isSafeInteger(bound) && bound > previous, 'ascending boundaries');
        if (i % 2 === 1) length += bound - previous;
        previous = bound;
      }
      rangeCount = node.size / 2;
    }
    ensure(node.length === length && node.rangeCount === rangeCount, 'totals');
  };
  visit(root, 1);
  ensure(depths.size === 1, 'equal depth');
  return [...depths][0];
}

function cells(bounds: Boundaries, width: number) {
  const covered = Buffer.alloc(width);
  for (const leaf of bounds.leaves()) {
    for (let i = 0; i < leaf.size; i += 2) covered.fill(1, leaf.bounds[i], leaf.bounds[i + 1]);
  }
  return covered;
}

function comb(teeth: number, pitch = 4, order = (i: number) => i) {
  const bounds = new Boundaries();
  for (let i = 0; i < teeth; i++) bounds.paint(order(i) * pitch, order(i) * pitch + 2, true);
  return bounds;
}

describe('the boundary tree', () => {
  const TEETH = 20_000;
  const WIDTH = TEETH * 4;
  const shuffled = (i: number) => (i * 7919) % TEETH;

  it.each([
    ['ascending', (i: number) => i],
    ['descending', (i: number) => TEETH - 1 - i],
    ['shuffled', shuffled],
  ])('grows to three levels and shrinks to one, in %s order', (_, order) => {
    const bounds = comb(TEETH, 4, order);
    expect(checkInvariant(bounds)).toBe(3);
    for (let i = 0; i < TEETH - 3; i++) {
      bounds.paint(order(i) * 4, order(i) * 4 + 2, false);
      if (i % 97 === 0) checkInvariant(bounds);
    }
    expect(checkInvariant(bounds)).toBe(1);
    expect(bounds.root.rangeCount).toBe(3);
  });

  it('answers between appends, wherever they stop', () => {
    const bounds = new Boundaries();
    for (let i = 0, pause = 0, stop = 0; i < TEETH; i++) {
      expect(bounds.paint(4 * i, 4 * i + 2, true)).toBe(2);
      if (i < stop) continue;
      expect([
        bounds.root.rangeCount,
        bounds.root.has(4 * i),
        bounds.paint(4 * i + 2, 4 * i + 3, true),
      ]).toEqual([i + 1, true, 1]);
      checkInvariant(bounds);
      stop += ++pause;
    }
  });

  it('searches values that are far from evenly spread', () => {
    const values = Array.from({ length: 53 }, (_, i) => 2 ** i);
    for (const skewed of [values, values.map((value) => 2 ** 52 - value).reverse()]) {
      expect(
        skewed.map((value) => [countBelow(skewed, 53, value), countBelow(skewed, 53, value + 1)]),
      ).toEqual(skewed.map((_, i) => [i, i + 1]));
    }
  });

  it('fills its leaves when ranges arrive in ascending order', () => {
    expect(comb(TEETH).leaves()).toHaveLength(Math.ceil((TEETH * 2) / NODE_SIZE));
  });

  it('keeps its invariant and agrees with a plain array after each edit, at every width', () => {
    const starts = [comb(TEETH), comb(TEETH, 4, shuffled)];
    const width = fc.oneof(fc.nat(8), fc.nat(600), fc.nat(40_000));
    const edit = fc.tuple(fc.nat(WIDTH), width, fc.boolean(), fc.nat(WIDTH));
    fc.assert(
      fc.property(fc.nat(1), fc.array(edit, { maxLength: 40, size: 'max' }), (which, edits) => {
        const bounds = starts[which]!.clone();
        const model = cells(bounds, WIDTH);
        for (const [start, length, covered, probe] of edits) {
          const end = Math.min(start + length, WIDTH);
          const changed = model.subarray(start, end).filter((cell) => cell !== Number(covered)).length;
          model.fill(Number(covered), start, end);
          expect(bounds.paint(start, end, covered)).toBe(changed);
          checkInvariant(bounds);
          expect(bounds.root.has(probe)).toBe(model[probe] === 1);
          const next = model.indexOf(1, probe);
          if (next >= 0) expect(bounds.root.pointAt(bounds.root.lengthBefore(probe))).toBe(next);
        }
        expect(cells(bounds, WIDTH).equals(model)).toBe(true);
      }),
      { numRuns: 60 },
    );
  });

  it.each([
    [UNION, (a: number, b: number) => a | b],
    [INTERSECTION, (a: number, b: number) => a & b],
    [DIFFERENCE, (a: number, b: number) => a & ~b],
    [SYMMETRIC_DIFFERENCE, (a: number, b: number) => a ^ b],
  ])('merges with table %i into a sound tree that can be edited', (table, cell) => {
    for (const [a, b] of [
      [comb(TEETH, 4, shuffled), comb(9000, 7)],
      [comb(64), comb(0)],
      [comb(0), comb(8193, 5)],
    ] as const) {
      const merged = merge(a, b, table);
      checkInvariant(merged);
      const other = cells(b, WIDTH);
      expect(cells(merged, WIDTH).equals(cells(a, WIDTH).map((bit, i) => cell(bit, other[i]!)))).toBe(true);
      merged.paint(WIDTH + 1, WIDTH + 2, true);
      merged.paint(100, WIDTH, false);
      checkInvariant(merged);
    }
  });
});

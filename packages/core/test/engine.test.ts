import { describe, expect, it } from 'vitest';
import { difference, intersection, symmetricDifference, union } from '../src/engine/algebra.js';
import { BEYOND, flatten, NODE_SIZE } from '../src/engine/node.js';
import { countBelow, spanAt } from '../src/engine/search.js';
import { Tree } from '../src/engine/tree.js';
import { checkInvariant } from './invariant.js';

const TEETH = 40_000;
const ascending = (i: number) => i;
const descending = (i: number) => TEETH - 1 - i;
const shuffled = (i: number) => (i * 7919) % TEETH;

function comb(teeth: number, order = ascending) {
  const tree = new Tree();
  for (let i = 0; i < teeth; i++) tree.paint(order(i) * 4, order(i) * 4 + 2, true);
  return tree;
}

const shapeOf = (tree: Tree) => checkInvariant(tree)[0]!;

describe('the boundary tree', () => {
  it.each([ascending, descending, shuffled])(
    'grows to three levels and shrinks to one, in order %#',
    (order) => {
      const tree = comb(TEETH, order);
      expect(shapeOf(tree).height).toBe(3);
      for (let i = 0; i < TEETH - 3; i++) {
        tree.paint(order(i) * 4, order(i) * 4 + 2, false);
        if (i % 997 === 0 || i > TEETH - 300) shapeOf(tree);
      }
      expect([shapeOf(tree).height, tree.root.rangeCount]).toEqual([1, 3]);
    },
  );

  it('answers and clones between appends, wherever they stop', () => {
    const tree = new Tree();
    let before = new Tree();
    for (let i = 0, pause = 0, stop = 0; i < TEETH; i++) {
      expect(tree.paint(4 * i, 4 * i + 2, true)).toBe(2);
      if (i < stop) continue;
      expect([tree.root.length, tree.root.rangeCount, spanAt(tree.root, 4 * i).covered]).toEqual([
        2 * (i + 1) + pause,
        i + 1,
        true,
      ]);
      expect(tree.paint(4 * i + 2, 4 * i + 3, true)).toBe(1);
      if (pause % 8 === 0) checkInvariant(tree, before);
      before = tree.clone();
      stop += ++pause;
    }
  });

  it('searches keys that are far from evenly spread, whatever it is told of them', () => {
    const keys = Array.from({ length: 53 }, (_, i) => 2 ** i);
    for (const skewed of [keys, keys.map((key) => 2 ** 52 - key).reverse()]) {
      for (const hints of [[], [0, 1], [2 ** 52, 2 ** 53]]) {
        expect(
          skewed.map((key) => [countBelow(skewed, key, ...hints), countBelow(skewed, key + 1, ...hints)]),
        ).toEqual(skewed.map((_, i) => [i, i + 1]));
      }
    }
  });

  it.each([ascending, descending])('fills its leaves when ranges arrive in order %#', (order) => {
    expect(shapeOf(comb(TEETH, order)).leaves).toHaveLength(Math.ceil((TEETH * 2) / NODE_SIZE));
  });
});

describe('a small set against a large one', () => {
  const few = () => comb(5, (i) => 7001 * i + 0.5);
  const wide = () => {
    const tree = new Tree();
    tree.paint(1001, 3 * TEETH, true);
    return tree;
  };

  it.each([
    ['a clone', (large: Tree) => large.clone()],
    ['a union', (large: Tree) => union(few(), large)],
    ['a difference', (large: Tree) => difference(large, few())],
    ['a symmetric difference', (large: Tree) => symmetricDifference(few(), large)],
    ['an intersection with a wide range', (large: Tree) => intersection(wide(), large)],
  ])('copies only the leaves that %s changes', (_, operate) => {
    const large = comb(TEETH, shuffled);
    const [source, result] = checkInvariant(large, operate(large));
    expect(result!.leaves.length).toBeGreaterThan(300);
    expect(result!.leaves.filter((leaf) => !source!.leaves.includes(leaf)).length).toBeLessThanOrEqual(10);
  });
});

it('gets algebra right for every pair of sets at the two ends of the number line', () => {
  const edges = [0, 1, 2, BEYOND - 3, BEYOND - 2, BEYOND - 1];
  const setOf = (mask: number) => {
    const tree = new Tree();
    for (let i = 0; i < 5; i++) if ((mask >> i) & 1) tree.paint(edges[i]!, edges[i + 1]!, true);
    return tree;
  };
  for (let a = 0; a < 32; a++) {
    for (let b = 0; b < 32; b++) {
      const results = [union, intersection, difference, symmetricDifference].map((operate) =>
        flatten(operate(setOf(a), setOf(b)).root),
      );
      expect(results).toEqual([a | b, a & b, a & ~b, a ^ b].map((mask) => flatten(setOf(mask).root)));
    }
  }
});

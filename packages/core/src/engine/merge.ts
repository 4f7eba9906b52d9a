import { Boundaries } from './boundaries.js';
import { Branch } from './branch.js';
import { doubles, Leaf } from './leaf.js';
import { NODE_SIZE, type Node } from './node.js';

// Truth tables. Bit 1 keeps what only the first set covers, bit 2 what only the second does, bit 3 what both do.
export const UNION = 0b1110;
export const INTERSECTION = 0b1000;
export const DIFFERENCE = 0b0010;
export const SYMMETRIC_DIFFERENCE = 0b0110;

/** Set algebra in one pass over both boundary lists. */
export function merge(first: Boundaries, second: Boundaries, table: number): Boundaries {
  // A list that has run out waits at a boundary that never comes.
  const beyond = new Leaf([2 ** 53, 2 ** 53], 2);
  const leavesA = first.leaves().values();
  const leavesB = second.leaves().values();
  let a = leavesA.next().value ?? beyond;
  let b = leavesB.next().value ?? beyond;
  const merged: Node[] = [];
  const out = doubles();
  let i = 0;
  let j = 0;
  let size = 0;

  while (a !== beyond || b !== beyond) {
    const { bounds: boundsA, size: sizeA } = a;
    const { bounds: boundsB, size: sizeB } = b;
    // Each turn writes the lower boundary, and keeps it only if the result flips there. No jump depends on the data.
    while (i < sizeA && j < sizeB && size < NODE_SIZE) {
      const x = boundsA[i]!;
      const y = boundsB[j]!;
      const takesX = Number(x <= y);
      i += takesX;
      j += Number(y <= x);
      out[size] = y + (x - y) * takesX;
      size += ((table >> ((i & 1) | ((j & 1) << 1))) ^ size) & 1;
    }
    if (i === sizeA) {
      a = leavesA.next().value ?? beyond;
      i = 0;
    }
    if (j === sizeB) {
      b = leavesB.next().value ?? beyond;
      j = 0;
    }
    if (size === NODE_SIZE) {
      merged.push(new Leaf(out.slice(), size));
      size = 0;
    }
  }
  if (size > 0) merged.push(new Leaf(out, size));
  return new Boundaries(rootOver(merged));
}

function rootOver(nodes: Node[]): Node | undefined {
  if (nodes.length < 2) return nodes[0];
  const parents: Node[] = [];
  for (let i = 0; i < nodes.length; i += NODE_SIZE) parents.push(new Branch(nodes.slice(i, i + NODE_SIZE)));
  return rootOver(parents);
}

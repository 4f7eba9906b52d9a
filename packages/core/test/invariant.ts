import { ALONE, NODE_SIZE, type Node } from '../src/engine/node.js';

function ensure(holds: boolean, rule: string) {
  if (!holds) throw new Error(`broken invariant: ${rule}`);
}

/** Throws unless the invariant in node.ts holds for these sets together. Returns each tree's leaves and height. */
export function checkInvariant(...roots: Node[]) {
  const seen = new Map<object, { root: Node; isOwned: boolean }>();
  return roots.map((root) => {
    let previous = -1;
    const leaves: Node[] = [];
    const depths = new Set<number>();
    const visit = (node: Node, depth: number, isParentOwned: boolean) => {
      const { keys, children } = node;
      const isOwned = node.owner === root.owner;
      ensure(isParentOwned || !isOwned, 'nothing is owned under a shared node');
      for (const part of [node, keys]) {
        const other = seen.get(part);
        ensure(!other || (other.root !== root && !other.isOwned && !isOwned), 'what is owned is not shared');
        seen.set(part, { root, isOwned });
      }
      ensure(keys.length <= NODE_SIZE && (keys.length > 0 || node === root), 'node size');
      let length = 0;
      let rangeCount = 0;
      if (children) {
        ensure(children.length === keys.length, 'a key for each child');
        children.forEach((child, i) => {
          visit(child, depth + 1, isOwned);
          ensure(keys[i] === previous, 'search keys');
          length += child.length;
          rangeCount += child.rangeCount;
        });
      } else {
        depths.add(depth);
        leaves.push(node);
        keys.forEach((key, i) => {
          ensure(Number.isSafeInteger(key) && key > previous, 'ascending boundaries');
          if (i % 2 === 1) length += key - previous;
          previous = key;
        });
        rangeCount = keys.length / 2;
      }
      ensure(node.length === length && node.rangeCount === rangeCount, 'totals');
    };
    visit(root, 1, true);
    ensure(depths.size === 1, 'equal depth');
    const fits = 2 * root.rangeCount <= NODE_SIZE;
    ensure(fits === !root.children && fits === (root.owner === ALONE), 'what fits one leaf is one leaf');
    return { leaves, height: [...depths][0] };
  });
}

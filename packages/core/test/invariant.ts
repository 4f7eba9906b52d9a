import { NODE_SIZE, type Node } from '../src/engine/node.js';
import type { Tree } from '../src/engine/tree.js';

function ensure(holds: boolean, rule: string) {
  if (!holds) throw new Error(`broken invariant: ${rule}`);
}

/** Throws unless the invariant in node.ts holds for these trees together. Returns each tree's leaves and height. */
export function checkInvariant(...trees: Tree[]) {
  const seen = new Map<object, { tree: Tree; isOwned: boolean }>();
  return trees.map((tree) => {
    const { root } = tree;
    let previous = -1;
    const leaves: Node[] = [];
    const depths = new Set<number>();
    const visit = (node: Node, depth: number, isParentOwned: boolean) => {
      const { keys, children } = node;
      const isOwned = node.owner === Reflect.get(tree, 'owner');
      ensure(isParentOwned || !isOwned, 'nothing is owned under a shared node');
      for (const part of [node, keys]) {
        const other = seen.get(part);
        ensure(!other || (other.tree !== tree && !other.isOwned && !isOwned), 'what is owned is not shared');
        seen.set(part, { tree, isOwned });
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
    ensure(root.children?.length !== 1, 'no needless level at the top');
    return { leaves, height: [...depths][0] };
  });
}

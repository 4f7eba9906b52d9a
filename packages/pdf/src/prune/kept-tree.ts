/** A node of the outline, the field tree or the structure tree. `order` grows in document order. */
export interface TreeNode<N> {
  readonly parent: N | undefined;
  readonly order: number;
}

/**
 * The part of a tree that leads to `seeds`: each kept node with its kept children in order, and the roots under
 * the key undefined. It costs what it keeps, however large the tree.
 */
export function keptTree<N extends TreeNode<N>>(seeds: Iterable<N>): Map<N | undefined, N[]> {
  const nodes = new Set(seeds);
  for (const node of nodes) if (node.parent) nodes.add(node.parent);
  const children = new Map<N | undefined, N[]>([[undefined, []]]);
  // A parent comes before its children in document order, and so also in the map.
  for (const node of [...nodes].sort((a, b) => a.order - b.order)) {
    children.get(node.parent)!.push(node);
    children.set(node, []);
  }
  return children;
}

/** The nodes of a kept tree, each after all of its descendants. */
export function bottomUp<N>(tree: ReadonlyMap<N | undefined, N[]>): N[] {
  return [...tree.keys()].filter((node) => node !== undefined).reverse();
}

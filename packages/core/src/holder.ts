// How PageSet and RangeSet hold a tree, by the rules in value.ts.

import type { Node } from './engine/node.js';
import type { Tree } from './engine/tree.js';
import { edited, hold, show, stateOf, stateToEdit } from './value.js';

/** `text` gives the set's contents. As text, they read well in the report of a test that failed. */
export function holdTree<Kind extends object>(set: Kind, tree: Tree, text: (this: Kind) => string): void {
  hold(set, tree);
  show(set, '_ranges', text);
}

/** The tree, for a question. */
export function treeOf(set: object): Tree {
  return stateOf(set) as Tree;
}

export function rootOf(set: object): Node {
  return treeOf(set).root;
}

/** Makes `[start, end)` covered or uncovered, and returns the length that changed. */
export function paintOn(set: object, start: number, end: number, covered: boolean): number {
  const changed = (stateToEdit(set) as Tree).paint(start, end, covered);
  edited(set, changed > 0);
  return changed;
}

/** Gives the set what `operation` makes of its tree and `other`. That must only add, or only remove. */
export function combineWith(set: object, operation: (a: Tree, b: Tree) => Tree, other: Tree): void {
  const tree = stateToEdit(set) as Tree;
  const result = operation(tree, other);
  const hasChanged = result.root.length !== tree.root.length;
  if (hasChanged) tree.become(result);
  edited(set, hasChanged);
}

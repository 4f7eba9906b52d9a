import { spanAt } from './engine/search.js';
import type { Tree } from './engine/tree.js';
import type { PageRange } from './page-range.js';

/** Walks a PageSet's ranges upward. It searches the tree once a leaf, and again after any edit. */
export function* rangesIn(tree: Tree): Generator<PageRange> {
  for (let last = 0; ;) {
    const { root, edits } = tree;
    let span = spanAt(root, last);
    if (!span.covered) span = spanAt(root, span.end);
    if (!span.covered) return;
    for (let { keys, index } = span; index < keys.length && tree.edits === edits; index += 2) {
      // An edit may have lengthened the range that was given last.
      const first = Math.max(keys[index - 1]!, last) + 1;
      last = keys[index]!;
      yield { first, last };
    }
  }
}

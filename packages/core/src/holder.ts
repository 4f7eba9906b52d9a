// How PageSet and RangeSet hold the engine: in ordinary fields, which deep equality and a Proxy can see.

import type { Boundaries } from './engine/boundaries.js';
import type { Node } from './engine/node.js';
import { signal } from './signal.js';

export interface Holder {
  /** The covered length: every edit changes that or nothing, and equal sets agree on it. */
  _signal: number;
  _bounds: Boundaries;
}

/** The root, for a question. Reading the signal is what makes a watcher ask again after an edit. */
export function rootOf(set: Holder): Node {
  return (set._signal >= 0 && set._bounds.root) as Node;
}

export function paintOn(set: Holder, start: number, end: number, covered: boolean): number {
  const bounds = set._bounds;
  const changed = bounds.paint(start, end, covered);
  signal(set, bounds.length);
  return changed;
}

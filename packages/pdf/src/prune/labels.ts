import { newDict } from '../objects.js';
import { newNumberTree } from '../read/key-trees.js';
import { labelRangesOf } from '../read/labels.js';
import type { Dict } from '../values.js';
import type { Selection } from '../write/selection.js';

/** A `/PageLabels` tree under which every page keeps its label, or undefined if the source has none. */
export function rebuildLabels({ source, pages }: Selection): Dict | undefined {
  const ranges = labelRangesOf(source);
  if (!ranges) return undefined;
  const starts = new Map<number, Dict>();
  pages.forEach(({ index }, place) => {
    const { first, start, style, prefix } = ranges[index]!;
    const continuesRange = index > first && pages[place - 1]?.index === index - 1;
    if (!continuesRange) starts.set(place, newDict({ S: style, P: prefix, St: start + index - first }));
  });
  return newNumberTree(starts);
}

// Document parts, which divide a print job into records such as one letter for each recipient. Each leaf of their
// tree is a run of pages, and the leaves are in page order.
import { copyDict, setEntries } from '../objects.js';
import { pagesOf } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import { Dict, List, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { dropAssociatedFiles } from './attachments.js';

/** Real jobs have a handful of levels. Each output page may copy its whole line of ancestors. */
const MAX_LEVELS = 16;

/** The standard's size for each of the lists that hold a part's children. */
const CHILDREN_PER_LIST = 8192;

interface Part {
  readonly dict: Dict;
  /** Its ancestors, from the top. */
  readonly above: readonly Dict[];
}

const indexOf = oncePerSource((source) => {
  const top = source.dict(source.dict(source.catalog, 'DPartRoot'), 'DPartRootNode');
  const parts = new Map<Value | undefined, Part>(top ? [[top, { dict: top, above: [] }]] : []);
  const byStart = new Map<Value | undefined, Part>();
  for (const part of parts.values()) {
    const children = childrenOf(source, part.dict);
    if (children.length === 0) byStart.set(source.dict(part.dict, 'Start'), part);
    const above = [...part.above, part.dict];
    if (above.length === MAX_LEVELS) continue;
    for (const dict of children) if (!parts.has(dict)) parts.set(dict, { dict, above });
  }
  let current: Part | undefined;
  const leaves = pagesOf(source).map(({ dict: page }) => {
    const leaf = byStart.get(page) ?? current;
    current = (source.dict(leaf?.dict, 'End') ?? page) === page ? undefined : leaf;
    return leaf;
  });
  return { parts, leaves };
});

/** The first page of a part. */
export function pageOfPart(source: Source, part: Dict | undefined): Dict | undefined {
  for (let level = 0; part && level < MAX_LEVELS; level++) {
    const start = source.dict(part, 'Start');
    if (start) return start;
    part = childrenOf(source, part)[0];
  }
  return undefined;
}

/** Builds the tree again over the output's pages. A part whose pages no longer lie together becomes several. */
export function pruneParts(selection: Selection, catalog: Dict): void {
  const { source, output, pages } = selection;
  const original = source.dict(source.catalog, 'DPartRoot');
  if (!original) return;
  const { parts, leaves } = indexOf(source);
  output.tie(parts);
  const root = copyDict(original);
  const children = new Map<Dict, Dict[]>();
  /** The parts that the last page lies in, from the top. */
  const open: { dict: Dict; copy: Dict }[] = [];
  for (const { index, copy: page } of pages) {
    const leaf = leaves[index];
    const line = leaf ? [...leaf.above, leaf.dict] : [];
    // There is one top part, so a page in no part closes all but that.
    let shared = Math.min(1, open.length);
    while (shared < line.length && open[shared]?.dict === line[shared]) shared++;
    open.length = shared;
    for (const dict of line.slice(shared)) {
      const parent = open.at(-1)?.copy;
      const copy = copyDict(dict, {
        Parent: parent ?? root,
        DParts: undefined,
        Start: undefined,
        End: undefined,
      });
      if (dict !== leaf?.dict) dropAssociatedFiles(selection, copy);
      open.push({ dict, copy: output.replace(dict, copy) });
      children.set(copy, []);
      if (parent) children.get(parent)!.push(copy);
    }
    const part = leaf && open.at(-1)!.copy;
    if (part) setEntries(part, source.get(part, 'Start') ? { End: page } : { Start: page });
    setEntries(page, { DPart: part });
  }
  for (const [copy, all] of children) {
    const lists: List[] = [];
    for (let i = 0; i < all.length; i += CHILDREN_PER_LIST)
      lists.push(new List(all.slice(i, i + CHILDREN_PER_LIST)));
    if (lists.length > 0) setEntries(copy, { DParts: lists });
  }
  setEntries(root, { DPartRootNode: open[0]?.copy });
  setEntries(catalog, { DPartRoot: open[0] && output.replace(original, root) });
}

function childrenOf(source: Source, part: Dict): Dict[] {
  return source
    .list(part, 'DParts')
    .flatMap((item) => (item instanceof List ? source.items(item) : item))
    .filter((item) => item instanceof Dict);
}

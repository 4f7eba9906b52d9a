import { copyDict, newDict, setEntries } from '../objects.js';
import { pagesOf } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import { decodeText } from '../read/text.js';
import type { Bookmark } from '../types.js';
import type { Dict, Value } from '../values.js';
import { ByPage, type Selection } from '../write/selection.js';
import { followEnds, pageOfTrigger, type Triggers } from './actions.js';
import { bottomUp, keptTree, type TreeNode } from './kept-tree.js';
import { startOfElement } from './structure-tree.js';

interface Item extends TreeNode<Item> {
  readonly dict: Dict;
  readonly level: number;
  readonly page: Value | undefined;
  /** It or a descendant shows a page. */
  showsPages: boolean;
  /** It or a descendant links to a web page or another file, or runs a command of the viewer. */
  needsNoPage: boolean;
  /** The children that show no page, such as web links. They share this item's fate. */
  readonly followers: Item[];
}

const PAGELESS = new Set<string | undefined>(['URI', 'GoToR', 'Launch', 'Named']);

const indexOf = oncePerSource((source) => {
  const items = new Map<Value, Item>();
  const byPage = new ByPage<Item>();
  const root = source.dict(source.catalog, 'Outlines');
  const pending: [Dict | undefined, Item | undefined][] = [[source.dict(root, 'First'), undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [dict, parent] = next;
    if (!dict || dict === root || items.has(dict)) continue;
    const element = source.dict(dict, 'SE');
    const page =
      pageOfTrigger(source, dict) ?? startOfElement(source, element)?.page ?? source.dict(element, 'Pg');
    const item: Item = {
      dict,
      parent,
      page,
      level: (parent?.level ?? 0) + 1,
      order: items.size,
      showsPages: page !== undefined,
      needsNoPage: !page && PAGELESS.has(source.name(source.dict(dict, 'A'), 'S')),
      followers: [],
    };
    items.set(dict, item);
    if (page) byPage.add(page, item);
    pending.push([source.dict(dict, 'Next'), parent], [source.dict(dict, 'First'), item]);
  }
  const topFollowers: Item[] = [];
  for (const item of [...items.values()].reverse()) {
    if (item.needsNoPage && item.parent) item.parent.needsNoPage = true;
    if (!item.showsPages) (item.parent?.followers ?? topFollowers).push(item);
    else if (item.parent) item.parent.showsPages = true;
  }
  return { items, byPage, topFollowers };
});

export function readBookmarks(source: Source): Bookmark[] {
  const numbers = new Map<Value | undefined, number>();
  pagesOf(source).forEach(({ dict }, index) => {
    if (!numbers.has(dict)) numbers.set(dict, index + 1);
  });
  return [...indexOf(source).items.values()].map(({ dict, level, page }) => {
    const title = source.string(dict, 'Title');
    return { title: title ? decodeText(title) : '', level, page: numbers.get(page) ?? null };
  });
}

/**
 * Keeps the entries that show kept pages, in the source's order. An entry whose own page is dropped stays as a
 * plain heading if it has kept entries under it.
 */
export function pruneOutline(selection: Selection, catalog: Dict, triggers: Triggers): void {
  const { source, output, isComplete } = selection;
  const { items, byPage, topFollowers } = indexOf(source);
  output.tie(items);
  // An entry that is tied to no page at all may be the title of any, as when its destination is broken.
  const unplaced = (followers: Item[]): Item[] =>
    followers.filter(({ needsNoPage }) => isComplete || needsNoPage);
  const placed = new Set(byPage.keptBy(selection));
  for (const item of placed) for (const follower of item.followers) placed.add(follower);
  const kept = new Set([...placed, ...unplaced(topFollowers)]);
  for (const item of kept) {
    if (item.parent) kept.add(item.parent);
    if (!item.page) for (const follower of unplaced(item.followers)) kept.add(follower);
  }
  const tree = keptTree(kept);
  /** How many entries show under each item when it is open. */
  const sizes = new Map<Item, number>();
  const isOpen = (item: Item): boolean => (source.number(item.dict, 'Count') ?? 0) >= 0;

  const adopt = (parent: Dict, children: readonly Item[]): number => {
    const copies = children.map((child) => output.copyOf(child.dict)!);
    copies.forEach((copy, i) =>
      setEntries(copy, { Parent: parent, Prev: copies[i - 1], Next: copies[i + 1] }),
    );
    setEntries(parent, { First: copies[0], Last: copies.at(-1) });
    return children.reduce((size, child) => size + 1 + (isOpen(child) ? sizes.get(child)! : 0), 0);
  };

  for (const item of bottomUp(tree)) {
    const copy = output.replace(item.dict, copyDict(item.dict));
    followEnds(selection, copy);
    triggers.prune(copy);
    const size = adopt(copy, tree.get(item)!);
    sizes.set(item, size);
    setEntries(copy, { Count: size === 0 ? undefined : size * (isOpen(item) ? 1 : -1) });
  }
  if (kept.size > 0) {
    const root = output.add(newDict({ Type: 'Outlines' }));
    setEntries(catalog, { Outlines: setEntries(root, { Count: adopt(root, tree.get(undefined)!) }) });
  } else {
    setEntries(catalog, { Outlines: undefined });
    if (source.name(catalog, 'PageMode') === 'UseOutlines') setEntries(catalog, { PageMode: undefined });
  }
}

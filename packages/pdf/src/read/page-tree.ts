import { damaged, tooLarge } from '../errors.js';
import { MAX_DOCUMENT_PAGES } from '../limits.js';
import { Dict, List, type Value } from '../values.js';
import { type NameTreeEntry, readNameTree } from './key-trees.js';
import { oncePerSource, type Source } from './source.js';

export const INHERITED_KEYS = ['Resources', 'MediaBox', 'CropBox', 'Rotate'] as const;

export type Inherited = Readonly<Partial<Record<(typeof INHERITED_KEYS)[number], Value>>>;

export interface SourcePage {
  readonly dict: Dict;
  /** What the page's ancestors supply where it has no entry of its own. */
  readonly inherited: Inherited;
}

/** The pages in order. Nodes are told from pages by their `/Kids`, because `/Type` is often missing. */
export const pagesOf: (source: Source) => readonly SourcePage[] = oncePerSource((source) => {
  const root = source.dict(source.catalog, 'Pages')!;
  // The stated count is believed only if the file has enough objects for it.
  checkPageCount(Math.min(source.number(root, 'Count') ?? 0, source.store.size));
  const pages: SourcePage[] = [];
  const pending: { kid: Value; inherited: Inherited }[] = [{ kid: root, inherited: {} }];
  const seen = new Set<List>();
  let hasGaps = false;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const dict = source.resolve(next.kid);
    const kids = source.get(dict, 'Kids');
    if (!(dict instanceof Dict)) {
      hasGaps = true;
    } else if (kids instanceof List) {
      // Without a loop, a node that is listed twice at each of 40 levels still makes a trillion pages.
      if (seen.has(kids)) throw damaged('its page tree loops');
      seen.add(kids);
      checkPageCount(pages.length + pending.length + kids.items.length);
      const inherited = inherit(source, dict, next.inherited);
      for (let i = kids.items.length - 1; i >= 0; i--) pending.push({ kid: kids.items[i]!, inherited });
    } else if (dict.name('Type') === 'Pages') {
      hasGaps = true;
    } else {
      pages.push({ dict, inherited: next.inherited });
    }
  }
  // Closing up a gap would give every later page the wrong number.
  if (hasGaps && pages.length !== source.number(root, 'Count'))
    throw damaged('some of its pages are missing');
  if (pages.length === 0) throw damaged('it has no pages');
  return pages;
});

/** The page dictionaries, for telling whether a reference leads to a page. */
export const pageSetOf: (source: Source) => ReadonlySet<Value> = oncePerSource(
  (source) => new Set(pagesOf(source).map((page) => page.dict)),
);

/** The named templates, each a page outside the page tree that a script can add to it. */
export const templateEntriesOf: (source: Source) => readonly NameTreeEntry[] = oncePerSource((source) =>
  readNameTree(source, source.dict(source.dict(source.catalog, 'Names'), 'Templates')),
);

/** The templates' dictionaries, without any that is also a page. */
export const templatesOf: (source: Source) => readonly Dict[] = oncePerSource((source) =>
  [...new Set(templateEntriesOf(source).map(({ value }) => value))]
    .filter((value) => value instanceof Dict)
    .filter((dict) => !pageSetOf(source).has(dict) && dict !== source.catalog && !source.get(dict, 'Kids')),
);

/** The inheritable entries that hold for `dict`: its own, and else those from above. */
export function inherit(source: Source, dict: Dict, above: Inherited): Inherited {
  const inherited = { ...above };
  for (const key of INHERITED_KEYS) {
    const value = source.require(dict.get(key));
    if (value) inherited[key] = value;
  }
  return inherited;
}

function checkPageCount(count: number): void {
  if (count > MAX_DOCUMENT_PAGES) throw tooLarge('the PDF has', MAX_DOCUMENT_PAGES, 'pages');
}

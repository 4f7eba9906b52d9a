// The tags of an accessible document, as a tree whose leaves are pieces of pages.
import { pageOfAnnotation } from '../read/annotation-pages.js';
import { readNumberTree } from '../read/key-trees.js';
import { entryOf } from '../read/reader.js';
import { oncePerSource, type Source } from '../read/source.js';
import { Dict, type Value } from '../values.js';
import { ByPage } from '../write/selection.js';
import type { TreeNode } from './kept-tree.js';

export interface Tag extends TreeNode<Tag> {
  /** An element, or a piece of content: a marked-content number, or a reference to one or to an object. */
  readonly object: Value;
  /** How many kids it has, if it is an element. */
  readonly size: number | undefined;
  /** The page that it or its nearest ancestor names. */
  readonly page: Value | undefined;
  /** Its first leaf, with the page of that. */
  start: { readonly leaf: Tag; readonly page: Value } | undefined;
}

export interface StructureTree {
  readonly elements: ReadonlyMap<Value, Tag>;
  /** Content and empty elements. */
  readonly leaves: ByPage<Tag>;
  /** The parent tree: from a page's or an object's key to the elements that own its content. */
  readonly owners: ReadonlyMap<number, Value>;
}

export const structureTreeOf: (source: Source) => StructureTree = oncePerSource((source) => {
  const root = source.dict(source.catalog, 'StructTreeRoot');
  const elements = new Map<Value, Tag>();
  const leaves = new ByPage<Tag>();
  const pending: { object: Value; parent: Tag | undefined }[] = [];
  const addKids = (kids: Value[], parent: Tag | undefined): void => {
    for (const object of kids.reverse()) pending.push({ object, parent });
  };
  const addLeaf = (page: Value, leaf: Tag): void => {
    leaves.add(page, leaf);
    const start = { leaf, page };
    for (let tag: Tag | undefined = leaf; tag && !tag.start; tag = tag.parent) tag.start = start;
  };
  // An empty element, such as a blank table cell, goes with the content beside it under the same parent.
  let last: { page: Value; order: number } | undefined;
  let waiting: Tag[] = [];

  addKids(source.list(root, 'K'), undefined);
  for (let next = pending.pop(), order = 0; next; next = pending.pop(), order++) {
    const { object, parent } = next;
    if (object === root || elements.has(object)) continue;
    const kids = isElement(source, object) ? source.list(object, 'K') : undefined;
    // The pages' own lists come first, because a reference to an annotation often names no page.
    const target = entryOf(object, 'Obj');
    const ownPage = (target && pageOfAnnotation(source, target)) ?? source.dict(object, 'Pg');
    const tag: Tag = {
      object,
      parent,
      order,
      size: kids?.length,
      page: ownPage ?? parent?.page,
      start: undefined,
    };
    if (kids) elements.set(object, tag);
    if (kids && kids.length > 0) {
      addKids(kids, tag);
    } else if (kids && !ownPage) {
      if (last && last.order > (parent?.order ?? -1)) addLeaf(last.page, tag);
      else if (tag.page) addLeaf(tag.page, tag);
      else waiting.push(tag);
    } else if (tag.page) {
      for (const leaf of [...waiting, tag]) addLeaf(tag.page, leaf);
      last = { page: tag.page, order };
      waiting = [];
    }
  }
  if (last) for (const leaf of waiting) addLeaf(last.page, leaf);
  return { elements, leaves, owners: readNumberTree(source, source.dict(root, 'ParentTree')) };
});

/** Where a structure element begins, or undefined if `object` is none or is on no page. */
export function startOfElement(source: Source, object: Value | undefined): Tag['start'] {
  // Asked first, so that a link to anything else does not make the whole tree load.
  return object && source.name(object, 'S') ? structureTreeOf(source).elements.get(object)?.start : undefined;
}

function isElement(source: Source, object: Value): boolean {
  return object instanceof Dict && !source.get(object, 'MCID') && !object.has('Obj');
}

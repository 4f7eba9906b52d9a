import { copyDict, newDict, setEntries, unlessEmpty } from '../objects.js';
import { newNameTree, newNumberTree } from '../read/key-trees.js';
import type { Source } from '../read/source.js';
import { Dict, List, Name, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { withdrawClaims } from './claims.js';
import { bottomUp, keptTree } from './kept-tree.js';
import { structureTreeOf, type Tag } from './structure-tree.js';

/**
 * Keeps the structure elements that have content on kept pages. Gives a function to call once the pages are
 * written, since the parent tree also has an entry for each tagged form or image that they reach.
 */
export function pruneStructure(selection: Selection, catalog: Dict): () => void {
  const { source, output, pages } = selection;
  const original = source.dict(source.catalog, 'StructTreeRoot');
  if (!original) return () => undefined;
  const { elements, leaves, owners } = structureTreeOf(source);
  output.tie(elements);
  // Marked content can have one owner only, so a repeat of a page is untagged.
  for (const { copy, isRepeat } of pages) if (isRepeat) setEntries(copy, { StructParents: undefined });
  if (pages.some((page) => page.isRepeat && leaves.has(page.original))) withdrawClaims(selection, catalog);

  const root = output.hold(output.replace(original, copyDict(original)));
  const tree = keptTree(leaves.keptBy(selection).filter((leaf) => !isDroppedAnnotation(selection, leaf)));
  const tags = bottomUp(tree).filter(isElementTag);
  const copies = tags.map(({ object }) => output.replace(object, copyDict(object)));
  const kidsOf = (tag: Tag | undefined): Value[] => tree.get(tag)!.map(({ object }) => object);
  const partial = new Set<Tag>();
  tags.forEach((tag, i) => {
    const kids = tree.get(tag)!;
    const related = source.list(tag.object, 'Ref').filter((element) => output.copyOf(element));
    const copy = setEntries(copies[i]!, {
      P: tag.parent?.object ?? root,
      K: unlessEmpty(kidsOf(tag)),
      Ref: unlessEmpty(related),
    });
    if (kids.length === tag.size && !kids.some((kid) => partial.has(kid))) return;
    partial.add(tag);
    // These stand for all of the element's content, some of which is gone.
    if (!selection.isComplete) setEntries(copy, { ActualText: undefined, Alt: undefined, E: undefined });
  });
  setEntries(catalog, { StructTreeRoot: root });

  return () => {
    const parentTree = new Map<number, Value>();
    for (const object of output.reached()) {
      const key = source.number(object, 'StructParents') ?? source.number(object, 'StructParent');
      const owner = key === undefined ? undefined : owners.get(key);
      if (key === undefined || !owner) continue;
      if (owner instanceof List || output.copyOf(owner)) parentTree.set(key, owner);
    }
    const identified = copies.flatMap((value) => {
      const key = source.string(value, 'ID');
      return key ? [{ key, value }] : [];
    });
    setEntries(root, {
      K: kidsOf(undefined),
      ParentTree: output.add(newNumberTree(parentTree)),
      IDTree: newNameTree(identified),
      ClassMap: usedClasses(source, source.dict(original, 'ClassMap'), copies),
    });
    output.write(root);
  };
}

function isElementTag(tag: Tag): tag is Tag & { object: Dict } {
  return tag.size !== undefined;
}

/** A link on a kept page is dropped with the page that it leads to. */
function isDroppedAnnotation({ source, output }: Selection, { object }: Tag): boolean {
  const target = source.get(object, 'Obj');
  return target instanceof Dict && !output.copyOf(target);
}

function usedClasses(source: Source, classes: Dict | undefined, elements: readonly Dict[]): Dict | undefined {
  if (!classes) return undefined;
  const used = newDict();
  for (const name of elements.flatMap((element) => source.list(element, 'C'))) {
    const attributes = name instanceof Name && classes.get(name.text);
    if (attributes) used.set(name.text, attributes);
  }
  return used;
}

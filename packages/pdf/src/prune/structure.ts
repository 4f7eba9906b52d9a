import { copyDict, copyOnly, newDict, setEntries, unlessEmpty } from '../objects.js';
import { newNameTree, newNumberTree } from '../read/key-trees.js';
import type { Source } from '../read/source.js';
import { Dict, List, Name, type Value } from '../values.js';
import type { Selection } from '../write/selection.js';
import { dropAssociatedFiles } from './attachments.js';
import { bottomUp, keptTree } from './kept-tree.js';
import { withdrawTagClaims } from './metadata.js';
import { structureTreeOf, type Tag } from './structure-tree.js';

/** What an excerpt keeps of the root, beside the trees that are built anew. */
const ROOT_KEYS = ['Type', 'ParentTreeNextKey', 'RoleMap', 'Namespaces', 'AF'];

/**
 * Keeps the structure elements that have content on kept pages. Gives a function to call once the pages are
 * written, since the parent tree also has an entry for each tagged form or image that they reach.
 */
export function pruneStructure(selection: Selection, catalog: Dict): () => void {
  const { source, output, pages, isComplete } = selection;
  const original = source.dict(source.catalog, 'StructTreeRoot');
  if (!original) return () => undefined;
  const { elements, leaves, owners } = structureTreeOf(source);
  output.tie(elements);
  // The parent tree may still lead to an element that the tree itself has lost.
  if (!isComplete) output.tie({ has: (dict) => dict.has('S') && dict.has('P') && dict.has('K') });
  // Marked content can have one owner only, so a repeat of a page is untagged.
  for (const { copy, isRepeat } of pages) if (isRepeat) setEntries(copy, { StructParents: undefined });
  if (pages.some((page) => page.isRepeat && leaves.has(page.original))) withdrawTagClaims(selection, catalog);

  const root = output.hold(
    output.replace(original, isComplete ? copyDict(original) : copyOnly(original, ROOT_KEYS)),
  );
  dropAssociatedFiles(selection, root);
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
    if (!isComplete) dropDescriptions(selection, copy);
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

/** These stand for all of an element's content, some of which is gone. */
function dropDescriptions(selection: Selection, copy: Dict): void {
  const { source } = selection;
  setEntries(copy, { ActualText: undefined, Alt: undefined, E: undefined, Phoneme: undefined });
  dropAssociatedFiles(selection, copy);
  const attributes = source.dicts(copy, 'A');
  const isData = (attribute: Dict): boolean => source.name(attribute, 'O') === 'UserProperties';
  if (!attributes.some((attribute) => isData(attribute) || attribute.has('Summary'))) return;
  const layout = attributes.filter((attribute) => !isData(attribute));
  setEntries(copy, {
    A: unlessEmpty(layout.map((attribute) => copyDict(attribute, { Summary: undefined }))),
  });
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

// The form's fields as a tree whose leaves are widgets.
import { pageOfAnnotation } from '../read/annotation-pages.js';
import { pageSetOf, pagesOf, templatesOf } from '../read/page-tree.js';
import { oncePerSource, type Source } from '../read/source.js';
import type { Dict, Value } from '../values.js';
import type { TreeNode } from './kept-tree.js';
import { isSigned } from './signatures.js';

export interface Field extends TreeNode<Field> {
  readonly dict: Dict;
  /** Its place among its parent's kids, or -1 if the parent does not list it. */
  readonly place: number;
}

export interface FieldTree {
  readonly fields: ReadonlyMap<Value, Field>;
  /** Leaves on no page, which hold values for scripts and belong to the whole document. */
  readonly hidden: readonly Field[];
  /** Widgets that name a page which does not list them. */
  readonly unlisted: readonly Field[];
  /** Each calculated field's place in the calculation order. */
  readonly calculationOrder: ReadonlyMap<Value, number>;
  readonly isSigned: boolean;
}

const listedTreeOf = oncePerSource((source) => buildTree(source, []));

const wholeTreeOf = oncePerSource((source) => {
  const sheets = [...pagesOf(source).map(({ dict }) => dict), ...templatesOf(source)];
  const annotations = sheets.flatMap((sheet) => source.dicts(sheet, 'Annots'));
  return buildTree(
    source,
    annotations.filter((annotation) => source.name(annotation, 'Subtype') === 'Widget'),
  );
});

/**
 * A tree that holds `widgets`. Only a look at every annotation finds the widgets that the form does not list. They
 * matter if one is among these, or if a field that seems to be on no page may be the parent of one.
 */
export function fieldTreeFor(source: Source, widgets: readonly Dict[]): FieldTree {
  const listed = listedTreeOf(source);
  const suffices =
    listed.hidden.length + listed.unlisted.length === 0 &&
    widgets.every((widget) => listed.fields.has(widget));
  return suffices ? listed : wholeTreeOf(source);
}

function buildTree(source: Source, widgets: readonly Dict[]): FieldTree {
  const form = source.dict(source.catalog, 'AcroForm');
  const fields = new Map<Value, Field>();
  const leaves: Field[] = [];

  const addSubtree = (top: Dict, above: Field | undefined): void => {
    const pending = [{ dict: top, parent: above, place: -1 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (fields.has(next.dict)) continue;
      const field = { ...next, order: fields.size };
      fields.set(field.dict, field);
      const kids = source.dicts(field.dict, 'Kids');
      if (kids.length === 0) leaves.push(field);
      for (let place = kids.length - 1; place >= 0; place--)
        pending.push({ dict: kids[place]!, parent: field, place });
    }
  };

  /** Forms often list a kid as a root, or leave a field out of their lists. Its `/Parent` still places it. */
  const addWithAncestors = (dict: Dict): void => {
    const chain = new Set<Dict>();
    let link: Dict | undefined = dict;
    for (; link && !fields.has(link) && !chain.has(link); link = source.dict(link, 'Parent')) {
      if (link !== dict && (pageSetOf(source).has(link) || source.name(link, 'Type') === 'Pages')) break;
      chain.add(link);
    }
    let parent = link && fields.get(link);
    for (const member of [...chain].reverse()) {
      addSubtree(member, parent);
      parent = fields.get(member);
    }
  };

  for (const field of [...source.dicts(form, 'Fields'), ...widgets]) addWithAncestors(field);
  const parents = new Set([...fields.values()].map(({ parent }) => parent));
  const unseen = leaves.filter((leaf) => !parents.has(leaf) && !pageOfAnnotation(source, leaf.dict));
  return {
    fields,
    hidden: unseen.filter(({ dict }) => !source.dict(dict, 'P')),
    unlisted: unseen.filter(({ dict }) => source.dict(dict, 'P')),
    calculationOrder: new Map(source.dicts(form, 'CO').map((dict, place) => [dict, place])),
    isSigned: [...fields.keys()].some((field) => isSigned(source, field)),
  };
}

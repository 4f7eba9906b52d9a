import { PdfError } from '../errors.js';
import { copyDict, copyOnly, newDict, setEntries, unlessEmpty } from '../objects.js';
import { pagesOf } from '../read/page-tree.js';
import type { Source } from '../read/source.js';
import { decodeText } from '../read/text.js';
import { type Dict, TRUE } from '../values.js';
import type { Selection } from '../write/selection.js';
import type { AnnotationCopies } from './annotations.js';
import { type Button, matchOptions } from './buttons.js';
import { type Field, fieldTreeFor } from './field-tree.js';
import { bottomUp, keptTree } from './kept-tree.js';
import { pruneDefaultResources } from './resources.js';
import { voidSignatures } from './signatures.js';

/** What belongs to the field where one dictionary is both a field and its widget. */
const FIELD_KEYS = 'FT T TU TM Ff V DV RV DS Opt TI I MaxLen Lock SV'.split(' ');
const SHARED_KEYS = ['DA', 'Q'];
const FIELD_EVENTS = ['K', 'F', 'V', 'C'];

/** What an excerpt keeps of the form itself, beside the lists of its fields. */
const FORM_KEYS = ['NeedAppearances', 'DR', 'DA', 'Q'];

export interface KeptForm {
  /** The copies that are not on a page as annotations. */
  readonly fields: readonly Dict[];
  /** The full names of all kept fields. */
  readonly names: ReadonlySet<string>;
}

/** A dynamic XFA form is laid out by the viewer. The file's own pages only ask the reader to wait. */
function isDynamicForm(source: Source): boolean {
  const xfa = source.get(source.dict(source.catalog, 'AcroForm'), 'XFA');
  return xfa !== undefined && source.get(source.catalog, 'NeedsRendering') === TRUE;
}

/** Throws unless a dynamic form is kept whole. */
export function checkDynamicForm({ source, pages }: Selection): void {
  if (!isDynamicForm(source)) return;
  if (pages.length === pagesOf(source).length && pages.every(({ index }, i) => index === i)) return;
  throw new PdfError(
    'dynamic-form',
    'the PDF is a dynamic XFA form, whose pages are made by the viewer, so it can only be kept whole and in order; ' +
      'print it to a new PDF from Adobe Reader, and select from that',
  );
}

/** Keeps the fields that have a widget on a kept page. A repeated widget becomes another kid of its field. */
export function pruneForm(selection: Selection, catalog: Dict, annotations: AnnotationCopies): KeptForm {
  const { source, output } = selection;
  const form = source.dict(source.catalog, 'AcroForm');
  const placed = [...annotations.values()].flatMap((copies) => [...copies]);
  const shown = placed
    .map(([original]) => original)
    .filter((dict) => source.name(dict, 'Subtype') === 'Widget');
  if (!form && shown.length === 0) return { fields: [], names: new Set() };
  const { fields, hidden, unlisted, calculationOrder, isSigned } = fieldTreeFor(source, shown);
  output.tie({ has: (dict) => fields.has(dict) || dict.has('FT') });
  const widgets = new Map<Field, Dict[]>();
  for (const [original, copy] of placed) {
    const field = fields.get(original);
    if (!field) continue;
    const copies = widgets.get(field);
    // Only the first copy of a widget can be the parent of other fields.
    if (copies) copies.push(setEntries(copy, { Kids: undefined }));
    else widgets.set(field, [copy]);
  }

  // A field on no page holds a value for scripts to use, or to be sent with the others.
  const usesHidden = hidden.length > 0 && (selection.mayRun('JavaScript') || selection.mayRun('SubmitForm'));
  const tree = keptTree([
    ...widgets.keys(),
    ...(usesHidden ? hidden : []),
    ...(selection.isComplete ? unlisted : []),
  ]);
  /** What stands for each field among its parent's kids. */
  const standIns = new Map<Field, Dict[]>();
  const unplaced: Dict[] = [];
  for (const field of bottomUp(tree)) {
    let copies = widgets.get(field);
    if (!copies) {
      copies = [output.replace(field.dict, copyDict(field.dict))];
      unplaced.push(copies[0]!);
    } else if (copies.length > 1 && (!field.parent || source.get(field.dict, 'T'))) {
      copies = [output.add(separateField(source, copies))];
      unplaced.push(copies[0]!);
    }
    const children = tree.get(field)!;
    if (children.length > 0 || source.get(field.dict, 'Kids'))
      adopt(source, copies[0]!, field, children, standIns);
    standIns.set(field, copies);
  }
  const roots = tree.get(undefined)!.flatMap((field) => standIns.get(field)!);
  for (const root of roots) setEntries(root, { Parent: undefined });
  const all = [...unplaced, ...placed.map(([, copy]) => copy)];
  if (isSigned) voidSignatures(selection, all);

  if (form) {
    const isDynamic = isDynamicForm(source);
    if (source.get(form, 'XFA') && !isDynamic) output.warnings.add('xfa-dropped');
    const calculated = [...standIns.keys()]
      .filter(({ dict }) => calculationOrder.has(dict))
      .sort((a, b) => calculationOrder.get(a.dict)! - calculationOrder.get(b.dict)!);
    const copy = copyDict(selection.isComplete ? form : copyOnly(form, FORM_KEYS), {
      Fields: roots,
      CO: unlessEmpty(calculated.map((field) => standIns.get(field)![0]!)),
      SigFlags: undefined,
    });
    all.unshift(copy);
    setEntries(catalog, { AcroForm: output.replace(form, copy) });
    if (!isDynamic) {
      // XFA holds the layout and the values of the whole form, and viewers would show it in place of the pages.
      setEntries(copy, { XFA: undefined });
      setEntries(catalog, { NeedsRendering: undefined });
    }
  }
  pruneDefaultResources(selection, all);
  return { fields: unplaced, names: fullNames(source, tree.keys()) };
}

function adopt(
  source: Source,
  copy: Dict,
  field: Field,
  children: readonly Field[],
  standIns: ReadonlyMap<Field, Dict[]>,
): void {
  const copiesOf = (from: number, to?: number): Button[] =>
    children.flatMap((child) =>
      standIns
        .get(child)!
        .slice(from, to)
        .map((kid) => ({ field: child, copy: kid })),
    );
  // Repeats go last. pdftk skips a repeated export value when it counts places.
  const kids = [...copiesOf(0, 1), ...copiesOf(1)];
  for (const kid of kids) {
    // A widget without a parent gets none. It would change what the widget inherits, and how viewers draw it.
    if (source.get(kid.field.dict, 'Parent') || source.get(kid.field.dict, 'T'))
      setEntries(kid.copy, { Parent: copy });
  }
  setEntries(copy, { Kids: unlessEmpty(kids.map((kid) => kid.copy)) });
  matchOptions(source, field, copy, kids);
}

/** Moves the field's entries out of its widgets into a new parent, so that they share one name and value. */
function separateField(source: Source, widgets: readonly Dict[]): Dict {
  const first = widgets[0]!;
  const events = source.dict(first, 'AA');
  const field = pick(source, first, [...FIELD_KEYS, ...SHARED_KEYS]);
  setEntries(field, { Kids: widgets, AA: events && pick(source, events, FIELD_EVENTS) });
  const option = source.list(first, 'Opt')[0];
  if (option && source.name(first, 'FT') === 'Btn') setEntries(field, { Opt: widgets.map(() => option) });
  for (const widget of widgets) {
    setEntries(omit(widget, FIELD_KEYS), {
      Parent: field,
      AA: events && omit(copyDict(events), FIELD_EVENTS),
    });
  }
  return field;
}

function pick(source: Source, dict: Dict, keys: readonly string[]): Dict {
  return newDict(Object.fromEntries(keys.map((key) => [key, source.get(dict, key)])));
}

function omit(copy: Dict, keys: readonly string[]): Dict {
  for (const key of keys) copy.delete(key);
  return copy;
}

/** `fields` has each parent before its children. */
function fullNames(source: Source, fields: Iterable<Field | undefined>): Set<string> {
  const names = new Map<Field | undefined, string>();
  for (const field of fields) {
    const above = names.get(field?.parent) ?? '';
    const own = source.string(field?.dict, 'T');
    names.set(field, own ? `${above}${above && '.'}${decodeText(own)}` : above);
  }
  return new Set(names.values());
}

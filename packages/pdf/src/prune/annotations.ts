import { tooLarge } from '../errors.js';
import { MAX_OUTPUT_ANNOTATIONS } from '../limits.js';
import { copyDict, setEntries, unlessEmpty } from '../objects.js';
import type { Source } from '../read/source.js';
import type { Dict } from '../values.js';
import type { Selection, Sheet } from '../write/selection.js';
import type { Triggers } from './actions.js';
import { isLeftLocked } from './attachments.js';

/** For each output page that has annotations, their copies by original. */
export type AnnotationCopies = ReadonlyMap<Sheet, ReadonlyMap<Dict, Dict>>;

/** Gives each output page annotations of its own, since an annotation may be on one page only. */
export function copyAnnotations(selection: Selection): AnnotationCopies {
  const { source, output } = selection;
  const pages = [...selection.pages, ...selection.templates].filter(({ original }) => original.has('Annots'));
  let count = 0;
  for (const { original } of pages) {
    count += source.list(original, 'Annots').length;
    if (count > MAX_OUTPUT_ANNOTATIONS)
      throw tooLarge('the output would have', MAX_OUTPUT_ANNOTATIONS, 'annotations');
  }
  const all = new Map<Sheet, Map<Dict, Dict>>();
  for (const page of pages) {
    const copies = new Map<Dict, Dict>();
    for (const original of source.dicts(page.original, 'Annots')) {
      if (copies.has(original)) continue;
      // A key into the structure tree may be used once.
      const isRepeat = output.copyOf(original) !== undefined;
      const copy = copyDict(
        original,
        isRepeat ? { P: page.copy, StructParent: undefined } : { P: page.copy },
      );
      copies.set(original, output.replace(original, copy));
    }
    all.set(page, copies);
  }
  return all;
}

/** Lists the copies on their pages, without dead links, locked attachments and popups of dropped annotations. */
export function attachAnnotations(selection: Selection, all: AnnotationCopies, triggers: Triggers): void {
  const { source, output } = selection;
  for (const [page, copies] of all) {
    const kept: Dict[] = [];
    for (const [original, copy] of copies) {
      triggers.prune(copy);
      if (
        isDeadLink(source, original, copy) ||
        isLockedComment(selection, original) ||
        isStrayPopup(selection, original)
      ) {
        output.withdraw(original);
        continue;
      }
      // A popup or a reply on a repeated page belongs to the note on that same repeat.
      for (const key of ['Popup', 'Parent', 'IRT']) {
        const relative = source.dict(copy, key);
        const sibling = relative && copies.get(relative);
        if (sibling) setEntries(copy, { [key]: sibling });
      }
      const repliedTo = source.dict(original, 'IRT');
      if (repliedTo && !output.copyOf(repliedTo)) setEntries(copy, { IRT: undefined, RT: undefined });
      kept.push(copy);
    }
    setEntries(page.copy, { Annots: unlessEmpty(kept) });
  }
}

function isDeadLink(source: Source, original: Dict, copy: Dict): boolean {
  const leadsSomewhere = (link: Dict): boolean => !!(source.get(link, 'Dest') ?? source.get(link, 'A'));
  return source.name(original, 'Subtype') === 'Link' && leadsSomewhere(original) && !leadsSomewhere(copy);
}

function isLockedComment(selection: Selection, original: Dict): boolean {
  return isLeftLocked(selection, selection.source.get(original, 'FS'));
}

function isStrayPopup(selection: Selection, original: Dict): boolean {
  const { source, output } = selection;
  const parent = source.name(original, 'Subtype') === 'Popup' ? source.dict(original, 'Parent') : undefined;
  return parent !== undefined && (!output.copyOf(parent) || isLockedComment(selection, parent));
}

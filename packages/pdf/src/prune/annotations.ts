import { type PDFDict, PDFName } from '@cantoo/pdf-lib';
import { tooLarge } from '../errors.js';
import { MAX_OUTPUT_ANNOTATIONS } from '../limits.js';
import { copyDict, setEntries, unlessEmpty } from '../objects.js';
import type { Source } from '../read/source.js';
import type { KeptPage, Selection } from '../write/selection.js';
import type { Triggers } from './actions.js';

const ANNOTS = PDFName.of('Annots');

/** For each output page that has annotations, their copies by original. */
export type AnnotationCopies = ReadonlyMap<KeptPage, ReadonlyMap<PDFDict, PDFDict>>;

/** Gives each output page annotations of its own, since an annotation may be on one page only. */
export function copyAnnotations(selection: Selection): AnnotationCopies {
  const { source, output } = selection;
  const pages = selection.pages.filter(({ original }) => original.has(ANNOTS));
  let count = 0;
  for (const { original } of pages) {
    count += source.list(original, 'Annots').length;
    if (count > MAX_OUTPUT_ANNOTATIONS)
      throw tooLarge('the output would have', MAX_OUTPUT_ANNOTATIONS, 'annotations');
  }
  const all = new Map<KeptPage, Map<PDFDict, PDFDict>>();
  for (const page of pages) {
    const copies = new Map<PDFDict, PDFDict>();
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

/** Lists the copies on their pages, without links that now lead nowhere and popups of dropped annotations. */
export function attachAnnotations(selection: Selection, all: AnnotationCopies, triggers: Triggers): void {
  const { source, output } = selection;
  for (const [page, copies] of all) {
    const kept: PDFDict[] = [];
    for (const [original, copy] of copies) {
      triggers.prune(copy);
      if (isDeadLink(source, original, copy) || isStrayPopup(selection, original)) {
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

function isDeadLink(source: Source, original: PDFDict, copy: PDFDict): boolean {
  const leadsSomewhere = (link: PDFDict): boolean => !!(source.get(link, 'Dest') ?? source.get(link, 'A'));
  return source.name(original, 'Subtype') === 'Link' && leadsSomewhere(original) && !leadsSomewhere(copy);
}

function isStrayPopup({ source, output }: Selection, original: PDFDict): boolean {
  const parent = source.name(original, 'Subtype') === 'Popup' ? source.dict(original, 'Parent') : undefined;
  return parent !== undefined && !output.copyOf(parent);
}

// What the rules build: pages as they were typed, before the document is known.

import { is } from '../language/roles.js';
import { pageRef, type PageRef, type Parity, type Span } from '../syntax/items.js';
import type { Token } from '../tokens/token.js';

export interface Filter {
  readonly parity: Parity | undefined;
  readonly step: PageRef | undefined;
}

/** An item without its place in the text. `Item` explains the fields that they share. */
export interface Range extends Filter {
  /** `7`, `3-7`, `last 3`, `odd`, or `the rest`. */
  readonly form: 'page' | 'range' | 'count' | 'whole' | 'rest';
  readonly from: PageRef;
  readonly to: PageRef;
  /** Between the ends, or beside the only one. */
  readonly mark: Token | undefined;
  readonly forwardOnly: boolean;
  readonly descends: boolean;
  readonly isCounted: boolean;
}

function make(form: Range['form'], from: PageRef, to: PageRef, mark?: Token): Range {
  // A range that runs up to the end of the document, or leaves an end out, cannot run backward.
  const forwardOnly =
    (to.kind === 'from-end' && from.kind !== 'from-end') || from.shift !== 0 || to.shift !== 0;
  return {
    form,
    from,
    to,
    mark,
    forwardOnly,
    parity: undefined,
    step: undefined,
    descends: false,
    isCounted: false,
  };
}

export function single(page: PageRef): Range {
  return make('page', page, page);
}

export function range(from: PageRef, to: PageRef, mark?: Token): Range {
  return make('range', from, to, mark);
}

/** From the first page, which the text leaves out before `start`. */
export function upTo(to: PageRef, { start }: Span, mark?: Token): Range {
  return range(pageRef('physical', 1, start, start), to, mark);
}

/** To the last page, which the text leaves out after `end`. */
export function onward(from: PageRef, { end }: Span, mark?: Token): Range {
  return range(from, pageRef('from-end', 1, end, end), mark);
}

export function whole({ start, end }: Span, form: 'whole' | 'rest' = 'whole'): Range {
  return make(form, pageRef('physical', 1, start, end), pageRef('from-end', 1, start, end));
}

/** The `size` pages at the end of the document that the word `edge` names. Without a size, one. */
export function count(edge: Token, size?: Token): Range {
  const isFirst = is(edge, 'first') || is(edge, 'firstFew');
  const kind = isFirst ? 'physical' : 'from-end';
  const near = pageRef(kind, 1, edge.start, edge.end);
  const far = size ? pageRef(kind, size.value, size.start, size.end, size.start) : near;
  return isFirst ? make('count', near, far) : make('count', far, near);
}

/** `first 3 odd pages`: a count in which only the pages of one parity count. */
export function countOf({ from, to }: Range, parity: Parity): Range {
  const twice = (page: PageRef): PageRef => ({ ...page, value: 2 * page.value });
  const ends = from.kind === 'physical' ? make('count', from, twice(to)) : make('count', twice(from), to);
  return { ...ends, parity, isCounted: true };
}

/** The same count at the other end of the document. */
export function mirrored(pages: Range): Range {
  const kind = pages.from.kind === 'physical' ? 'from-end' : 'physical';
  return { ...pages, from: { ...pages.to, kind }, to: { ...pages.from, kind } };
}

export function isFiltered({ parity, step }: Filter): boolean {
  return !!(parity ?? step);
}

/** False if the pages have a filter already. */
export function filtered(pages: Range, filter: Filter | undefined): Range | false {
  if (!filter || !isFiltered(filter)) return pages;
  return !isFiltered(pages) && { ...pages, parity: filter.parity, step: filter.step };
}

/** The page so many further on. */
export function shifted(page: PageRef, shift: number): PageRef {
  return { ...page, shift: page.shift + shift };
}

export function isLeftOut({ start, end }: PageRef): boolean {
  return start === end;
}

// What was typed, apart from what it means. The language and every dialect are read into these parts.

import type { Dialect } from './dialect.js';

/** UTF-16 offsets into the text as given. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One end of an item. */
export interface PageRef extends Span {
  /**
   * - `number`: bare digits, which `numbering: 'labels'` reads as a label
   * - `physical`: a position counted from the start
   * - `from-end`: a position counted from the end, where 1 is the last page
   * - `word` and `bracketed`: a label
   */
  readonly kind: 'number' | 'physical' | 'from-end' | 'word' | 'bracketed';
  /** May be far past any document, even Infinity. */
  readonly value: number;
  readonly label: string;
}

export type Parity = 'odd' | 'even';

/** Every item is a range. A single page has the same `from` and `to`. */
export interface Item extends Span {
  readonly kind: 'add' | 'remove';
  readonly from: PageRef;
  readonly to: PageRef;
  /** Where `from` lies after `to`, the range is empty instead of descending. */
  readonly forwardOnly: boolean;
  readonly parity: Parity | undefined;
  readonly step: PageRef | undefined;
}

/** A word that was read as a keyword. It matters only if the document has a label that is spelled the same. */
export interface Keyword extends Span {
  readonly kind: 'keyword';
}

export type Part = Item | Keyword;

/** Takes parts in text order as they are read, so that a long spec need not be held in memory. */
export interface PartSink {
  push(part: Part): unknown;
}

export function pageRef(
  kind: PageRef['kind'],
  value: number,
  start: number,
  end: number,
  label = '',
): PageRef {
  return { kind, value, label, start, end };
}

/** The one place that makes an Item, so that all have one shape. */
export function makeItem(
  kind: Item['kind'],
  start: number,
  end: number,
  from: PageRef,
  to: PageRef,
  forwardOnly = false,
  parity?: Parity,
  step?: PageRef,
): Item {
  return { kind, start, end, from, to, forwardOnly, parity, step };
}

/** Every page, or every odd or even one. */
export function wholeDocument(kind: Item['kind'], start: number, end: number, parity?: Parity): Item {
  return makeItem(
    kind,
    start,
    end,
    pageRef('physical', 1, start, end),
    pageRef('from-end', 1, start, end),
    true,
    parity,
  );
}

/** A spec whose syntax is right, from `parseSpec`. It is opaque: give it to `resolveSpec`, once for each document. */
export interface Spec {
  readonly [Symbol.toStringTag]: 'Spec';
}

export class ParsedSpec implements Spec {
  readonly [Symbol.toStringTag] = 'Spec';

  constructor(
    readonly text: string,
    readonly dialect: Dialect | undefined,
    /** Sends the parts to a sink, in text order. */
    readonly replay: (sink: PartSink) => void,
  ) {}
}

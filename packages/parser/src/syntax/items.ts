// What was typed, apart from what it means. The language and every dialect are read into these parts.

/** UTF-16 offsets into the text as given. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One end of an item. Its span is empty where the text leaves that end out, as `8-` does. */
export interface PageRef extends Span {
  /**
   * - `number`: a bare number, to which `numbering` and `offset` apply
   * - `physical`: a position counted from the start
   * - `from-end`: a position counted from the end, where 1 is the last page
   * - `middle`: the last page of the first half
   * - `label`: a word or a bracket
   */
  readonly kind: 'number' | 'physical' | 'from-end' | 'middle' | 'label';
  /** May be far past any document, even Infinity. */
  readonly value: number;
  /** Where the numeral starts, so that a repair can replace it: after the `r` of `r12`. -1 for `last` and the like. */
  readonly numeral: number;
  /** Of a `label`, and of a `number` where numbers are labels. */
  readonly label: string;
  /** How many pages further on the item starts or ends: 1 in `after 5`. */
  readonly shift: number;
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
  /** `1-6 reversed`: the same pages, from the highest down. */
  readonly descends?: boolean;
  /** `first 3 odd pages`: an end of the other parity is not asked for, and need not exist. */
  readonly isCounted?: boolean;
  /**
   * How it came to add or remove, where the text does not say so outright.
   * - `implied`: the `all` before a spec that starts by removing
   * - `inherited`: the 4 of `except 2, 4`
   * - `dash`: `-3`, which adds although it has a minus sign
   */
  readonly origin?: 'implied' | 'inherited' | 'dash' | undefined;
}

/** Takes items in text order as they are read, so that a long spec need not be held in memory. */
export interface ItemSink {
  push(item: Item): unknown;
}

export function spanOf(start: number, end: number): Span {
  return { start, end };
}

export function pageRef(
  kind: PageRef['kind'],
  value: number,
  start: number,
  end: number,
  numeral = -1,
  label = '',
): PageRef {
  return { kind, value, numeral, label, shift: 0, start, end };
}

export function makeItem(
  kind: Item['kind'],
  start: number,
  end: number,
  from: PageRef,
  to: PageRef,
  forwardOnly = false,
  parity?: Parity,
): Item {
  return { kind, start, end, from, to, forwardOnly, parity, step: undefined };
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

import { pageRef, type Item, type PageRef, type Parity } from '../parts.js';
import type { Token } from './token.js';

/** What joins a phrase to the one before it: `none` if that is missing, failed, or lies before a word that removes. */
export type Joint = 'none' | 'space' | 'comma' | 'line' | 'and' | 'then';

const NOWHERE = /* @__PURE__ */ pageRef('label', 0, 0, 0);

/** An item, and how it was typed. The grammar fills it in, and the doubts go by what the resolver has no use for. */
export class Phrase implements Item {
  kind: Item['kind'];
  start: number;
  end = 0;
  from: PageRef = NOWHERE;
  to: PageRef = NOWHERE;
  forwardOnly = false;
  parity: Parity | undefined = undefined;
  step: PageRef | undefined = undefined;
  descends = false;
  isCounted = false;
  origin: Item['origin'] = undefined;

  /** `7`, `3-7`, `last 3` or `odd`. */
  form: 'page' | 'range' | 'count' | 'whole' = 'page';
  readonly joint: Joint;
  readonly head: Token;
  /** Between the ends of a range, or beside its only one. */
  mark: Token | undefined = undefined;
  /** The word for "page" before the phrase, and the last one within or after it. */
  readonly lead: Token | undefined;
  tail: Token | undefined = undefined;
  /** Whether the spec opens with "not" and this phrase. */
  isDenied = false;
  /** Whether it has words from outside the notation of a print dialog. */
  isProse = false;
  /** How far its first page lies from a single page before it: 2 at the `5` of `1, 3, 5`. 0 if there is none. */
  stride = 0;

  constructor(kind: Item['kind'], joint: Joint, lead: Token | undefined, head: Token) {
    this.kind = kind;
    this.joint = joint;
    this.lead = lead;
    this.head = head;
    this.start = head.start;
  }

  /** Makes it every page. */
  spanAll(start: number, end: number): this {
    this.form = 'whole';
    this.from = pageRef('physical', 1, start, end);
    this.to = pageRef('from-end', 1, start, end);
    this.forwardOnly = true;
    return this;
  }
}

/** A page that is given as a number and nothing else. */
export function isLoneNumber(phrase: Phrase | undefined): phrase is Phrase {
  return phrase?.form === 'page' && phrase.from.kind === 'number';
}

/** The step of the sequence that leads up to `phrase`: 0 if none does, and NaN if its steps differ. */
export function stepBefore({ stride }: Phrase, previous: Phrase | undefined): number {
  return stride && previous?.stride && previous.stride !== stride ? NaN : stride;
}

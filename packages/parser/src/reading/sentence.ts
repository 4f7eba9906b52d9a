// Which items remove. A removal reaches over any number of parts, so this is a state machine and not a rule.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { is } from '../language/roles.js';
import type { Item, Span } from '../syntax/items.js';
import type { ItemPart, Part } from '../rules/parts.js';
import { whole, type Range } from '../rules/range.js';
import { GAPS, isPageWord, type Token } from '../tokens/token.js';
import { MAX_CLAUSE_LENGTH, removedFrom } from './clause.js';
import type { Joint, TypedItem } from './typed-item.js';

/** The stronger of two joints that follow each other holds. */
const JOINTS: readonly Joint[] = ['none', 'space', 'comma', 'line', 'and', 'stop', 'then'];

/** Whether a number and its page word may go on from the item before: `1, 3, 5 pages`, but not `1-3 and two pages`. */
function continuesList([number, word]: readonly Token[], { from, to, part }: TypedItem): boolean {
  const last = part.at.tokens.at(-1)!;
  if (from.kind !== 'number') return false;
  // `2-5页、10页` repeats the word.
  if (isPageWord(last)) return is(last, 'prose') && GAPS.tight(last);
  if (GAPS.tight(word!)) return true;
  return is(number, 'spelled') ? is(last, 'spelled') : to.kind === 'number' || !is(last, 'prose');
}

/** `5 pages` is a count, unless it ends a list. */
function isBareCount({ range, before, at }: ItemPart, previous: TypedItem | undefined): boolean {
  const [number, word] = at.tokens;
  if (range.form !== 'page' || !is(number, 'number') || !isPageWord(word) || before.tokens.some(isPageWord))
    return false;
  // `3ページ` is a page, but `one page` is not.
  const counts =
    is(word, 'pages') ||
    !is(word, 'prose') ||
    (is(number, 'spelled') && number!.value === 1 && word!.gap > 0);
  return counts && !(previous && continuesList(at.tokens, previous));
}

/** Whether an item may only say again what a leading removal has said: `skip 3, print the rest`. */
function isTheRest(
  {
    range,
    at: {
      tokens: [head],
    },
  }: ItemPart,
  joint: Joint,
): boolean {
  const isAll = range.form === 'whole' && !range.parity && !range.step && !range.descends && is(head, 'all');
  const isWorded = is(head, 'prose') || GAPS.worded(head!);
  return (range.form === 'rest' || (isAll && isWorded)) && (joint !== 'and' || GAPS.asked(head!));
}

/**
 * Whether some of an item may be about the pages that are wanted, so that it cannot simply be removed: the `reversed` of
 * `skip 3 reversed`, or the filter of `skip 1-4 only odd`. And `skip every other page` may start at page 1 or at page 2.
 */
function isUnsureRemoval({ range, at: { tokens } }: ItemPart): boolean {
  const hasVerb = tokens.some((token, index) => index > 0 && GAPS.asked(token));
  return range.descends || hasVerb || (range.form === 'whole' && is(tokens[0], 'everyOther'));
}

/** A reversal might be meant for its neighbours too. */
function isUnsureReversal(
  { range, at }: ItemPart,
  previous: TypedItem | undefined,
  joint: Joint,
  hasPages: boolean,
): boolean {
  if (joint === 'then' || joint === 'stop') return range.descends && hasPages && at.tokens.length === 1;
  return (range.descends && hasPages) || !!previous?.descends;
}

/** What the next item does, unless it has a `!`. */
type Mode =
  | { readonly name: 'adding' }
  /** After a word that removes: `opened` until its first item, and `removing` from then on. */
  | { readonly name: 'opened' | 'removing'; readonly word: 'except' | 'not' | 'but'; readonly span: Span };

/** How far the text has come. */
type Progress =
  | { readonly name: 'blank' }
  /** Nothing has been sent on. The first item, or the word that makes it remove, is at `start`. */
  | { readonly name: 'begun'; readonly start: number }
  /** What has been sent on. */
  | { readonly name: 'onlyRemovals' | 'pages' };

const ADDING: Mode = { name: 'adding' };

export class Sentence {
  readonly #send: (item: TypedItem) => void;
  #mode: Mode = ADDING;
  #progress: Progress = { name: 'blank' };
  /** The latest items that add. A word such as `以外` may yet make them remove. */
  #clause: TypedItem[] = [];
  /** The item before the next one, and what stands between the two. */
  #previous: TypedItem | undefined;
  #joint: Joint = 'none';
  #hasBang = false;

  /** `send` takes each item once it is certain whether that adds or removes. */
  constructor(send: (item: TypedItem) => void) {
    this.#send = send;
  }

  get isEmpty(): boolean {
    return this.#progress.name === 'blank';
  }

  /** Whether the next item of a list removes, even without a `!`. */
  get isRemoving(): boolean {
    return this.#mode.name !== 'adding';
  }

  /** A word that removes and has no item yet. */
  get unfinished(): Span | undefined {
    return this.#mode.name === 'opened' ? this.#mode.span : undefined;
  }

  /** Takes a part that starts at the token `first`. Gives the reason if it has no sure meaning where it stands. */
  take(part: Part, first: Token, span: Span, readings: TypedItem['readings']): UnexpectedReason | undefined {
    const isNewRequest = GAPS.closed(first) || (GAPS.asked(first) && this.#joint !== 'space');
    if (this.#mode.name === 'removing' && (isNewRequest || this.#joint === 'then' || this.#joint === 'stop'))
      this.#mode = ADDING;
    if (typeof part === 'object') return this.#takeItem(part, span, readings);
    if (part === 'except' || part === 'not' || part === 'but') return this.#openRemoval(part, first, span);
    if (part === 'exceptThis') return this.#closeRemoval(span);
    if (part === 'bang') {
      this.#begin(span);
      this.#hasBang = true;
    } else if (part !== 'nothing' && this.#previous && JOINTS.indexOf(part) > JOINTS.indexOf(this.#joint)) {
      this.#joint = part;
    }
    return undefined;
  }

  /** Notes an item that could not be read. */
  skip(): void {
    this.flush();
    if (this.#progress.name !== 'onlyRemovals') this.#progress = { name: 'pages' };
    this.#endItem(undefined);
  }

  flush(): void {
    for (const item of this.#clause.splice(0)) this.#settle(item);
  }

  #begin({ start }: Span): void {
    if (this.#progress.name === 'blank') this.#progress = { name: 'begun', start };
  }

  #follow(item: TypedItem | undefined): void {
    this.#previous = item;
    this.#joint = item ? 'space' : 'none';
  }

  /** After an item, read or not. */
  #endItem(item: TypedItem | undefined): void {
    if (this.#mode.name === 'opened') this.#mode = { ...this.#mode, name: 'removing' };
    this.#hasBang = false;
    this.#follow(item);
  }

  #takeItem(part: ItemPart, span: Span, readings: TypedItem['readings']): UnexpectedReason | undefined {
    const { range, at } = part;
    const [joint, previous, mode] = [this.#joint, this.#previous, this.#mode];
    const removedBy = this.#hasBang ? 'bang' : mode.name === 'adding' ? undefined : mode.word;
    const hasPages = this.#progress.name === 'pages' || this.#clause.length > 0;
    const mayBeRest =
      this.#progress.name === 'onlyRemovals' && !hasPages && removedBy !== 'bang' && mode.name !== 'opened';
    if (mayBeRest && isTheRest(part, joint)) {
      this.#mode = ADDING;
      return undefined;
    }
    if (range.form === 'rest') return 'unreadable';
    if (isBareCount(part, previous)) return 'count';
    if (removedBy ? isUnsureRemoval(part) : isUnsureReversal(part, previous, joint, hasPages))
      return 'two-meanings';

    const isDash = !removedBy && is(at.tokens[0], 'dash') && !at.tokens[0]!.isListed;
    const origin = isDash
      ? 'dash'
      : mode.name === 'removing' && removedBy !== 'bang'
        ? 'inherited'
        : undefined;
    const item = typedItem(range, removedBy ? 'remove' : 'add', at, origin, {
      part,
      joint,
      readings,
      removedBy,
    });
    this.#begin(span);
    this.#endItem(item);

    this.#clause.push(item);
    if (removedBy) this.flush();
    else if (this.#clause.length > 2 * MAX_CLAUSE_LENGTH)
      for (const early of this.#clause.splice(0, MAX_CLAUSE_LENGTH)) this.#settle(early);
    return undefined;
  }

  #openRemoval(word: 'except' | 'not' | 'but', first: Token, span: Span): UnexpectedReason | undefined {
    const earlier = this.#mode.name;
    this.flush();
    this.#begin(span);
    this.#mode = { name: 'opened', word, span };
    this.#follow(undefined);
    if (earlier === 'opened') return 'unfinished';
    // `not 2 but 7` and `all except 2-5 but not 3` take a removal back.
    return earlier === 'removing' && is(first, 'filler') ? 'two-meanings' : undefined;
  }

  /** At a word that follows what it removes. */
  #closeRemoval({ end }: Span): UnexpectedReason | undefined {
    if (this.#mode.name !== 'removing') {
      if (this.#clause.length === 0) return 'unreadable';
      const from = removedFrom(this.#clause);
      if (from === undefined || this.#clause.slice(from).some(({ part }) => isUnsureRemoval(part)))
        return 'two-meanings';
      this.#clause = this.#clause.map((item, index, { length }) =>
        index < from
          ? item
          : {
              ...item,
              kind: 'remove',
              removedBy: 'exceptThis',
              origin: undefined,
              end: index === length - 1 ? end : item.end,
            },
      );
    }
    this.flush();
    this.#mode = ADDING;
    this.#follow(undefined);
    return undefined;
  }

  #settle(item: TypedItem): void {
    // A spec that starts by removing starts from all pages.
    const progress = this.#progress;
    if (progress.name === 'begun' && item.kind === 'remove') {
      const span = { start: progress.start, end: item.end };
      this.#send(
        typedItem(whole(span), 'add', span, 'implied', {
          ...item,
          joint: 'none',
          readings: [],
          removedBy: undefined,
        }),
      );
    }
    if (progress.name !== 'pages') this.#progress = { name: item.kind === 'add' ? 'pages' : 'onlyRemovals' };
    this.#send(item);
  }
}

function typedItem(
  { form, from, to, mark, forwardOnly, parity, step, descends, isCounted }: Range,
  kind: Item['kind'],
  { start, end }: Span,
  origin: Item['origin'],
  { part, joint, readings, removedBy }: Pick<TypedItem, 'part' | 'joint' | 'readings' | 'removedBy'>,
): TypedItem {
  return {
    kind,
    start,
    end,
    form,
    from,
    to,
    mark,
    forwardOnly,
    parity,
    step,
    descends,
    isCounted,
    origin,
    part,
    joint,
    readings,
    removedBy,
  };
}

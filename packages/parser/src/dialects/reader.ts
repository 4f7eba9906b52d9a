// What reading has in common in every dialect: cutting the text into items, and reporting those that fail.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding } from '../diagnostics/report.js';
import type { Dialect } from '../settings/dialect.js';
import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { outOfOrder } from '../resolve/sequence.js';
import type { Item } from '../syntax/items.js';
import { Cursor, isBlank } from './cursor.js';

export interface Grammar {
  readonly name: string;
  /** Shown when text fails. */
  readonly example: string;
  /** The tool's word for the last page. */
  readonly last?: string;
  readonly separator: ',' | ' ';
  readonly allowsSpace?: boolean;
  readonly skipsEmptyItems?: boolean;
  readonly rejectsReversed?: boolean;
  /** What one item stands for. It fails by giving nothing or a reason, or by leaving text unread. */
  readonly item: (cursor: Cursor) => Iterable<Item> | UnexpectedReason | undefined;
}

export function readItems(grammar: Grammar, ...[text, sink, report]: Parameters<Dialect['read']>): void {
  if (!/[^\s,]/.test(text)) {
    report.add({ code: 'empty-spec', params: {}, start: 0, end: text.length });
    return;
  }
  for (const cursor of split(text, grammar)) {
    const items = grammar.item(cursor);
    if (typeof items === 'object' && cursor.isDone) {
      for (const item of items) {
        const reversed = grammar.rejectsReversed && reversedError(item);
        if (reversed) report.add(reversed);
        else sink.push(item);
      }
    } else {
      report.add(misspelling(cursor, grammar, typeof items === 'string' ? items : 'unreadable'));
    }
    if (report.isFull) return;
  }
}

function* split(text: string, { separator, allowsSpace, skipsEmptyItems }: Grammar): Generator<Cursor> {
  const separates = (at: number): boolean => (separator === ' ' ? isBlank(text, at) : text[at] === separator);
  for (let from = 0, to = 0, index = 0; from <= text.length; from = ++to) {
    while (to < text.length && !separates(to)) to++;
    let [start, end] = [from, to];
    while (allowsSpace && start < end && isBlank(text, start)) start++;
    while (allowsSpace && start < end && isBlank(text, end - 1)) end--;
    if (start < end || !skipsEmptyItems) yield new Cursor(text, start, end, index++);
  }
}

function reversedError({ from, to, start, end }: Item): Finding | undefined {
  if (to.kind === 'from-end' || to.value === 0 || from.value <= to.value) return undefined;
  const repair = { start, end, candidates: () => [`${to.value}-${from.value}`] };
  return { ...outOfOrder(to.value, from.value, start, end), repair };
}

function misspelling({ text, start, end }: Cursor, grammar: Grammar, reason: UnexpectedReason): Finding {
  const typed = text.slice(start, end);
  if (typed === '') {
    // An empty item is shown by the comma that makes it.
    start = text.slice(0, start).includes(',') ? text.lastIndexOf(',', start - 1) : text.indexOf(',');
    end = start + 1;
  }
  return {
    code: 'unexpected-text',
    params: { text: excerpt(text, start, end), reason, dialect: grammar.name, example: grammar.example },
    start,
    end,
    repair:
      typed === '' || typed.length > MAX_REPAIRED_LENGTH
        ? undefined
        : { start, end, candidates: () => respell(typed, grammar) },
  };
}

/** The item in this tool's spelling, supposing it was written for a person or for another tool. */
function respell(typed: string, { separator, last }: Grammar): string[] {
  let item = typed
    .normalize('NFKC')
    .replace(/\s*\p{Dash}\s*/gu, '-')
    .split(/[\s,;]+/)
    .filter(Boolean)
    .join(separator);
  // `last-1` might be a range or a subtraction, and `-3` differs from tool to tool, so neither is touched.
  if (last) item = item.replace(/\b(last|end|z|n|l)$/i, last).replace(/(?<=\d)-$/, `-${last}`);
  else item = item.replace(/(?<=\d-)(last|end|z|n|l)$/i, '');
  return item === typed || item === '' ? [] : [item];
}

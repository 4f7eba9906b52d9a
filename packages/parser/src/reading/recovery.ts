// After a mistake: where the bad item ends, and the error for it.

import type { UnexpectedReason } from '../diagnostics/diagnostic.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { Finding, Repair, Report } from '../diagnostics/report.js';
import { bracket, listPages } from '../settings/labels.js';
import { lexiconOf } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import type { Link } from '../matcher/chart.js';
import type { Settings } from '../settings/options.js';
import type { Span } from '../syntax/items.js';
import { grammar } from '../rules/grammar.js';
import { MISTAKES, type Mistake } from '../rules/mistakes.js';
import type { Range } from '../rules/range.js';
import { typed, type Context, type Stretch } from '../rules/rule.js';
import type { Token } from '../tokens/token.js';
import { bracketed, intendedWord } from './respell.js';

/** A longer item is cut into several, so that a text of nothing but mistakes soon has all the errors that it can get. */
const MAX_ITEM_TOKENS = 50;

export function unexpected(report: Report, span: Span, reason: UnexpectedReason, repair?: Repair): Finding {
  const { start, end } = span;
  return { code: 'unexpected-text', params: { text: report.quote(span), reason }, start, end, repair };
}

/** The first link from `link` on that a bad item cannot reach. */
export function endOfItem(link: Link<Token>): Link<Token> {
  const ends = (token: Token): boolean =>
    (['comma', 'line', 'and', 'then', 'eof'] as const).some((role) => is(token, role)) ||
    (token.gap > 0 && (is(token, 'except') || is(token, 'not')));
  for (let left = MAX_ITEM_TOKENS; left > 0 && !ends(link.token); left--) link = link.next;
  return link;
}

/** Of the rows that match at any token of an item, the earliest in the table. */
export function findMistake(first: Link<Token>, end: Link<Token>): Mistake {
  const matches = [];
  for (let link = first; link !== end; link = link.next) matches.push(...grammar().Mistake.all(link));
  const rank = ({ rule }: { rule: object }): number => MISTAKES.findIndex((row) => row === rule);
  return matches.sort((a, b) => rank(a) - rank(b))[0]!.value;
}

/** `#2-#4` for `2-4`, or `[2]-[4]` where numbers are labels. */
function spelledAsRange({ from, to }: Range, { numbersAreLabels, offset }: Settings): string | undefined {
  const ends = [from, to].map(({ kind, value, label }) =>
    kind === 'label' || (kind === 'number' && numbersAreLabels)
      ? bracket(label)
      : kind === 'number' && `#${value + offset}`,
  );
  return ends.includes(false) ? undefined : ends.join('-');
}

export function errorFor(mistake: Mistake, item: Stretch, context: Context, report: Report): Finding {
  const { labels, locale } = context.settings;
  const { reason, at = item, replaces = item, respell } = mistake;
  const { start, end } = at;
  const label = excerpt(context.text, start, end);
  const repairOf = (span: Span, candidates: (old: string) => (string | undefined)[]): Repair | undefined =>
    report.respell(
      span,
      (old) => candidates(old).filter((fix) => fix !== undefined && fix !== old) as string[],
    );

  if (reason === 'label-or-range') {
    const pages = listPages(labels!.find(typed(context, at)));
    const repair = repairOf(at, (old) => [bracket(labels!.spelling(old)!)]);
    const keep = mistake.range && spelledAsRange(mistake.range, context.settings);
    return {
      code: 'ambiguous-label',
      params: { label, reason: 'range', pages, ...(keep && { keep }) },
      start,
      end,
      repair,
    };
  }
  const repair =
    (respell && repairOf(replaces, respell)) ?? (labels && repairOf(item, (old) => bracketed(old, labels)));
  if (reason !== 'word') return unexpected(report, at, reason, repair);

  const unknown = item.tokens.filter((token) => is(token, 'word'));
  const isOnlySlip = unknown.length === 1 && unknown[0]!.start === start;
  const slip = (word: string): (string | undefined)[] => {
    const near = labels?.nearest(word);
    return [
      intendedWord(word, lexiconOf(locale.words), start > item.start ? 'and' : 'page'),
      near && bracket(near),
    ];
  };
  const fix = repair ?? (isOnlySlip ? repairOf(at, slip) : undefined);
  // The `oder` of `3 oder 5` does not stand where a page would.
  const index = item.tokens.findIndex((token) => token.start === start);
  const isPage =
    is(item.tokens[index], 'word') &&
    !['number', 'label'].some((role) => item.tokens[index - 1]?.kind.roles[0] === role);
  const marks = item.tokens.filter(
    (token) => is(token, 'dash') || is(token, 'to') || is(token, 'upTo'),
  ).length;
  return labels && (isPage || is(item.tokens[index], 'part')) && marks < 2
    ? { code: 'unknown-label', params: { label, reason: 'not-found' }, start, end, repair: fix }
    : unexpected(report, at, 'unreadable', fix);
}

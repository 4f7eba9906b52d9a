// Doubts about words: a phrase of ordinary language that the notation cuts into items.

import type { Pieces } from '../diagnostics/report.js';
import { spanOf } from '../parts.js';
import { isLoneNumber, type Phrase } from '../syntax/phrase.js';
import { isParity, SPACE } from '../syntax/token.js';
import type { Doubt, Rule } from './rule.js';

/** `first` or `last`, with no count and no range. */
function isLoneEdge({ form, head }: Phrase): boolean {
  return form === 'page' && (head.kind === 'first' || head.kind === 'last');
}

/** `first 3 odd` filters three pages, but may be meant to count odd ones. */
const filteredCount: Rule = (phrase) => {
  const { form, from, to, head, tail, parity } = phrase;
  if (form !== 'count' || !parity || phrase.isCounted || tail) return false;
  const range = head.kind === 'first' ? `#1-#${to.value}` : `r${from.value}-r1`;
  return ['looks-like-phrase', phrase, [`${range} ${parity}`], [phrase, ' pages']];
};

/** `last pages`, but not `first and last pages` */
const missingCount: Rule = (phrase, previous) => {
  const { head, tail } = phrase;
  const isPlural = tail?.kind === 'pages' && tail.end - tail.start > 4;
  const isShared = !!previous && !previous.tail && (previous.form === 'page' || previous.form === 'count');
  return isLoneEdge(phrase) && isPlural && !isShared && ['looks-like-phrase', phrase, [head]];
};

/** `R795-R804`, as journals number their pages. With labels, the lexer knows. */
const journalPages: Rule = (phrase, _, { text, report, settings }) => {
  const { from, to, head } = phrase;
  if (head.kind !== 'r' || text[head.start] !== 'R' || settings.labels) return false;
  const runsDown = to.kind === 'from-end' && to.value > from.value;
  return (from.value > 9 || runsDown) && ['looks-like-label', phrase, [report.quote(phrase).toLowerCase()]];
};

export const WORDING_RULES = [filteredCount, missingCount, journalPages];

function onePhrase(previous: Phrase, phrase: Phrase, fix: Pieces | false, keep?: Pieces): Doubt {
  return ['looks-like-phrase', spanOf(previous.start, phrase.end), keep ?? [previous, ', ', phrase], fix];
}

/** `10-`, a line break, `13`, and `1-,3`: the second only names a page again. */
const cutAfterMark: Rule<Phrase> = (phrase, previous) => {
  const { from, form, joint } = phrase;
  const isOpen = previous.form === 'range' && previous.to.start === previous.to.end;
  if (!isOpen || form !== 'page' || previous.parity || previous.step) return false;
  const repeats =
    from.kind === 'number'
      ? previous.from.kind === 'number' && from.value > previous.from.value
      : joint === 'line';
  const fix = /^(dash|toOrOn)$/.test(previous.mark?.kind ?? '') && [previous.from, '-', phrase];
  return repeats && ['looks-cut', spanOf(previous.start, phrase.end), [previous.from, '-r1, ', phrase], fix];
};

/** `page 4 and up to page 10` names page 4 again. */
const cutBeforeMark: Rule<Phrase> = ({ from, to, head, end }, previous) => {
  const isOpen = from.start === from.end && head.kind !== 'dash' && !to.shift;
  const repeats = isOpen && isLoneNumber(previous) && previous.from.value < to.value;
  return repeats && ['looks-cut', spanOf(previous.start, end), [previous, ', 1-', to], [previous, '-', to]];
};

/** `1-9, odd` and `odd, 1-9`. `all odd` is plainly about the whole document. */
const looseFilter: Rule<Phrase> = (phrase, previous) => {
  const [filter, range] = phrase.form === 'whole' ? [phrase, previous] : [previous, phrase];
  const words = filter.parity ?? (filter.step && `step ${filter.step.value}`);
  if (!words || filter.form !== 'whole' || filter.head.kind === 'all') return false;
  if (
    phrase.joint === 'and' ||
    phrase.kind === 'remove' ||
    range.form === 'page' ||
    range.parity ||
    range.step
  )
    return false;
  const keep = filter === phrase ? [range, `, all ${words}`] : [`all ${words}, `, range];
  // In `1-4 and 9-12, odd` it may be meant for both.
  const isAlone = filter === previous || (range.lead ?? range.head).previousEnd === 0;
  return onePhrase(previous, phrase, isAlone && [range, ' ', filter], keep);
};

/** `odd pages 1-9, 15-19` */
const sharedParity: Rule<Phrase> = (phrase, previous) => {
  const { head, form, from, to, parity } = previous;
  if (!isParity(head.kind) || form !== 'range' || phrase.form !== 'range' || phrase.parity) return false;
  return onePhrase(
    previous,
    phrase,
    [previous, ', ', phrase, ` ${parity!}`],
    [from, '-', to, ` ${parity!}, `, phrase],
  );
};

/** `first and last 3 pages` */
const sharedCount: Rule<Phrase> = (phrase, previous) => {
  const { form, head, joint, end } = phrase;
  if (form !== 'count' || head.kind === 'number' || joint === 'comma' || joint === 'line') return false;
  const fits = isLoneEdge(previous) && !previous.tail && head.kind !== previous.head.kind;
  return fits && onePhrase(previous, phrase, [previous, spanOf(head.end, end), ', ', phrase]);
};

/** Two items with only a space between them, which English would say in one breath. */
const oneBreath: Rule<Phrase> = (phrase, previous, { settings }) => {
  const { form, head, from, parity } = phrase;
  if (phrase.joint !== 'space') return false;
  const isNumber = from.kind === 'number';
  // `last odd`
  if (isLoneEdge(previous) && form === 'whole' && parity)
    return onePhrase(previous, phrase, !previous.tail && !phrase.tail && [previous, ' ', phrase, ' page']);
  // `first page 5`, where "first" is about the order
  if (isLoneEdge(previous) && previous.tail && isNumber) return onePhrase(previous, phrase, false);
  // `2 last`, but not `1 2 last`
  if (isLoneNumber(previous) && previous.joint !== 'space' && previous.from.value > 1 && isLoneEdge(phrase))
    return onePhrase(previous, phrase, !previous.lead && [head, ' ', previous]);
  // `5-9 first` and `last page first`
  if (
    isLoneEdge(phrase) &&
    head.kind === 'first' &&
    !phrase.tail &&
    (previous.form !== 'page' || previous.tail)
  )
    return onePhrase(previous, phrase, false);
  // `all 1-3` and `all 10`
  if (previous.head.kind === 'all' && previous.form === 'whole' && !previous.step && isNumber)
    return onePhrase(
      previous,
      phrase,
      form === 'page' ? from.value === settings.pageCount && [previous] : [phrase],
    );
  // `1-9 all odd`
  return (
    head.kind === 'all' &&
    previous.form === 'range' &&
    onePhrase(previous, phrase, [previous, parity ? ` ${parity}` : ''])
  );
};

/** `not page 5, page 6` may be a correction. With "and", or with more pages, it is a list. */
const corrected: Rule<Phrase> = (phrase, previous, tokens) => {
  const isPair =
    phrase.origin === 'inherited' && phrase.joint === 'comma' && previous.isDenied && tokens.is('eof');
  const isRestated = !!phrase.lead || phrase.head.gap > SPACE;
  const span = spanOf((phrase.lead ?? phrase.head).start, phrase.end);
  return isPair && isRestated && ['removal-scope', span, ['!', phrase]];
};

/** For two phrases that both add, or both remove. */
export const NEIGHBOUR_RULES = [
  cutAfterMark,
  cutBeforeMark,
  looseFilter,
  sharedParity,
  sharedCount,
  oneBreath,
  corrected,
];

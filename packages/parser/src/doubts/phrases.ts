// Doubts about words: a phrase of ordinary language that the notation cuts into items.

import type { Pieces } from '../diagnostics/report.js';
import { spanOf } from '../parts.js';
import { isLoneNumber, type Phrase } from '../syntax/phrase.js';
import { isParity } from '../syntax/token.js';
import type { Tokenizer } from '../syntax/tokenizer.js';

/** `first` or `last`, with no count and no range. */
function isLoneEdge({ form, head }: Phrase): boolean {
  return form === 'page' && (head.kind === 'first' || head.kind === 'last');
}

/** `odd` or `every other page`, but not `all odd`, which is plainly about the whole document. */
function isLoneFilter({ form, head, parity, step }: Phrase): boolean {
  return form === 'whole' && head.kind !== 'all' && !!(parity ?? step);
}

export function doubtWording(
  { report, text, settings }: Tokenizer,
  previous: Phrase | undefined,
  phrase: Phrase,
): void {
  const { from, to, head, tail, parity } = phrase;
  if (phrase.form === 'count' && parity && !phrase.isCounted && !tail) {
    // `first 3 odd`
    const keep = head.kind === 'first' ? ['#1-#', to.value] : ['r', from.value, '-r1'];
    report.doubt('looks-like-phrase', phrase, [...keep, ' ', parity], [phrase, ' pages']);
  } else if (isLoneEdge(phrase) && tail?.kind === 'pages' && !(previous?.form === 'page' && !previous.tail)) {
    // `last pages`, but not `first and last pages`
    if (!(previous?.form === 'count' && phrase.joint === 'and'))
      report.doubt('looks-like-phrase', phrase, [head]);
  } else if (head.kind === 'r' && text[head.start] === 'R' && !settings.labels) {
    // `R795-R804`, as journals number their pages
    const runsDown = to !== from && to.kind === 'from-end' && to.value > from.value;
    if (from.value > 9 || runsDown)
      report.doubt('looks-like-label', phrase, [report.quote(phrase).toLowerCase()]);
  }
}

export function doubtNeighbours(tokens: Tokenizer, previous: Phrase, phrase: Phrase): void {
  const { report } = tokens;
  const { joint, from, head } = phrase;
  if (previous.kind !== phrase.kind || joint === 'then') return;
  const span = spanOf(previous.start, phrase.end);
  const doubt = (keep: Pieces, fix?: Pieces | false): void =>
    report.doubt('looks-like-phrase', span, keep, fix);
  const apart = [previous, ', ', phrase];

  if (previous.to.start === previous.to.end && previous.form === 'range') {
    // `10-`, a line break, `13`, and `1-,3`: the second only names a page again.
    const isDash = previous.end === previous.to.end && /^(dash|toOrOn)$/.test(previous.mark?.kind ?? '');
    const repeats =
      from.kind === previous.from.kind && from.kind === 'number' && from.value > previous.from.value;
    if (
      phrase.form === 'page' &&
      (repeats || (joint === 'line' && from.kind !== 'number')) &&
      !previous.parity &&
      !previous.step
    )
      return report.doubt(
        'looks-cut',
        span,
        [previous.from, '-r1, ', phrase],
        isDash && [previous.from, '-', phrase],
      );
  }
  // `page 4 and up to page 10` names page 4 again.
  const isOpenStart = from.start === from.end && head.kind !== 'dash' && !phrase.to.shift;
  if (isOpenStart && isLoneNumber(previous) && previous.from.value < phrase.to.value)
    return report.doubt('looks-cut', span, [previous, ', 1-', phrase.to], [previous, '-', phrase.to]);
  if (joint !== 'and' && phrase.kind === 'add') {
    // `1-9, odd` and `odd, 1-9`
    const [filter, range] = isLoneFilter(phrase) ? [phrase, previous] : [previous, phrase];
    if (isLoneFilter(filter) && range.form !== 'page' && !range.parity && !range.step) {
      const all = ['all ', filter.parity ?? `step ${filter.step!.value}`];
      return doubt(filter === phrase ? [range, ', ', ...all] : [...all, ', ', range], [range, ' ', filter]);
    }
  }
  if (
    isParity(previous.head.kind) &&
    previous.form === 'range' &&
    phrase.form === 'range' &&
    !phrase.parity
  ) {
    // `odd pages 1-9, 15-19`
    const first = [previous.from, '-', previous.to, ' ', previous.parity!];
    return doubt([...first, ', ', phrase], [previous, ', ', phrase, ' ', previous.parity!]);
  }
  if (isLoneEdge(previous) && !previous.tail && joint !== 'comma' && joint !== 'line') {
    // `first and last 3 pages`
    if (phrase.form === 'count' && head.kind !== previous.head.kind && head.kind !== 'number') {
      const count = spanOf(head.end, phrase.end);
      return doubt(apart, [previous, count, ', ', phrase]);
    }
  }
  if (joint !== 'space') return;

  if (
    isLoneEdge(previous) &&
    (phrase.form === 'whole' ? phrase.parity : previous.tail && from.kind === 'number')
  ) {
    // `last odd`, and `first page 5`, where "first" is about the order
    doubt(apart, phrase.form === 'whole' && !previous.tail && !phrase.tail && [span, ' page']);
  } else if (
    isLoneNumber(previous) &&
    previous.joint !== 'space' &&
    previous.from.value > 1 &&
    isLoneEdge(phrase)
  ) {
    // `2 last`
    doubt(apart, !previous.lead && [head, ' ', previous]);
  } else if (
    previous.head.kind === 'all' &&
    previous.form === 'whole' &&
    from.kind === 'number' &&
    !previous.step
  ) {
    // `all 1-3` and `all 10`
    const isCount = phrase.form === 'page';
    doubt(apart, isCount ? from.value === tokens.settings.pageCount && [previous] : [phrase]);
  } else if (head.kind === 'all' && previous.form === 'range') {
    // `1-9 all odd`
    doubt(apart, [previous, phrase.parity ? ` ${phrase.parity}` : '']);
  }
}

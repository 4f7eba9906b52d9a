// The doubts that no pattern can see. Each item meets every check, and of two that doubt the same text the earlier is
// heard.

import type { Doubt, Pieces } from '../diagnostics/report.js';
import { areGrouped, goesOn } from '../numerals.js';
import { hasPage } from '../options.js';
import { spanOf, type Item } from '../parts.js';
import { lastOf, type Run } from '../selection/run.js';
import { GAPS, isPageWord } from '../tokens/token.js';
import { is } from '../language/roles.js';
import type { Check } from './check.js';
import { numberAmongLabels, printedParity, shortLabel } from './labels.js';
import { isMarked, type Effect } from './ledger.js';

/** The pages in a spelling that no check doubts. */
function marked(run: Run): Pieces {
  const step = Math.abs(run.step);
  return run.count === 1
    ? ['#', run.first]
    : ['#', run.first, '-#', lastOf(run), step > 1 ? ` step ${step}` : ''];
}

/** The fix that puts an item before the removals that it follows: `1-10 except 3; 8-15`, `!3, 1-10`. */
function movedForward(item: Item, { removals, removalsLead }: Effect): Pick<Doubt, 'fix' | 'replaces'> {
  if (!removals) return {};
  return {
    replaces: spanOf(removals.start, item.end),
    fix: removalsLead ? [item, ', ', removals] : [', ', item, removals],
  };
}

export const CHECKS: readonly Check[] = [
  {
    name: 'thousands separator',
    find: ({ item, previous, text, settings }) => {
      const [head, tail] = [previous?.to, item.from];
      if (head?.kind !== 'number' || tail.start !== head.end + 1 || item.part.following.isListed)
        return false;
      const together = head.value * 1000 + tail.value;
      if (together < 1000 || !areGrouped(text, head, tail)) return false;
      // Most such pairs are plain lists: `99,100,101`, `1-12,100-120`, and `100,200` in a document of any length.
      const ranges = Number(previous!.form !== 'page') + Number(item.form !== 'page');
      const isLongList = settings.pageCount === undefined && (ranges > 0 || head.value > 99);
      const mayBeList = head.value > 9 || text[head.end] === ' ';
      const isList = mayBeList && (ranges > 1 || isLongList || goesOn(text, head, tail));
      // `1,000` has no other reading.
      if (tail.value > 0 && (isList || !hasPage(settings, together))) return false;
      return {
        code: 'looks-like-thousands',
        at: spanOf(head.start, tail.end),
        keep: [head, ', ', tail],
        fix: [together],
      };
    },
    examples: { 'long:1,200': '1200', 'long:1 200': '1200' },
  },
  {
    name: 'parity of printed numbers',
    find: printedParity,
    examples: { 'printed:2-5 odd': '3-5 step 2' },
  },
  {
    name: 'label with a short end',
    find: shortLabel,
    examples: { 'labels:S1-3': '[S1]-[S3]' },
  },
  {
    name: 'number among labels',
    needs: 'hasLabels',
    find: numberAmongLabels,
    examples: { 'labels:1-2, ii': '[1]-[2], ii' },
  },
  {
    name: 'removal of nothing',
    find: ({ item, effect }) =>
      item.kind === 'remove' &&
      effect?.changed === 0 && {
        code: 'removes-nothing',
        at: item,
        ...(item.origin === 'inherited' && !effect.removesAgain && movedForward(item, effect)),
      },
    examples: { '1-5 except 8': '1-5 except 8', '1-5 except 3, 8-10': '1-5, 8-10 except 3' },
  },
  {
    name: 'removal that reaches beyond the pages',
    find: ({ item, effect }) =>
      item.origin === 'inherited' &&
      item.form !== 'page' &&
      !item.parity &&
      item.to.kind !== 'from-end' &&
      !!effect?.changed &&
      (effect.removesAgain || effect.reachesOutside) && {
        code: 'removal-scope',
        at: item,
        keep: ['!', item],
        ...movedForward(item, effect),
      },
    examples: { '1-10 except 3; 8-15': '1-10, 8-15 except 3' },
  },
  {
    // With "and", or with more pages, it is a list.
    name: 'correction after "not"',
    find: ({ item, previous, effect }) => {
      const { before, at, following } = item.part;
      const isPair =
        item.removedBy === 'not' &&
        item.joint === 'comma' &&
        previous?.joint === 'none' &&
        is(following, 'eof');
      const isRestated = before.tokens.some(isPageWord) || GAPS.worded(at.tokens[0]!);
      return (
        isPair &&
        isRestated &&
        !!effect?.removalsLead && {
          code: 'removal-scope',
          at: spanOf(before.start, item.end),
          keep: ['!', item],
        }
      );
    },
    examples: { 'not page 5, page 6': 'not page 5, page 6' },
  },
  {
    // `1-3, -1` is more likely the last page, unless that is selected too.
    name: 'minus sign',
    find: ({ item, effect }) => {
      if (item.origin !== 'dash' || !effect?.hadItsEnd) return false;
      const page = lastOf(effect.run);
      const fix = ['!', spanOf(item.to.start, item.end)];
      return (
        (page > 1 || effect.hadLastPage) && {
          code: 'looks-like-removal',
          at: item,
          keep: marked(effect.run),
          fix,
          page,
        }
      );
    },
    examples: { '1-10, -3': '1-10, !3' },
  },
  {
    name: 'pages again, after a removal',
    find: ({ item, effect }) => {
      if (item.kind !== 'add' || item.origin || isMarked(item) || !effect?.removals) return false;
      const { run, changed, removalsLead } = effect;
      const fix = changed === 0 ? { fix: ['!', item] } : removalsLead && movedForward(item, effect);
      return (
        changed < run.count &&
        !!fix && { code: 'looks-like-removal', at: item, keep: marked(run), page: lastOf(run), ...fix }
      );
    },
    examples: { '1-10, !3, 5': '1-10, !3, !5', '!3, 1-10': '1-10, !3' },
  },
];

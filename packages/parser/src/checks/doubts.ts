// The doubts that no pattern can see. Each item meets every check, and of two that doubt the same text the earlier is
// heard.

import type { Doubt, Pieces } from '../diagnostics/report.js';
import { isThousandsMark } from '../syntax/thousands.js';
import { hasPage, highestNumber, type Settings } from '../settings/options.js';
import { spanOf } from '../syntax/items.js';
import { leadFor, writeItems } from '../reading/write.js';
import { isFiltered } from '../rules/range.js';
import { ascending, lastOf, type Run } from '../selection/run.js';
import { GAPS } from '../tokens/token.js';
import { spell } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import type { Check, Scene } from './check.js';
import {
  breaksList,
  endsInWordedFilter,
  hasLead,
  headOf,
  isAsked,
  isBareNumber,
  isBareReversal,
  isOpen,
  isRelative,
  narrows,
  overlap,
} from './clauses.js';
import { numberAmongLabels, printedParity, shortLabel } from './labels.js';
import { isMarked } from './ledger.js';

/** The pages in a spelling that no check doubts. */
function marked(run: Run, { locale }: Settings): Pieces {
  const step = Math.abs(run.step);
  return run.count === 1
    ? ['#', run.first]
    : ['#', run.first, '-#', lastOf(run), step > 1 ? ` ${spell(locale.words, 'step')} ${step}` : ''];
}

/** The fix that puts an item before the removals that it follows: `1-10 except 3; 8-15`, `!3, 1-10`. */
function movedForward({ item, effect, added }: Scene): Pick<Doubt, 'fix' | 'replaces'> {
  const { removals, removalsLead } = effect!;
  const isLast = is(item.part.following, 'eof') || is(item.part.following, 'dot');
  const latest = added.at(-1)?.item;
  // Beside a filter, or before more clauses, it would stand in doubt again.
  const hasFilter = [item, ...added.map((earlier) => earlier.item)].some(
    (one) => one.form === 'whole' && isFiltered(one),
  );
  // `skip 3, print every other page` may count the pages that are left.
  const fits = removalsLead
    ? isLast && !(item.step && item.form === 'whole')
    : !hasFilter && latest?.end === removals?.start;
  if (!removals || !fits) return {};
  const before = removalsLead ? undefined : latest;
  return {
    replaces: spanOf((before ?? removals).start, item.end),
    fix: before ? [before, ', ', item, removals] : [item, ', ', removals],
  };
}

/** The item and the one before it may be one phrase. No other reading is evident, and "then" would keep them apart. */
function onePhrase({ item, previous, settings }: Scene): Doubt {
  const first = previous?.kind === item.kind ? previous : undefined;
  const then = item.kind === 'add' ? `${spell(settings.locale.words, 'then')} ` : '';
  const items = writeItems(first ? [first, item] : [item], settings, true);
  const keep = items === undefined ? [] : [first ? leadFor(first, settings) : then, items];
  // A word such as `以外` belongs to the item's span, and must stay.
  return {
    code: 'looks-like-phrase',
    at: spanOf(first?.start ?? item.part.before.start, item.part.at.end),
    keep,
  };
}

/** The item may not be meant to remove. A `!` would say that it is. */
function removedToo({ item, run, settings }: Scene): Doubt {
  const at = spanOf(item.part.before.start, item.end);
  // Nobody means to remove every page.
  const mayRemove = item.origin === 'inherited' && (!run || run.count !== settings.pageCount);
  return { code: 'removal-scope', at, keep: mayRemove ? ['!', at] : [] };
}

export const CHECKS: readonly Check[] = [
  {
    name: 'thousands separator',
    find: ({ item, previous, text, settings }) => {
      const [head, tail] = [previous?.to, item.from];
      if (head?.kind !== 'number' || tail.start !== head.end + 1 || item.part.following.isListed)
        return false;
      if (tail.kind !== 'number' || !isThousandsMark(text, head.end, highestNumber(settings))) return false;
      // The head as typed: the 12 of `108-12,050` may have been expanded.
      const together = (head.value % 10 ** (head.end - head.numeral)) * 1000 + tail.value;
      // Labels may skip numbers. But `1,050` is no list in any document.
      if (tail.value > 99 && settings.numbersAreLabels && !hasPage(settings, together)) return false;
      const first = spanOf(head.numeral, head.end);
      return {
        code: 'looks-like-thousands',
        at: spanOf(first.start, tail.end),
        keep: tail.value > 0 ? [first, ', ', tail] : [],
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
    name: 'clause that narrows another',
    needs: 'isProse',
    find: (scene) => {
      const { item, run, added } = scene;
      const isNarrowing =
        item.kind === 'add' &&
        !!run &&
        added.some((earlier) => overlap(earlier.run, run) && narrows(earlier.item, item));
      return isNarrowing && onePhrase(scene);
    },
    examples: {
      'before 10 and after 5': 'before 10 and after 5',
      'pages 1-10, only 3-5': 'pages 1-10, only 3-5',
    },
  },
  {
    name: 'only the first of them',
    find: (scene) => {
      const { item, previous } = scene;
      const follows =
        !!previous &&
        (previous.form !== 'page' || previous.kind === 'remove') &&
        item.joint !== 'and' &&
        item.joint !== 'then';
      return follows && item.kind === 'add' && isRelative(item) && isAsked(item) && onePhrase(scene);
    },
    examples: { '5-10, only the last': '5-10, only the last' },
  },
  {
    name: 'both parities',
    needs: 'isProse',
    find: (scene) => {
      const { item, previous } = scene;
      const areParities = [item, previous].every(
        (one) => one?.form === 'whole' && one.parity && one.kind === 'add',
      );
      return areParities && item.joint === 'and' && onePhrase(scene);
    },
    examples: { 'both odd and even pages': 'both odd and even pages' },
  },
  {
    name: 'filter for the ranges before it too',
    find: (scene) => {
      const { item, list } = scene;
      if (!isFiltered(item) || item.joint === 'then' || !endsInWordedFilter(item)) return false;
      const clause = list.slice(
        Math.max(
          list.findLastIndex(({ joint }) => joint === 'then'),
          0,
        ),
      );
      return (
        clause.some((other) => other.kind === item.kind && other.form !== 'page' && !isFiltered(other)) &&
        onePhrase(scene)
      );
    },
    examples: { '1-5, 10-15 (odd pages only)': '1-5, 10-15 (odd pages only)' },
  },
  {
    // A count, or the number of an order or of a source.
    name: 'number before the word "page"',
    find: (scene) => {
      const { item, previous, list } = scene;
      if (!previous || !hasLead(item) || item.from.kind !== 'number' || !isBareNumber(previous)) return false;
      const opensText =
        item.joint === 'comma' &&
        list[0]!.part.before.start === list[0]!.start &&
        list.every(isBareNumber) &&
        list[0]!.kind === 'add';
      return (opensText || (item.joint === 'space' && !list.some(hasLead))) && onePhrase(scene);
    },
    examples: { 'the three pages 10 to 12': 'the three pages 10 to 12', '[4, pp. 11–13]': '[4, pp. 11–13]' },
  },
  {
    // An exercise, or an entry in a catalogue.
    name: 'numbered thing after a page',
    find: (scene) => {
      const { item, previous, settings } = scene;
      if (!previous || !hasLead(previous) || hasLead(item) || settings.labels || settings.offset)
        return false;
      const isNumbered = ({ part: { before, at } }: typeof item): boolean =>
        [...before.tokens, at.tokens[0]].some((token) => is(token, 'hash') || is(token, 'nth'));
      return (
        item.joint !== 'and' &&
        item.joint !== 'then' &&
        isNumbered(item) &&
        !isNumbered(previous) &&
        onePhrase(scene)
      );
    },
    examples: { 'p. 9 #1-15 odd': 'p. 9 #1-15 odd' },
  },
  {
    name: 'number word among digits',
    find: (scene) => {
      const { item, list } = scene;
      const head = headOf(item);
      const isWord = isBareNumber(item) && is(head, 'spelled') && (item.joint !== 'and' || GAPS.worded(head));
      return (
        isWord &&
        list.some((other) => other.part.at.tokens.some((token) => is(token, 'digits'))) &&
        onePhrase(scene)
      );
    },
    examples: { 'fr:pages 3 et 4, les deux': 'pages 3 et 4, les deux' },
  },
  {
    // `after 5 but before 10`, and `everything, but start at page 3`
    name: '"but" that does not remove',
    find: (scene) => {
      const { item, effect } = scene;
      const head = headOf(item);
      if (item.removedBy !== 'but')
        return (
          item.removedBy === 'except' &&
          is(head, 'from') &&
          !item.mark &&
          !effect?.removalsLead &&
          removedToo(scene)
        );
      const isOpened = (['from', 'rangeFrom', 'between', 'after', 'before', 'upTo'] as const).some((role) =>
        is(head, role),
      );
      const isOfAll = effect?.wereAdded(1, scene.settings.pageCount ?? 1) ?? true;
      return (isOpened || (!isOfAll && (isOpen(item) || item.form === 'whole'))) && removedToo(scene);
    },
    examples: { 'after 5 but before 10': 'after 5 but before 10' },
  },
  {
    name: 'removal of nothing',
    find: (scene) => {
      const { item, effect } = scene;
      if (item.kind !== 'remove' || effect?.changed !== 0) return false;
      // `odd, !last` is meant for documents of any length.
      if (item.removedBy === 'bang' && item.from.kind === 'from-end' && item.to.kind === 'from-end')
        return false;
      // A page among the selected ones may be one that a filter has left out.
      const mayAdd =
        item.origin === 'inherited' &&
        !effect.removesAgain &&
        (effect.reachesOutside || item.form !== 'page');
      return { code: 'removes-nothing', at: item, ...(mayAdd && movedForward(scene)) };
    },
    examples: { '1-5 except 8': '1-5 except 8', '1-5 except 3, 8-10': '1-5, 8-10 except 3' },
  },
  {
    name: 'first or last of less than the whole',
    find: ({ item, effect, settings }) => {
      if (item.kind !== 'remove' || item.removedBy === 'bang' || !effect?.changed || !isRelative(item))
        return false;
      const run = ascending(effect.run);
      const isHalf = item.from.kind === 'middle' || item.to.kind === 'middle';
      const first = item.from.kind === 'from-end' ? run.first : 1;
      const last = item.from.kind === 'from-end' || isHalf ? settings.pageCount! : lastOf(run);
      return (
        !effect.wereAdded(first, last) && {
          code: 'looks-like-phrase',
          at: item.part.at,
          keep: marked(effect.run, settings),
        }
      );
    },
    examples: { 'odd pages except the first two': 'odd pages except the first two' },
  },
  {
    name: 'removal that reaches beyond the pages',
    find: (scene) => {
      const { item, effect } = scene;
      const isRange = item.form !== 'page' && !item.parity && item.to.kind !== 'from-end';
      const isAstray =
        item.origin === 'inherited' && !!effect?.changed && (effect.removesAgain || effect.reachesOutside);
      return isRange && isAstray && { ...removedToo(scene), ...movedForward(scene) };
    },
    examples: { '1-10 except 3; 8-15': '1-10, 8-15 except 3' },
  },
  {
    name: 'removal that runs over a wanted clause',
    find: (scene) => {
      const { item, previous, effect, text } = scene;
      if (item.origin !== 'inherited' || !previous || item.joint === 'and' || !effect?.changed) return false;
      if (item.form === 'whole' || (isOpen(item) && !is(item.mark, 'dash'))) return removedToo(scene);
      // In Chinese this comma lists, and another ends a clause.
      if (text.slice(previous.end, item.start).includes('、')) return false;
      const isWanted =
        (isAsked(item) && item.form !== 'page') ||
        (scene.added.every((earlier) => isBareReversal(earlier.item)) && breaksList(previous, item));
      return isWanted && removedToo(scene);
    },
    examples: {
      '1-20 except 3, odd pages only': '1-20 except 3, odd pages only',
      'skip page 1, pages 2-5': 'skip page 1, pages 2-5',
    },
  },
  {
    // With "and", with more pages, or with no space after its comma, it is a list.
    name: 'correction after "not"',
    find: (scene) => {
      const { item, list, effect } = scene;
      const isPair =
        item.removedBy === 'not' &&
        item.joint === 'comma' &&
        list.length === 1 &&
        item.start > list[0]!.end + 1 &&
        is(item.part.following, 'eof');
      return isPair && !!effect?.removalsLead && removedToo(scene);
    },
    examples: { 'not page 5, page 6': 'not page 5, page 6' },
  },
  {
    // `1-3, -1` is more likely the last page, unless that is selected too.
    name: 'minus sign',
    find: ({ item, effect, settings }) => {
      if (item.origin !== 'dash' || !effect?.hadItsEnd) return false;
      const page = lastOf(effect.run);
      const fix = ['!', spanOf(item.to.start, item.end)];
      return (
        (page > 1 || effect.hadLastPage) && {
          code: 'looks-like-removal',
          at: item,
          keep: marked(effect.run, settings),
          fix,
          page,
        }
      );
    },
    examples: { '1-10, -3': '1-10, !3' },
  },
  {
    name: 'pages again, after a removal',
    find: (scene) => {
      const { item, effect } = scene;
      if (item.kind !== 'add' || item.origin || isMarked(item) || !effect?.removals) return false;
      const { run, changed, removalsLead } = effect;
      // After `!3`, a `!` has been forgotten. After a word that removes, the item may as well be the pages that are wanted.
      const fix = changed === 0 ? effect.isByBang && { fix: ['!', item] } : movedForward(scene);
      const doubt = {
        code: 'looks-like-removal',
        at: item,
        // After a leading removal, it would let the later items bring the removed pages back.
        keep: removalsLead ? [] : marked(run, scene.settings),
        page: lastOf(run),
        ...fix,
      } as const;
      return (changed === 0 ? run.count > 0 : removalsLead && changed < run.count) && doubt;
    },
    examples: { '1-10, !3, 5': '1-10, !3, !5', '!3, 1-10': '1-10, !3' },
  },
];

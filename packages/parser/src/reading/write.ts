// Writes ranges in the notation and the locale's words, so that they raise no doubt. That is the fix of a second reading,
// and the way to keep the first.

import { bracket } from '../settings/labels.js';
import { ENGLISH_WORDS } from '../language/english-words.js';
import { spell } from '../language/lexicon.js';
import { is } from '../language/roles.js';
import { inFull, isReversal } from '../syntax/numerals.js';
import type { Settings } from '../settings/options.js';
import type { PageRef } from '../syntax/items.js';
import { isFiltered, type Range } from '../rules/range.js';
import { GAPS } from '../tokens/token.js';
import type { TypedItem } from './typed-item.js';

/** Undefined for a page that the notation has no name for, such as the one after a label. */
function writePage({ kind, value, label, shift }: PageRef, settings: Settings): string | undefined {
  const { labels, numbersAreLabels, offset, pageCount = NaN } = settings;
  if (kind === 'label' || (kind === 'number' && numbersAreLabels))
    return shift !== 0 ? undefined : kind === 'label' ? bracket(label) : label;
  if (kind === 'from-end') return `r${value - shift}`;
  const page = (kind === 'middle' ? pageCount / 2 : value) + shift;
  const mark = kind !== 'number' && (labels ?? offset !== 0) ? '#' : '';
  return Number.isInteger(page) ? `${mark}${page}` : undefined;
}

function writeEnds(range: Range, settings: Settings): string | undefined {
  const { form, from, to, mark, parity, isCounted } = range;
  const { words } = settings.locale;
  const edge = from.kind === 'physical' ? 'first' : 'last';
  const size = Math.max(from.value, to.value);
  if (form === 'whole' && !range.step) return spell(words, 'all');
  if (isCounted) {
    const [counted, filter] = [spell(words, edge), spell(words, parity!)];
    return size === 2
      ? `${counted} ${filter} ${spell(words, 'page')}`
      : `${counted} ${size / 2} ${filter} ${spell(words, 'pages')}`;
  }
  // Other languages would have to inflect the word, or put it last.
  if (form === 'count' && !parity && words === ENGLISH_WORDS) return `${spell(words, edge)} ${size}`;

  const first = writePage(from, settings);
  const last = writePage(to, settings)?.replace(/^r1$/, spell(words, 'last'));
  if (form === 'page' || first === undefined || last === undefined) return form === 'page' ? last : undefined;
  const isShort = from.kind === 'number' && to.kind === 'number' && inFull(from.value, to.value, last.length);
  if (!isShort || (!mark?.isCited && isReversal(from.value, to.value, isFiltered(range))))
    return `${first}${is(mark, 'enDash') && !isShort ? '–' : '-'}${last}`;
  if (!settings.numbersAreLabels && !settings.offset) return `#${first}-#${last}`;
  // Here `#` would name other pages.
  return `${first} ${words.downTo ? spell(words, 'downTo') : '->'} ${last}`;
}

/** What must stand before new text for an item: a number right after a full stop would be refused. */
export function leadFor({ joint, removedBy, part: { before, at } }: TypedItem, { locale }: Settings): string {
  const followsStop =
    joint === 'stop' && removedBy !== 'bang' && before.tokens.length === 0 && !GAPS.worded(at.tokens[0]!);
  return followsStop ? `${spell(locale.words, 'then')} ` : '';
}

/** Undefined if the notation cannot say one of them. */
export function writeRanges(ranges: readonly Range[], settings: Settings, joint = ', '): string | undefined {
  const { words } = settings.locale;
  const texts = ranges.map((range) => {
    const { parity, step, isCounted, descends } = range;
    const filter = step
      ? `${spell(words, 'step')} ${step.value}`
      : !isCounted && parity && spell(words, parity);
    const ends = writeEnds(range, settings);
    return ends && [ends, filter, descends && spell(words, 'reverse')].filter(Boolean).join(' ');
  });
  return texts.includes(undefined) ? undefined : texts.join(joint);
}

/** Items that may be one phrase, written so that they are not. Only "then" keeps `all odd` from narrowing its neighbour. */
export function writeItems(
  items: readonly TypedItem[],
  settings: Settings,
  mayNarrow = items.some(({ form }) => form === 'whole'),
): string | undefined {
  const { kind, removedBy } = items.at(-1)!;
  if (kind === 'remove' || !mayNarrow)
    return writeRanges(items, settings, removedBy === 'bang' ? ', !' : ', ');
  // `first 3, then 5` would be about the order.
  const ranges = items.map((item): Range => (item.form === 'count' ? { ...item, form: 'range' } : item));
  return writeRanges(ranges, settings, `, ${spell(settings.locale.words, 'then')} `);
}

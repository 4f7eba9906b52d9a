// Text for people. It must read back as the same pages with no diagnostic, and nothing here may import the parser.

import { checkChoice, checkLocale, checkOptions } from '../errors.js';
import { bracket, Labels } from '../settings/labels.js';
import { ENGLISH_WRITING } from '../language/english-writing.js';
import type { Locale, Writing } from '../language/locale.js';
import { spellingsIn } from '../language/spellings.js';
import { lastOf, pagesOf, type Run } from '../selection/run.js';
import type { Pages } from '../selection/page-selection.js';
import { pageRunsOf } from '../selection/runs-of.js';
import { tidy } from '../selection/tidy.js';
import { bareIfSafe, labelledItems } from './labelled-items.js';
import { rangeText, type Abbreviation } from './range-text.js';

export interface DescribeOptions {
  /** `list`, the default: `1–3, 5`. `sentence`: `pages 1–3 and 5`. `citation`: `pp. 1–3, 5`. */
  readonly style?: 'list' | 'sentence' | 'citation' | undefined;
  /** The printed label of each page. A page whose label is empty or not unique is written as its position: `#7`. */
  readonly labels?: readonly string[] | null | undefined;
  /** `chicago`: `321–28`, `101–8`, `100–104`. `minimal`: `321–8`. */
  readonly abbreviate?: 'chicago' | 'minimal' | undefined;
  /** One of `@pages/parser/locales`, or your own. English by default. */
  readonly locale?: Locale | undefined;
}

/** Up to so many pages with a step between them are easier to read one by one. */
const MAX_LISTED = 10;

function firstSpelling(list: string): string {
  return spellingsIn(list)[0] ?? '';
}

/** For a locale that has no `writing`: its own words, in the English order. */
function writingOf(locale: Locale | undefined): Writing {
  if (!locale || locale.writing) return locale?.writing ?? ENGLISH_WRITING;
  const [page, pages, and] = [locale.words.page, locale.words.pages, locale.words.and].map(firstSpelling);
  return {
    ...ENGLISH_WRITING,
    and: ` ${and!} `,
    sentence: (list, count) => `${count === 1 ? page! : pages!} ${list}`,
  };
}

/** The words that could join a label to the item before it, such as the `e` of Italian or the `s` of French `et s.` */
function joinersOf(locale: Locale | undefined): Set<string> {
  const { to = '', and = '', andSome = '' } = locale?.words ?? {};
  const words = [to, and, andSome].flatMap(spellingsIn).join(' ');
  return new Set(words.normalize('NFD').match(/[a-z]+/g));
}

function* physicalItems(
  runs: Iterable<Run>,
  step: string,
  abbreviate: Abbreviation | undefined,
): Generator<string> {
  for (const run of runs) {
    const size = Math.abs(run.step);
    if (run.count === 1 || (size > 1 && run.count <= MAX_LISTED) || (run.count === 2 && run.step < 0))
      yield* Array.from(pagesOf(run), String);
    else yield rangeText(`${run.first}`, `${lastOf(run)}`, abbreviate) + (size > 1 ? ` ${step} ${size}` : '');
  }
}

/** Whether the document has a label that is spelled as a piece of the text that means something else: `and`, `2–3`, `p. 4`. */
function hasClash(
  text: string,
  items: readonly string[],
  words: string,
  and: string,
  labels: Labels,
): boolean {
  const stretches = text.split(/, |、/).flatMap((stretch) => [stretch, ...stretch.split(and)]);
  const phrases = [...items, ...stretches].filter(
    (piece) => /[^a-z\d]/i.test(piece) && !piece.startsWith('['),
  );
  return [...(words.match(/\p{L}+/gu) ?? []), ...phrases].some((piece) => labels.find(piece).length > 0);
}

/**
 * Writes pages for people to read. No pages give ''. The text reads back as the same pages, given the same `locale`, the
 * same `labels` with `numbering: 'labels'`, and `abbreviated: 'expand'` if it abbreviates.
 *
 * @example describePages([1, 2, 3, 5], { style: 'sentence' }) // 'pages 1–3 and 5'
 */
export function describePages(pages: Pages, options: DescribeOptions = {}): string {
  checkOptions(options, ['style', 'labels', 'abbreviate', 'locale']);
  const { style = 'list', abbreviate, locale } = options;
  checkChoice('style', style, ['list', 'sentence', 'citation']);
  checkChoice('abbreviate', abbreviate, ['chicago', 'minimal']);
  if (locale !== undefined) checkLocale(locale);
  const labels =
    options.labels === undefined || options.labels === null ? undefined : Labels.of(options.labels);
  const runs = [...tidy(pageRunsOf(pages))];
  const count = runs.reduce((sum, run) => sum + run.count, 0);
  if (count === 0) return '';

  const writing = writingOf(locale);
  const step = firstSpelling(locale?.words.step ?? 'step');
  const joiners = joinersOf(locale);
  const items = labels
    ? labelledItems(runs, labels, (label) => bareIfSafe(label, joiners), abbreviate)
    : [...physicalItems(runs, step, abbreviate)];
  const last = style === 'sentence' && items.length > 1 ? writing.and + items.pop()! : '';
  const list = items.join(writing.comma) + last;
  const text = style === 'list' ? list : writing[style](list, count);
  if (!labels) return text;
  const words = style === 'list' ? '' : writing.and + writing[style](' ', count);
  return hasClash(text, items, words, writing.and, labels)
    ? labelledItems(runs, labels, bracket).join(', ')
    : text;
}

import { AS_TYPED, type Dialect, type Policies } from './dialect.js';
import { checkArgument, checkChoice, checkLocale, checkOptions, invalid } from '../errors.js';
import { Labels } from './labels.js';
import { en } from '../language/english.js';
import type { Locale } from '../language/locale.js';
import { DEFAULT_MAX_PAGES, MAX_PAGE } from '../limits.js';

/** An unknown option, or a value that is not allowed, throws `invalid-argument`. */
export interface ParseOptions {
  /** 1 to 999,999. Without it, `last`, `odd`, `8-` and the like give `needs-page-count`. Null means unknown. */
  readonly pageCount?: number | null | undefined;
  /** The printed label of each page. Implies `pageCount`. Null means that the document has none. */
  readonly labels?: readonly string[] | null | undefined;
  /** What a bare number is: the `physical` page (the default), or one of the `labels` where there are any. */
  readonly numbering?: 'physical' | 'labels' | undefined;
  /**
   * A bare number is the physical page `number + offset`: 12 for a book whose page 1 is the 13th, 1 for zero-based
   * input. `odd` and `even` go by the numbers as typed; `#3`, `first` and `last` stay physical. Not with `numbering: 'labels'`.
   */
  readonly offset?: number | undefined;
  /** Where the text has a second likely meaning: an `error` (the default), or `warn`, for a caller that shows the pages. */
  readonly ambiguous?: 'warn' | 'error' | undefined;
  /** A short end, as in `123–45`: `doubt` it (the default), or `expand` it to 145, as citations mean it. */
  readonly abbreviated?: 'doubt' | 'expand' | undefined;
  /** A page past the end is an `error` (the default); `clip` keeps the pages that exist, with a warning. */
  readonly pastEnd?: 'error' | 'clip' | undefined;
  /** `keep` the typed order (the default), `sort`, or give an `error` when a page is lower than the one before it. */
  readonly order?: 'keep' | 'sort' | 'error' | undefined;
  /** `keep` repeated pages (the default), `drop` all but the first, or give an `error`. */
  readonly repeats?: 'keep' | 'drop' | 'error' | undefined;
  /** Blank text, or no pages left, is an empty selection instead of an error. */
  readonly allowEmpty?: boolean | undefined;
  /**
   * A cap on the pages named by all items together, removing ones included. 10,000,000 by default. A higher one
   * also raises the limit on pages that are visited one by one.
   */
  readonly maxPages?: number | undefined;
  /** A cap on the pages that are left after removals. None by default. */
  readonly maxSelected?: number | undefined;
  /** One of `@pages/parser/locales`, or your own. It adds words, and translates the messages. English by default. */
  readonly locale?: Locale | undefined;
  /** Read another tool's spelling. It sets the defaults of `pastEnd`, `order` and `repeats`. */
  readonly dialect?: Dialect | undefined;
}

/** @internal The options, checked and with defaults filled in. */
export interface Settings extends Policies {
  readonly pageCount: number | undefined;
  readonly labels: Labels | undefined;
  readonly numbersAreLabels: boolean;
  readonly offset: number;
  readonly isStrict: boolean;
  readonly expands: boolean;
  readonly allowEmpty: boolean;
  readonly maxPages: number;
  readonly maxSelected: number;
  readonly locale: Locale;
  readonly dialect: Dialect | undefined;
  /** No document is known yet, so only what is wrong in every document is an error. */
  readonly isProvisional: boolean;
  /** The doubts of removals wait for a document, since finding them now would visit too many pages. */
  readonly defersRemovals?: true;
  /** What is taken for a label without a look at the document: every bracket, or every word outside the notation too. */
  readonly presumes: 'brackets' | 'words' | undefined;
}

function checkInteger(
  name: string,
  value: number | undefined,
  min: number,
  max = Number.MAX_SAFE_INTEGER,
): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= min && value <= max))
    throw invalid(name, `an integer from ${min} to ${max > MAX_PAGE ? '2^53-1' : max}`, value);
}

/** @internal */
export const OPTION_NAMES: readonly (keyof ParseOptions)[] = [
  'pageCount',
  'labels',
  'numbering',
  'offset',
  'ambiguous',
  'abbreviated',
  'pastEnd',
  'order',
  'repeats',
  'allowEmpty',
  'maxPages',
  'maxSelected',
  'locale',
  'dialect',
];

const NUMBERINGS = ['physical', 'labels'];
const AMBIGUOUS = ['warn', 'error'];
const ABBREVIATED = ['doubt', 'expand'];
const PAST_END = ['error', 'clip'];
const ORDERS = ['keep', 'sort', 'error'];
const REPEATS = ['keep', 'drop', 'error'];
const BOOLEANS = [true, false];

/** @internal */
export function checkDialect(dialect: Dialect | null | undefined): void {
  checkArgument(
    typeof dialect?.read === 'function',
    'dialect',
    'an export of @pages/parser/dialects',
    dialect,
  );
}

/** @internal */
export function toSettings(options: ParseOptions): Settings {
  checkOptions(options, OPTION_NAMES);
  const { numbering, offset = 0, ambiguous, pastEnd, order, repeats, allowEmpty } = options;
  const { abbreviated, maxPages, maxSelected, locale = en, dialect } = options;
  checkChoice('numbering', numbering, NUMBERINGS);
  checkChoice('ambiguous', ambiguous, AMBIGUOUS);
  checkChoice('abbreviated', abbreviated, ABBREVIATED);
  checkChoice('pastEnd', pastEnd, PAST_END);
  checkChoice('order', order, ORDERS);
  checkChoice('repeats', repeats, REPEATS);
  checkChoice('allowEmpty', allowEmpty, BOOLEANS);
  checkInteger('maxPages', maxPages, 1);
  checkInteger('maxSelected', maxSelected, 1);
  checkInteger('offset', offset, -MAX_PAGE, MAX_PAGE);
  checkArgument(offset === 0 || numbering !== 'labels', 'offset', "0 with numbering: 'labels'", offset);
  checkLocale(locale);
  if (dialect !== undefined) checkDialect(dialect);

  const labels =
    options.labels === undefined || options.labels === null ? undefined : Labels.of(options.labels);
  const pageCount = options.pageCount ?? labels?.count;
  checkInteger('pageCount', pageCount, 1, MAX_PAGE);
  if (labels)
    checkArgument(pageCount === labels.count, 'pageCount', `${labels.count}, as labels has`, pageCount);

  const defaults = dialect?.defaults ?? AS_TYPED;
  return {
    pageCount,
    // Other tools know nothing of labels.
    labels: dialect ? undefined : labels,
    numbersAreLabels: numbering === 'labels' && labels !== undefined && !dialect,
    offset,
    isStrict: ambiguous !== 'warn',
    expands: abbreviated === 'expand',
    pastEnd: pastEnd ?? defaults.pastEnd,
    order: order ?? defaults.order,
    repeats: repeats ?? defaults.repeats,
    allowEmpty: allowEmpty === true && dialect?.acceptsNothing !== false,
    maxPages: maxPages ?? DEFAULT_MAX_PAGES,
    maxSelected: maxSelected ?? Infinity,
    locale,
    dialect,
    isProvisional: false,
    presumes: undefined,
  };
}

/** @internal No higher bare number names a page. Undefined where the page count is not known. */
export function highestNumber({ numbersAreLabels, offset, pageCount }: Settings): number | undefined {
  return pageCount && (numbersAreLabels ? MAX_PAGE : pageCount - offset);
}

/** @internal Whether a bare number names a page of the document, or is not known to be past its end. */
export function hasPage(
  { labels, numbersAreLabels, offset, pageCount = MAX_PAGE }: Settings,
  number: number,
): boolean {
  return labels && numbersAreLabels ? labels.find(`${number}`).length > 0 : number + offset <= pageCount;
}

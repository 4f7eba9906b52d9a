import type { Dialect } from './dialect.js';
import { checkArgument, checkOptions, invalid } from './errors.js';
import { Labels } from './labels.js';
import { DEFAULT_MAX_PAGES, MAX_PAGE } from './limits.js';

/** A value that is not allowed throws `invalid-argument`. */
export interface ParseOptions {
  /** 1 to 999,999. Without it, `last`, `odd`, `8-` and the like give `needs-page-count`. */
  readonly pageCount?: number | undefined;
  /** The printed label of each page. Implies `pageCount`. Null means that the document has none. */
  readonly labels?: readonly string[] | null | undefined;
  /** What a bare number is: the `physical` page (the default), or one of the `labels` where there are any. */
  readonly numbering?: 'physical' | 'labels' | undefined;
  /** A page past the end is an `error` (the default); `clip` keeps the pages that exist, with a warning. */
  readonly pastEnd?: 'error' | 'clip' | undefined;
  /** `keep` the typed order (the default), `sort`, or give an `error` when a page is lower than the one before it. */
  readonly order?: 'keep' | 'sort' | 'error' | undefined;
  /** `keep` repeated pages (the default), `drop` all but the first, or give an `error`. */
  readonly repeats?: 'keep' | 'drop' | 'error' | undefined;
  /** Blank text, or no pages left, is an empty selection instead of an error. */
  readonly allowEmpty?: boolean | undefined;
  /** A cap on the pages named by all items together, removing ones included. 10,000,000 by default. */
  readonly maxPages?: number | undefined;
  /** Read another tool's spelling. It sets the defaults of `pastEnd`, `order` and `repeats`. */
  readonly dialect?: Dialect | undefined;
}

/** @internal */
export interface Policies {
  /** Only a dialect can `move` each end to the nearest page. */
  readonly pastEnd: 'error' | 'clip' | 'move';
  readonly order: 'keep' | 'sort' | 'error';
  readonly repeats: 'keep' | 'drop' | 'error';
}

/** @internal The options, checked and with defaults filled in. */
export interface Settings extends Policies {
  readonly pageCount: number | undefined;
  readonly labels: Labels | undefined;
  readonly numbersAreLabels: boolean;
  readonly allowEmpty: boolean;
  readonly maxPages: number;
  readonly dialect: Dialect | undefined;
}

/** @internal */
export const AS_TYPED: Policies = { pastEnd: 'error', order: 'keep', repeats: 'keep' };

const CHOICES = {
  numbering: ['physical', 'labels'],
  pastEnd: ['error', 'clip'],
  order: ['keep', 'sort', 'error'],
  repeats: ['keep', 'drop', 'error'],
  allowEmpty: [true, false],
};

function checkChoice(name: keyof typeof CHOICES, value: unknown): void {
  if (value === undefined) return;
  const choices: unknown[] = CHOICES[name];
  if (!choices.includes(value)) throw invalid(name, `one of ${choices.join(', ')}`, value);
}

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
  checkOptions(options);
  const { numbering, pastEnd, order, repeats, allowEmpty, dialect, maxPages = DEFAULT_MAX_PAGES } = options;
  checkChoice('numbering', numbering);
  checkChoice('pastEnd', pastEnd);
  checkChoice('order', order);
  checkChoice('repeats', repeats);
  checkChoice('allowEmpty', allowEmpty);
  checkArgument(
    Number.isSafeInteger(maxPages) && maxPages >= 1,
    'maxPages',
    'an integer from 1 to 2^53-1',
    maxPages,
  );
  if (dialect !== undefined) checkDialect(dialect);

  const labels =
    options.labels === undefined || options.labels === null ? undefined : Labels.of(options.labels);
  const { pageCount = labels?.count } = options;
  if (pageCount !== undefined) {
    const fits = Number.isInteger(pageCount) && pageCount >= 1 && pageCount <= MAX_PAGE;
    checkArgument(fits, 'pageCount', 'an integer from 1 to 999999', pageCount);
    if (labels)
      checkArgument(pageCount === labels.count, 'pageCount', `${labels.count}, as labels has`, pageCount);
  }

  const defaults = dialect?.defaults ?? AS_TYPED;
  return {
    pageCount,
    // Other tools know nothing of labels.
    labels: dialect ? undefined : labels,
    numbersAreLabels: numbering === 'labels' && labels !== undefined && !dialect,
    pastEnd: pastEnd ?? defaults.pastEnd,
    order: order ?? defaults.order,
    repeats: repeats ?? defaults.repeats,
    allowEmpty: allowEmpty === true && dialect?.acceptsNothing !== false,
    maxPages,
    dialect,
  };
}

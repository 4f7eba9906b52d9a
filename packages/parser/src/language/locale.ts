import type { Messages } from '../diagnostics/messages.js';

/**
 * Spellings with commas between them. `(a|b)` stands for either and `(|s)` for an optional ending, so
 * `'page(|s), pp(|.)'` is four spellings. Letter case and accents do not count, a space also matches a hyphen, and the
 * longest spelling wins. Fixes use the first spelling.
 */
export type Spellings = string;

/** The words of a language, by the part that they play in the one grammar. The examples are of that part. */
export interface Words {
  /** `page 3`, `3ページ` */
  readonly page: Spellings;
  /** As `page`, but after a lone number it makes a count, which names no pages: `5 pages`. */
  readonly pages: Spellings;
  /** `first`, `first 3` */
  readonly first: Spellings;
  /** `last`, `last 3` */
  readonly last: Spellings;
  /** Plurals that need a count: `les 3 premières` */
  readonly firstFew?: Spellings;
  readonly lastFew?: Spellings;
  /** The first page as the end of a range: `start to 4` */
  readonly start?: Spellings;
  /** The last page, never with a count: `4 to end` */
  readonly end: Spellings;
  readonly firstHalf?: Spellings;
  readonly secondHalf?: Spellings;
  readonly all: Spellings;
  /** All pages, after a removal: `skip 3, print the rest` */
  readonly rest?: Spellings;
  readonly odd: Spellings;
  readonly even: Spellings;
  /** `1-9 step 2` */
  readonly step?: Spellings;
  /** `every third page from 3`, `every page` */
  readonly every?: Spellings;
  /** Every second page, from the first unless a start is given. */
  readonly everyOther?: Spellings;
  /** `1-6 reversed` */
  readonly reverse?: Spellings;

  /** Between the ends of a range: `3 to 7` */
  readonly to: Spellings;
  /** As `to`, or without a start: `up to 7` */
  readonly upTo?: Spellings;
  /** As `to`, and known to run backward: `10 down to 5` */
  readonly downTo?: Spellings;
  /** As `to`, or without an end: `3から` */
  readonly toOrOn?: Spellings;
  /** Opens a range, which runs to the last page if it has no end: `from 3` */
  readonly from: Spellings;
  /** Opens a range that must have an end: `von 3 bis 7` */
  readonly rangeFrom?: Spellings;
  /** Opens a range that has `and` between its ends. */
  readonly between?: Spellings;
  /** Before a page that is left out: `after 5`, `before 5` */
  readonly after?: Spellings;
  readonly before?: Spellings;
  /** After the first page of a range: `6 onwards` */
  readonly onward?: Spellings;
  /** After the last page of a range: `5まで` */
  readonly upToThis?: Spellings;
  /** After a page that is left out: `第5页之后`, `第5页之前` */
  readonly afterThis?: Spellings;
  readonly beforeThis?: Spellings;
  /** This page and the next: `8f.` */
  readonly andNext?: Spellings;
  /** Some more pages, which is an error: `8ff.` */
  readonly andSome?: Spellings;
  /** As an ellipsis: `2, 4, 6 etc.` */
  readonly andSoOn?: Spellings;

  /** Between items. */
  readonly and: Spellings;
  /** Between items, and ends a removal. One that is a `verb` too means "at first", as `zuerst` does. */
  readonly then?: Spellings;
  /** Before the items that are removed. */
  readonly except: Spellings;
  /** As `except`, but what follows may correct it: `not page 5, page 6` */
  readonly not?: Spellings;
  /** After the items that are removed: `3以外` */
  readonly exceptThis?: Spellings;
  /** `odd pages of 1-9`. One that is a `filler` too, as `in` is, is skipped, but still says that a range follows. */
  readonly of?: Spellings;

  /** Skipped, as they change nothing: `the`, `please`. One that has another part too is skipped where that cannot fit. */
  readonly filler: Spellings;
  /** Skipped too, but they ask for pages, and so end a removal: `print`, `only` */
  readonly verb?: Spellings;
  /**
   * Not understood, and never left out by a repair, since they change the meaning: `or`, `twice`. One that has
   * another part too is refused where that part is in doubt, as `minus` is in `last minus 3`.
   */
  readonly caution?: Spellings;
  /** Parts of a document. A repair leaves one out only where it is a note in parentheses: `p. 1 (cover)` */
  readonly part?: Spellings;
  /** Places on a page. A repair leaves one out, with its number: `p. 5, note 2` */
  readonly note?: Spellings;

  /** By value. Neighbours are added up or multiplied: `twenty-one`, `two hundred`, `einund|zwanzig`, `二十三` */
  readonly numbers: Readonly<Record<number, Spellings>>;
  /** By value: `third` */
  readonly ordinals: Readonly<Record<number, Spellings>>;
  /** By place from the end, where 2 is `penultimate`. */
  readonly nthLast?: Readonly<Record<number, Spellings>>;
  /** Joined to a number, makes it an ordinal: `th`, `-й`. A full stop leaves it a page number. */
  readonly ordinalEnding?: Spellings;
  /** Before a number, says that it is no count: `第3`, `no. 3` */
  readonly nth?: Spellings;
  /** After an ordinal: `second to last` */
  readonly fromEnd?: Spellings;
  /** Before an ordinal or a count: `倒数第二` */
  readonly countBack?: Spellings;
}

/** How `describePages` writes. What it gives must read back with the locale's words. */
export interface Writing {
  /** Between the items of a list, and before the last one in a sentence. */
  readonly comma: string;
  readonly and: string;
  /** Each puts its words round a list of so many pages: `pages 1–3 and 5`, `pp. 1–3, 5`. */
  readonly sentence: (list: string, count: number) => string;
  readonly citation: (list: string, count: number) => string;
}

/** A language for the `locale` option. English words still work where they do not clash with its own. */
export interface Locale {
  /** A BCP 47 tag, such as `de`. */
  readonly tag: string;
  readonly words: Words;
  readonly messages: Messages;
  /** Without it, `describePages` takes the first spellings of `page`, `pages` and `and`. */
  readonly writing?: Writing;
}

/** The highest page number. */
export const MAX_PAGE = 999_999;

/** Room for every page listed one by one. Longer text is refused unread. */
export const MAX_TEXT_LENGTH = 8_000_000;

/** Keeps a few characters, such as `all, all, all…`, from naming more pages than a caller could ever use. */
export const DEFAULT_MAX_PAGES = 10_000_000;

/** The rules take many times as long for a word as the notation reader for an item. */
export const MAX_WORDS = 20_000;

/** Room for that many words, each in an item such as `page 1-2,`. Signs beyond the notation use it up too. */
export const MAX_TOKENS = 5 * MAX_WORDS;

/** Keeps a few characters, such as `all, all, !all step 3`, from being cut into millions of pieces. */
export const MAX_VISITS = 200_000;

/** Keeps a text of nothing but mistakes from costing more than a good one. */
export const MAX_DIAGNOSTICS = 100;

/** A longer stretch of text is no slip of the finger, and gets no repair. */
export const MAX_REPAIRED_LENGTH = 400;

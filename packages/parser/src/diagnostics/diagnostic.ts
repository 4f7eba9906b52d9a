/** A repair: the text from `start` up to `end` gives way to `replacement`. */
export interface Fix {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

/** Later releases may add reasons. */
export type UnexpectedReason =
  | 'unreadable'
  | 'unfinished'
  | 'unclosed-bracket'
  | 'misplaced-step'
  | 'count-is-range'
  | 'parity-before-item'
  | 'date'
  | 'file-handle'
  | 'rotation'
  | 'extra-words'
  | 'two-meanings'
  | 'count'
  | 'no-end'
  | 'slice'
  | 'decimal'
  | 'label';

/**
 * `keep`, in the place of the diagnostic's span, gives the pages that the text was read as, with no doubt. It is '' if
 * there is no such spelling, or if it would bring back pages that were removed.
 */
// eslint-disable-next-line @typescript-eslint/consistent-type-definitions -- an interface is no Record<string, unknown>
type Doubt = { text: string; keep: string };

/** The `params` of each doubt: the text has a second likely meaning. */
export interface DoubtParams {
  'looks-like-thousands': Doubt;
  'looks-abbreviated': Doubt;
  'looks-like-subtraction': Doubt;
  'looks-like-removal': Doubt & { page: number };
  'looks-counted-back': Doubt;
  'looks-like-label': Doubt;
  'looks-like-phrase': Doubt;
  'looks-like-sequence': Doubt;
  'looks-cut': Doubt;
  'stray-dash': Doubt;
  'unclear-colon': Doubt;
  'physical-parity': Doubt;
  'removal-scope': Doubt;
  'removes-nothing': { text: string };
  'keyword-is-label': Doubt;
}

/**
 * The `params` of each error. `text` and `label` quote what was typed, cut to 40 characters. A doubt is an error too,
 * unless `ambiguous` is `'warn'` and the text is not in ordinary words.
 */
export interface ErrorParams extends DoubtParams {
  'empty-spec': Record<string, never>;
  /** In a dialect, also its name and an `example` of its spelling. */
  'unexpected-text':
    | { text: string; reason: UnexpectedReason }
    | { text: string; reason: UnexpectedReason; dialect: string; example: string };
  'page-zero': { text: string; reason: 'zero' | 'thousands' };
  /** `lastPage` is the page count, or 999,999 where that is unknown. With an `offset`, both are numbers as typed. */
  'past-end':
    | { text: string; lastPage: number; reason: 'document' | 'limit' }
    | { text: string; firstPage: number; lastPage: number; reason: 'offset' };
  'bad-step': { text: string };
  'needs-page-count': { text: string };
  'unknown-label': { label: string; reason: 'not-found' | 'no-labels' };
  /** `pages` lists the first ten that carry the label. Where it reads as a `range` too, `keep` spells that. */
  'ambiguous-label': { label: string; pages: string; reason: 'repeated' | 'range'; keep?: string };
  'out-of-order': { page: number; previous: number };
  'repeated-page': { page: number };
  'selects-nothing': Record<string, never>;
  'too-large': { limit: number; reason: 'text' | 'words' | 'pages' | 'visits' | 'selected' };
}

/** The `params` of each warning. */
export interface WarningParams extends DoubtParams {
  /** Only a dialect has pages `moved` to the nearest one, or drops a `reversed` range. */
  clipped: { text: string; lastPage: number; reason: 'dropped' | 'moved' | 'reversed' };
}

export type ErrorCode = keyof ErrorParams;
export type WarningCode = keyof WarningParams;

/** Something to tell the person who typed a spec. Checking `code` narrows `params`. Later releases may add codes. */
export type Diagnostic = {
  [Code in ErrorCode | WarningCode]: {
    readonly code: Code;
    readonly severity:
      (Code extends ErrorCode ? 'error' : never) | (Code extends WarningCode ? 'warning' : never);
    /** In the locale's language: what is wrong, and what to type. */
    readonly message: string;
    /** What a translation of the message needs. */
    readonly params: (ErrorParams & WarningParams)[Code];
    /** UTF-16 offsets into the text as given. */
    readonly start: number;
    readonly end: number;
    /** Present where one repair is evident and makes the item valid. */
    readonly fix?: Fix;
  };
}[ErrorCode | WarningCode];

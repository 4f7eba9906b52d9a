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
  | 'rotation';

/** The `params` of each error. `text` and `label` quote what was typed, cut to 40 characters. */
export interface ErrorParams {
  'empty-spec': Record<string, never>;
  /** In a dialect, also its name and an `example` of its spelling. */
  'unexpected-text':
    | { text: string; reason: UnexpectedReason }
    | { text: string; reason: UnexpectedReason; dialect: string; example: string };
  'page-zero': { text: string; reason: 'zero' | 'thousands' };
  /** `lastPage` is the page count, or 999,999 where that is unknown. */
  'past-end': { text: string; lastPage: number; reason: 'document' | 'limit' };
  'bad-step': { text: string };
  'needs-page-count': { text: string };
  'unknown-label': { label: string; reason: 'not-found' | 'no-labels' };
  /** `pages` lists the first ten that carry the label. */
  'ambiguous-label': { label: string; pages: string; reason: 'repeated' | 'range' };
  'out-of-order': { page: number; previous: number };
  'repeated-page': { page: number };
  'selects-nothing': Record<string, never>;
  'too-large': { limit: number; reason: 'text' | 'pages' };
}

/** The `params` of each warning. */
export interface WarningParams {
  /** Only a dialect has pages `moved` to the nearest one, or drops a `reversed` range. */
  clipped: { text: string; lastPage: number; reason: 'dropped' | 'moved' | 'reversed' };
  'looks-like-thousands': { text: string };
  'looks-abbreviated': { text: string };
  'looks-like-subtraction': { text: string };
  'looks-like-removal': { text: string; page: number };
  'removes-nothing': { text: string };
  'keyword-is-label': { text: string };
}

export type ErrorCode = keyof ErrorParams;
export type WarningCode = keyof WarningParams;

/** Something to tell the person who typed a spec. Checking `code` narrows `params`. Later releases may add codes. */
export type Diagnostic = {
  [Code in ErrorCode | WarningCode]: {
    readonly code: Code;
    readonly severity: Code extends ErrorCode ? 'error' : 'warning';
    /** In English: what is wrong, and what to type. */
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

import type { Diagnostic, Fix, PageSelection, ParseOptions } from '@pages/parser';
import { SpecError } from '@pages/parser/mini';
import { edited, keepOf } from './edits.js';
import { dueOf, PAUSE, type Pace } from './pace.js';
import { read, type Parse, type Reading, type Rules } from './reading.js';
import type { Pages } from './summary.js';

// Every runtime has these, but this entry may assume neither the DOM nor Node.
declare function setTimeout(callback: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Any other name throws `invalid-argument`. */
export interface PagesFieldConfig<Options = ParseOptions, Selection = PageSelection> extends Rules {
  readonly parse: Parse<Options, Selection>;
  /** The parser's options. Bad ones throw `invalid-argument`. */
  // The intersection leaves it to `parse` to say what the options are.
  readonly options?: (Options & {}) | undefined;
  /** The text to start with. Its mistakes are shown at once, but a missing one only after `commit`. */
  readonly value?: string | undefined;
}

export interface PagesFieldState<Selection = PageSelection> extends Reading<Selection> {
  readonly text: string;
  /** The diagnostics that are fit to show: those that more typing may put right wait for a pause, or for `commit`. */
  readonly shown: readonly Diagnostic[];
}

/** No member needs `this`, so each can be passed on alone. */
export interface PagesField<Options = ParseOptions, Selection = PageSelection> {
  /** The same object until something changes. */
  readonly getState: () => PagesFieldState<Selection>;
  /** Calls the listener after each change, until the function that it returns is called. */
  readonly subscribe: (listener: () => void) => () => void;
  /** An edit. The caret is an offset into the new text, by default its end. */
  readonly input: (text: string, edit?: { readonly caret?: number | null | undefined }) => void;
  /** The person left the field or submitted it, so everything is shown. */
  readonly commit: () => void;
  /** Applies a diagnostic's fix, and commits. It does nothing if the present text does not offer that fix. */
  readonly fix: (diagnostic: Diagnostic) => void;
  /** As `fix`, for a doubt's other answer: it writes `params.keep`, which spells the text as it reads now. */
  readonly keep: (diagnostic: Diagnostic) => void;
  /** Replaces all options. Bad ones throw `invalid-argument`, and change nothing. */
  readonly setOptions: (options: Options) => void;
}

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Labels may have been changed in place, so they never count as the same. */
function areSameOptions(a: ParseOptions, b: ParseOptions): boolean {
  const names = Object.keys({ ...a, ...b }) as (keyof ParseOptions)[];
  return !b.labels && names.every((name) => a[name] === b[name]);
}

/** A misspelt `required`, or a `pageCount` outside `options`, would switch a check off. */
function checkNames(given: object, known: readonly string[]): void {
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined && !known.includes(name))
      throw new SpecError('invalid-argument', `The option "${name}" is not one of ${known.join(', ')}.`);
  }
}

/**
 * The behaviour of a Pages field, for a text input of your own.
 *
 * @example
 * const field = createPagesField({ parse: parsePages, options: { pageCount: 10 } });
 * field.input('1-3, 5');
 * field.getState().summary; // '1-3, 5 · 4 pages'
 */
export function createPagesField<Options extends ParseOptions, Selection extends Pages>(
  config: PagesFieldConfig<Options, Selection>,
): PagesField<Options, Selection> {
  checkNames(config, ['parse', 'options', 'value', 'required', 'allowOpen']);
  const { parse } = config;
  const listeners = new Set<() => void>();
  let text = config.value ?? '';
  let options = config.options ?? ({} as Options);
  let reading = read(parse, text, options, config);
  // A copy, so that `setOptions` notices a change to the same object.
  options = { ...options };
  let caret = 0;
  let pace: Pace = text ? 'done' : 'untouched';
  let timer: unknown;

  const due = (): readonly Diagnostic[] => dueOf(reading.diagnostics, text, caret, pace);
  let state = { ...reading, text, shown: due() };
  let published = reading;

  const publish = (): void => {
    const shown = due();
    if (reading === published && isSame(shown, state.shown)) return;
    published = reading;
    state = { ...reading, text, shown };
    for (const listener of [...listeners]) listener();
  };

  const advance = (nextPace: Pace, nextText = text): void => {
    if (nextText !== text) reading = read(parse, nextText, options, config);
    text = nextText;
    pace = nextPace;
    clearTimeout(timer);
    if (pace === 'typing') timer = setTimeout(() => advance('paused'), PAUSE);
    publish();
  };

  const take = (diagnostic: Diagnostic, editOf: (diagnostic: Diagnostic) => Fix | undefined): void => {
    const edit = editOf(diagnostic);
    // The offsets of an earlier text would cut this one in the wrong place.
    if (edit && reading.diagnostics.some((own) => isSame(editOf(own), edit)))
      advance('done', edited(text, edit));
  };

  return {
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    input(typed, edit) {
      checkNames(edit ?? {}, ['caret']);
      caret = edit?.caret ?? Infinity;
      advance('typing', typed);
    },
    commit: () => advance('done'),
    fix: (diagnostic) => take(diagnostic, ({ fix }) => fix),
    keep: (diagnostic) => take(diagnostic, keepOf),
    setOptions(next) {
      // Throws before anything has changed.
      parse('', next);
      // A framework sets the options again on each render, and so on each key.
      if (areSameOptions(options, next)) return;
      const reread = read(parse, text, next, config);
      options = { ...next };
      if (!isSame(reread, reading)) reading = reread;
      publish();
    },
  };
}

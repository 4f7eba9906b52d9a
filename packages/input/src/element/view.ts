// The shadow tree. It is built from nodes and an adopted style sheet, never from markup, so that typed text stays text
// and a strict Content Security Policy has nothing to refuse.

import type { Diagnostic, Fix } from '@pages/parser';
import { isError } from '../headless/reading.js';
import type { Choice } from './choices.js';
import { adoptStyles } from './styles.js';

/** The rest are underlined, and move up as these are mended. */
const MAX_LISTED = 5;

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export class View {
  readonly input = make('textarea', {
    part: 'input',
    rows: '1',
    spellcheck: 'false',
    autocapitalize: 'off',
    autocomplete: 'off',
    autocorrect: 'off',
    enterkeyhint: 'go',
  });
  readonly #copy = make('div', { id: 'copy', 'aria-hidden': 'true' });
  readonly #field = make('div', { part: 'field' }, this.#copy, this.input);
  readonly status = make('div', { id: 'status', part: 'status', 'aria-live': 'polite' });
  readonly #onFix: (fix: Fix) => void;
  #said = '';

  constructor(host: HTMLElement, onFix: (fix: Fix) => void) {
    this.#onFix = onFix;
    host.attachShadow({ mode: 'open', delegatesFocus: true }).append(this.#field, this.status);
    adoptStyles(host);
  }

  /** Makes a fix as if it were typed, so that it can be undone. */
  replace({ start, end, replacement }: Fix): void {
    const { input } = this;
    input.focus();
    input.setSelectionRange(start, end);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- No other edit joins the browser's undo history.
    if (!input.ownerDocument.execCommand('insertText', false, replacement))
      input.setRangeText(replacement, start, end, 'end');
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const text = this.input.value;
    const parts: (Node | string)[] = [];
    let copied = 0;
    for (const { start: from, end, severity } of diagnostics) {
      // Where two overlap, the second takes what the first has left.
      const start = Math.max(from, copied);
      if (start > end) continue;
      parts.push(
        text.slice(copied, start),
        make('mark', { part: `mark ${severity}` }, text.slice(start, end)),
      );
      copied = end;
    }
    // The space keeps a last empty line from collapsing.
    this.#copy.replaceChildren(...parts, `${text.slice(copied)} `);
  }

  say(
    summary: string,
    diagnostics: readonly Diagnostic[],
    language: string,
    choicesOf: (diagnostic: Diagnostic) => Choice[],
  ): void {
    const errors = diagnostics.filter(isError);
    const listed = [...errors, ...diagnostics.filter((diagnostic) => !isError(diagnostic))]
      .slice(0, MAX_LISTED)
      .map((diagnostic) => ({ ...diagnostic, choices: choicesOf(diagnostic) }));
    const unlisted = diagnostics.length - listed.length;
    // Writing the same again would announce it again, and take a button from under the pointer or the focus.
    const said = JSON.stringify([summary, listed, unlisted, language]);
    if (said === this.#said) return;
    this.#said = said;

    const lines = listed.map(({ severity, message, choices }, i) =>
      make(
        'div',
        { part: `message ${severity}` },
        make('span', { id: `m${i}` }, make('bdi', {}, message)),
        ...choices.map((choice) => this.#button(choice, `m${i}`)),
      ),
    );
    if (unlisted > 0) lines.push(make('div', {}, `+${unlisted}`));
    // In a right-to-left page, a list of numbers would run backwards.
    if (summary) lines.unshift(make('div', { part: 'summary' }, make('bdi', { dir: 'ltr' }, summary)));
    this.status.lang = language;
    this.status.replaceChildren(...lines);
    this.#field.part.toggle('error', errors.length > 0);
    this.input.ariaInvalid = `${errors.length > 0}`;
  }

  #button({ part, edit, pages }: Choice, messageId: string): HTMLButtonElement {
    // The repair names its own button, which so needs no word of any language.
    const name = edit.replacement.trim() || '⌫';
    const button = make('button', { part, type: 'button', dir: 'auto', 'aria-describedby': messageId }, name);
    if (pages) button.append(' ', make('bdi', { part: 'pages', dir: 'ltr' }, `(${pages})`));
    // Losing the focus would redraw the messages in the middle of the click.
    button.onmousedown = (event) => event.preventDefault();
    button.onclick = () => this.#onFix(edit);
    return button;
  }
}

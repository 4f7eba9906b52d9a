// The shadow tree. It is built from nodes and an adopted style sheet, never from markup, so that typed text stays text
// and a strict Content Security Policy has nothing to refuse.

import type { Diagnostic, Fix } from '@pages/parser';
import { isError } from './reading.js';
import { STYLES } from './styles.js';

/** The rest are underlined, and move up as these are mended. */
const MAX_LISTED = 5;

let sheet: CSSStyleSheet | undefined;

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
    'aria-describedby': 'status',
  });
  readonly #copy = make('div', { id: 'copy', 'aria-hidden': 'true' });
  readonly #field = make('div', { part: 'field' }, this.#copy, this.input);
  readonly #status = make('div', { id: 'status', part: 'status', 'aria-live': 'polite' });
  readonly #onFix: (fix: Fix) => void;
  #said = '';

  constructor(host: HTMLElement, onFix: (fix: Fix) => void) {
    this.#onFix = onFix;
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#field, this.#status);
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

  say(summary: string, diagnostics: readonly Diagnostic[], language: string): void {
    // Writing the same again would announce it again, and take a button from under the pointer or the focus.
    const said = JSON.stringify([summary, diagnostics, language, this.input.disabled]);
    if (said === this.#said) return;
    this.#said = said;

    const errors = diagnostics.filter(isError);
    const listed = [...errors, ...diagnostics.filter((diagnostic) => !isError(diagnostic))];
    const lines = listed.slice(0, MAX_LISTED).map((diagnostic, i) => this.#message(diagnostic, `m${i}`));
    if (listed.length > MAX_LISTED) lines.push(make('div', {}, `+${listed.length - MAX_LISTED}`));
    if (summary) lines.unshift(make('div', { part: 'summary' }, summary));
    this.#status.lang = language;
    this.#status.replaceChildren(...lines);
    this.#field.part.toggle('error', errors.length > 0);
    this.input.ariaInvalid = `${errors.length > 0}`;
  }

  #message({ severity, message, fix }: Diagnostic, id: string): HTMLDivElement {
    const line = make('div', { part: `message ${severity}` }, make('span', { id }, message));
    if (fix && !this.input.disabled) {
      // The repair names its own button, which so needs no word of any language.
      const name = fix.replacement.trim() || '⌫';
      const button = make('button', { part: 'fix', type: 'button', 'aria-describedby': id }, name);
      // Losing the focus would redraw the messages in the middle of the click.
      button.onmousedown = (event) => event.preventDefault();
      button.onclick = () => this.#onFix(fix);
      line.append(button);
    }
    return line;
  }
}

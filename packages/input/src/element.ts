import { parsePages, type Diagnostic, type Fix, type PageSelection, type ParseOptions } from '@pages/parser';
import { adoptEarlyProperties, nameOf, submit } from './host.js';
import { isPremature, read, summaryOf, type Pace, type Reading } from './reading.js';
import { View } from './view.js';

/** Milliseconds without a key after which the item at the caret is judged too. */
const PAUSE = 1000;

/** A server has no HTMLElement, and must still be able to load this file. */
const Base: typeof HTMLElement = typeof HTMLElement === 'undefined' ? (Object as never) : HTMLElement;

/**
 * `<pages-input>`: a form's field for a page spec. It fires `input` after each edit, and `change` when the person
 * leaves it, presses Enter or takes a fix. A fix's `inputType` is `insertReplacementText`.
 */
export class PagesInput extends Base {
  /** @internal */
  static readonly formAssociated = true;
  /** @internal */
  static readonly observedAttributes = [
    'value',
    'page-count',
    'placeholder',
    'required',
    'aria-label',
    'aria-labelledby',
  ];

  readonly #internals = this.attachInternals();
  readonly #view = new View(this, (fix) => this.#repair(fix));
  readonly #input = this.#view.input;
  #options: ParseOptions = {};
  /** The text area's text, without what an input method is still composing. */
  #text = '';
  /** The text as of the last `change`. */
  #committed = '';
  #reading: Reading = { diagnostics: [] };
  #summary = '';
  #pace: Pace = 'done';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isComposing = false;
  #isRepairing = false;
  /** A required field is not called empty until it has been edited or its form has been tried. */
  #isTouched = false;

  /** @internal */
  constructor() {
    super();
    const input = this.#input;
    input.addEventListener('input', (event) => {
      event.stopPropagation();
      if (this.#isComposing) this.#view.underline([]);
      else if (!this.#isRepairing) this.#edited(event.inputType);
    });
    input.addEventListener('compositionstart', () => (this.#isComposing = true));
    input.addEventListener('compositionend', () => {
      this.#isComposing = false;
      this.#edited('insertText');
    });
    input.addEventListener('keydown', (event) => this.#onKey(event));
    input.addEventListener('focus', () => this.#label());
    input.addEventListener('blur', () => this.#commit());
    this.addEventListener('invalid', () => {
      this.#isTouched = true;
      // A page that checks its form after every key must not undo the wait.
      this.#show();
    });
  }

  /** The text as typed. Setting it fires no event. The attribute gives the text that a reset returns to. */
  get value(): string {
    return this.#text;
  }
  set value(value: string | null | undefined) {
    // A framework hands back each edit, which must cost neither the caret, the undo history nor a composition.
    if (value === this.#text) return;
    this.#input.value = value ?? '';
    this.#text = this.#committed = this.#input.value;
    this.#isComposing = false;
    this.#pace = 'done';
    this.#read();
  }

  /** The parser's options. Their `pageCount` or `labels` win over `page-count`. Bad ones throw `invalid-argument`. */
  get options(): ParseOptions {
    return this.#options;
  }
  set options(options: ParseOptions | null | undefined) {
    // Throws before anything has changed.
    parsePages('', options ?? {});
    this.#options = options ?? {};
    this.#read();
  }

  /** The pages. Undefined while the text has an error, or is blank without `allowEmpty`. */
  get selection(): PageSelection | undefined {
    return this.#reading.selection;
  }

  /** Every error and warning of the text, including those that are not shown yet. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#reading.diagnostics;
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name);
  }

  // Without these two, Vue would write disabled="false", which disables.
  get required(): boolean {
    return this.hasAttribute('required');
  }
  set required(required: boolean | undefined) {
    this.toggleAttribute('required', !!required);
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean | undefined) {
    this.toggleAttribute('disabled', !!disabled);
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }
  /** @internal React assigns its `form` prop to the property, and would throw if that were read-only. */
  set form(id: unknown) {
    if (typeof id === 'string') this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** @internal */
  connectedCallback(): void {
    adoptEarlyProperties(this, PagesInput.prototype);
    this.#read();
    // Its label may come later in the page.
    requestAnimationFrame(() => this.#label());
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (now === before) return;
    // Through the prototype, since an early property may still hide the accessor.
    if (name === 'value') Reflect.set(PagesInput.prototype, name, now, this);
    else if (name === 'placeholder') this.#input.placeholder = now ?? '';
    else this.#read();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#input.disabled = disabled;
    this.#show();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isTouched = false;
    this.value = this.getAttribute('value');
    this.#show();
  }

  /** @internal */
  formStateRestoreCallback(text: string): void {
    this.value = text;
  }

  #read(): void {
    const options = this.#options;
    const count = this.getAttribute('page-count');
    const pageCount = options.pageCount ?? (count && !options.labels ? Number(count) : undefined);
    const { selection, problem } = (this.#reading = read(
      this.#text,
      { ...options, pageCount },
      this.required,
    ));
    this.#summary = selection ? summaryOf(selection, options.locale) : '';
    const flag = this.#text.trim() || !this.required ? 'customError' : 'valueMissing';
    this.#internals.setFormValue(this.#text);
    this.#internals.setValidity({ [flag]: !!problem }, problem, this.#input);
    this.#input.ariaRequired = `${this.required}`;
    this.#label();
    this.#show();
  }

  #label(): void {
    this.#input.ariaLabel = nameOf(this, this.#internals.labels);
  }

  #show(): void {
    if (this.#isComposing) return;
    const { diagnostics, problem = '' } = this.#reading;
    const due = diagnostics.filter(
      (diagnostic) =>
        (this.#isTouched || this.#text !== '') &&
        !isPremature(diagnostic, this.#text, this.#input.selectionEnd, this.#pace),
    );
    this.#view.underline(due);
    this.#view.say(
      diagnostics.length > 0 ? this.#summary : this.#summary || problem,
      due,
      this.#options.locale?.tag ?? 'en',
    );
  }

  #setPace(pace: Pace): void {
    clearTimeout(this.#timer);
    this.#pace = pace;
    this.#show();
  }

  #edited(inputType = ''): void {
    if (this.#input.value === this.#text) {
      this.#show();
      return;
    }
    this.#text = this.#input.value;
    this.#isTouched = true;
    // What is pasted, undone or repaired arrives whole.
    this.#pace = /^(insertText|delete)/.test(inputType) ? 'typing' : 'done';
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#pace === 'typing' && this.#setPace('paused'), PAUSE);
    this.#read();
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }));
  }

  #commit(): void {
    this.#setPace('done');
    if (this.#committed === this.#text) return;
    this.#committed = this.#text;
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #onKey(event: KeyboardEvent): void {
    // Safari ends a composition before the key that ends it, and marks that key only by its code.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    if (event.isComposing || event.keyCode === 229) return;
    // The buttons must be there before the browser looks for the next thing to focus.
    if (event.key === 'Tab') this.#setPace('done');
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    this.#commit();
    if (this.form) submit(this.form);
  }

  #repair({ start, end, replacement }: Fix): void {
    const input = this.#input;
    // A composition has moved the text that the offsets point into.
    if (input.value !== this.#text) return;
    this.#isComposing = false;
    input.focus();
    input.setSelectionRange(start, end);
    this.#isRepairing = true;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- No other edit joins the browser's undo history.
    if (!document.execCommand('insertText', false, replacement))
      input.setRangeText(replacement, start, end, 'end');
    this.#isRepairing = false;
    this.#edited('insertReplacementText');
    this.#commit();
  }
}

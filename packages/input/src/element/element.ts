import type { Diagnostic, Fix, PageSelection, ParseOptions } from '@pages/parser';
import { createPagesField, type PagesField } from '../headless/field.js';
import { isError, type Parse } from '../headless/reading.js';
import type { Pages } from '../headless/summary.js';
import type { ChoicesOf } from './choices.js';
import { FormControl } from './control.js';
import { onEnter, submitImplicitly } from './enter.js';
import { passLabels } from './labels.js';
import { isMounting, reactPropsOf } from './react.js';
import { adoptStyles } from './styles.js';
import {
  adoptEarlyProperties,
  ATTRIBUTES,
  catchUpOnAutofocus,
  innerInputOf,
  retire,
  takeName,
} from './takeover.js';
import { View } from './view.js';

/** What is saved for a reload while the text is the page's own. A text area never holds a carriage return. */
const UNTOUCHED = '\r';

/**
 * `<pages-input>`: a form's field for a page spec. It fires `input` after each edit, and `change` when the person
 * leaves it, presses Enter or takes a fix. A fix's `inputType` is `insertReplacementText`.
 */
export class PagesInput<
  Options extends ParseOptions = ParseOptions,
  Selection extends Pages = PageSelection,
> extends FormControl {
  /** @internal */
  static readonly observedAttributes = ATTRIBUTES;

  /** Read before the view is attached, which takes the focus from an inner <input>. */
  #focusedBefore = (this.getRootNode() as Partial<Document>).activeElement;
  readonly #parse: Parse<Options, Selection>;
  readonly #choicesOf: ChoicesOf;
  readonly #view = new View(this, (fix) => this.#repair(fix));
  readonly #input = this.#view.input;
  /** Its text is the text area's, without what an input method is still composing. */
  #field!: PagesField<Options, Selection>;
  #options: Options | undefined;
  /** What is wrong with `page-count` or early options. Without them, pages that do not exist would get through. */
  #fault = '';
  /** The text as of the last `change`, while there has been an edit since. */
  #committed: string | undefined;
  /** As in HTML: the person or a script has set the text since the last reset, so a new default leaves it alone. */
  #isDirty = false;
  #isSettingDefault = false;
  #isAdopting = false;
  #wantsFocus = false;
  #isComposing = false;
  #isRepairing = false;

  /** @internal */
  constructor(parse: Parse<Options, Selection>, choicesOf: ChoicesOf) {
    super();
    this.#parse = parse;
    this.#choicesOf = choicesOf;
    this.#restart('');
    takeName(this);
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
    input.addEventListener('keydown', ({ key }) => {
      // The buttons must be there before the browser looks for the next thing to focus.
      if (key === 'Tab' && this.value) this.#field.commit();
    });
    onEnter(input, () => {
      this.#commit();
      if (this.form) submitImplicitly(this.form);
    });
    input.addEventListener('focus', () => {
      this.#adopt();
      this.#label();
    });
    input.addEventListener('blur', () => this.#commit());
    this.addEventListener('invalid', () => {
      // A page that checks its form after every key must not undo the wait.
      if (this.#committed === undefined) this.#field.commit();
    });
    // An <input> may come after the start tag, or come back when a library patches the page from the server's HTML.
    new MutationObserver(() => this.#takeOver()).observe(this, {
      childList: true,
      subtree: true,
      attributeFilter: ['hidden'],
    });
  }

  /** The text as typed. Setting it fires no event. The attribute gives the text that a reset returns to. */
  get value(): string {
    return this.#text;
  }
  set value(value: string | null | undefined) {
    const props = reactPropsOf(this);
    if (props && 'value' in props && (value === null || value === undefined)) {
      // React has stopped controlling the field, which keeps its text.
      if (props.value) this.defaultValue ||= props.value;
      return;
    }
    this.#isDirty = true;
    this.#setText(value);
  }

  /** The `value` attribute. Setting this leaves alone a text that the person or a script has changed. */
  get defaultValue(): string {
    return this.getAttribute('value') ?? '';
  }
  set defaultValue(value: string | null | undefined) {
    this.#isSettingDefault = true;
    this.reflect('value', value);
    this.#isSettingDefault = false;
    // React starts an <input> by setting its text too.
    if (value && isMounting(this)) this.#isDirty = true;
  }

  /** The parser's options. Their `pageCount` or `labels` win over `page-count`. Bad ones throw `invalid-argument`. */
  get options(): Options {
    return this.#options ?? ({} as Options);
  }
  set options(given: Options | null | undefined) {
    const options = given ?? ({} as Options);
    // Throws before anything has changed. Early options have nobody to throw to, and make the field invalid.
    if (!this.#isAdopting) this.#parse('', options);
    this.#options = options;
    this.#configure();
  }

  /** Text that lacks only a page count is valid, and has no selection yet. It reflects `allow-open`. */
  get allowOpen(): boolean {
    return this.hasAttribute('allow-open');
  }
  set allowOpen(allowOpen: boolean | undefined) {
    this.toggleAttribute('allow-open', !!allowOpen);
  }

  /** The pages. Undefined while the text has an error, waits for a page count, or is blank without `allowEmpty`. */
  get selection(): Selection | undefined {
    return this.#field.getState().selection;
  }

  /** Every error and warning of the text, including those that are not shown yet. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#field.getState().diagnostics;
  }

  /** @internal */
  connectedCallback(): void {
    this.#adopt();
    this.#takeOver();
    this.#focusedBefore = null;
    // React's `autoFocus` takes the focus from wherever it is, once React has put back the one from before its render.
    if (this.#wantsFocus) queueMicrotask(() => this.focus());
    this.#wantsFocus = false;
    const label = (): void => this.#label();
    label();
    // Its label may come later, from the parser or from a script.
    if (document.readyState === 'loading') addEventListener('DOMContentLoaded', label);
    else requestAnimationFrame(label);
  }

  /** @internal */
  adoptedCallback(): void {
    adoptStyles(this);
  }

  /** @internal */
  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (now === before) return;
    if (name === 'value') {
      if (!this.#isSettingDefault || !this.#isDirty) this.#setText(now);
    } else if (name === 'defaultvalue') this.defaultValue = this.getAttribute('value') ?? now;
    else if (name === 'page-count') this.#configure();
    else if (name === 'required' || name === 'allow-open') this.#restart(this.#text);
    else if (name === 'autofocus' && isMounting(this)) this.#wantsFocus = true;
    else if (name === 'autofocus') catchUpOnAutofocus(this);
    else this.#label();
    this.#render();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#render();
  }

  /** @internal */
  formResetCallback(): void {
    this.#isDirty = false;
    this.#replaceText(reactPropsOf(this)?.value ?? this.defaultValue);
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    // This may come in the middle of a takeover.
    if (state !== UNTOUCHED) (innerInputOf(this) ?? this).value = state;
    // Firefox has put back the old form value by itself.
    this.#render();
  }

  get #text(): string {
    return this.#field.getState().text;
  }

  #setText(text: string | null | undefined): void {
    // A framework hands back each edit, which must cost neither the caret, the undo history nor a composition.
    if (text !== this.#text) this.#replaceText(text);
  }

  #replaceText(text: string | null | undefined): void {
    this.#input.value = text ?? '';
    this.#isComposing = false;
    this.#committed = undefined;
    this.#restart(this.#input.value);
  }

  #restart(value: string): void {
    this.#field = createPagesField({
      parse: this.#tryParse,
      options: this.#allOptions(),
      value,
      required: this.required,
      allowOpen: this.allowOpen,
    });
    this.#field.subscribe(() => this.#render());
    this.#render();
  }

  #configure(): void {
    this.#field.setOptions(this.#allOptions());
    this.#render();
  }

  #allOptions(): Options {
    const { options } = this;
    const count = this.getAttribute('page-count');
    return !count || options.pageCount || options.labels ? options : { ...options, pageCount: Number(count) };
  }

  /** An attribute has nobody to throw to, so a bad `page-count`, like a bad early option, leaves the text unread. */
  readonly #tryParse: Parse<Options, Selection> = (text, options) => {
    this.#fault = '';
    try {
      return this.#parse(text, options);
    } catch (error) {
      this.#fault = (error as Error).message;
      return { ok: false, diagnostics: [] };
    }
  };

  #render(): void {
    const state = this.#field.getState();
    const { text, diagnostics, shown, summary, isValid } = state;
    const input = this.#input;
    const { required } = this;
    input.disabled = this.matches(':disabled');
    input.readOnly = this.readOnly;
    input.placeholder = this.placeholder;
    input.title = this.title;
    input.ariaRequired = `${required}`;

    const isEditable = !input.disabled && !input.readOnly;
    const isMissing = required && !text.trim();
    const flags = {
      valueMissing: isMissing && isEditable,
      customError: !isMissing && (!isValid || !!this.#fault),
    };
    this.judge(flags, diagnostics.find(isError)?.message ?? this.#fault, input);
    this.internals.setFormValue(text, text === this.defaultValue ? UNTOUCHED : text);

    if (this.#isComposing) return;
    this.#view.underline(shown);
    this.#view.say(summary || this.#fault, shown, this.options.locale?.tag ?? 'en', (diagnostic) =>
      isEditable ? this.#choicesOf(diagnostic, state, this.#allOptions()) : [],
    );
  }

  #label(): void {
    passLabels(this, this.#input, this.#view.status);
  }

  /** Takes the properties that were set before the element was defined, and the options that hydration left out. */
  #adopt(): void {
    this.#isAdopting = true;
    adoptEarlyProperties(this);
    const options = reactPropsOf(this)?.options;
    if (options && !this.#options) this.options = options as Options;
    this.#isAdopting = false;
  }

  #takeOver(): void {
    const inner = innerInputOf(this);
    if (!inner) return;
    const untyped = this.#text || inner.defaultValue;
    retire(inner, this);
    this.#label();
    const text = inner.value === inner.defaultValue ? untyped : inner.value;
    this.#isDirty ||= text !== untyped;
    if (inner !== this.#focusedBefore) {
      this.#setText(text);
      return;
    }
    // The person goes on with an edit, so its mistakes wait and `change` is still to come.
    this.#setText(untyped);
    const input = this.#input;
    input.value = text;
    input.focus();
    input.setSelectionRange(inner.selectionStart, inner.selectionEnd);
    this.#edited('insertText');
  }

  #edited(inputType = ''): void {
    const { value, selectionEnd } = this.#input;
    if (value === this.#text) {
      // A composition that came to nothing has taken the underlines away.
      this.#render();
      return;
    }
    this.#isDirty = true;
    this.#committed ??= this.#text;
    this.#field.input(value, { caret: selectionEnd });
    // What is pasted, undone or repaired arrives whole.
    if (!/^(insertText|delete)/.test(inputType)) this.#field.commit();
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }));
  }

  /** As with `:user-invalid`, to pass through the field without an edit brings up no error. */
  #commit(): void {
    const before = this.#committed;
    if (before === undefined) return;
    this.#committed = undefined;
    this.#field.commit();
    if (before !== this.#text) this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #repair(fix: Fix): void {
    // A composition has moved the text that the offsets point into.
    if (this.#input.value !== this.#text) return;
    this.#isComposing = false;
    this.#isRepairing = true;
    this.#view.replace(fix);
    this.#isRepairing = false;
    this.#edited('insertReplacementText');
    this.#commit();
  }
}

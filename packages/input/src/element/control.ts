/** A server has no HTMLElement, and must still be able to load this file. */
const Base: typeof HTMLElement = typeof HTMLElement === 'undefined' ? (Object as never) : HTMLElement;

/** React takes a prop away by assigning null or undefined, which these properties of every element would turn into text. */
const REMOVABLE = 'accessKey className dir enterKeyHint id inputMode lang slot tabIndex title'.split(' ');

/** The members of an <input> that do not depend on what is typed in it. */
export class FormControl extends Base {
  /** @internal */
  static readonly formAssociated = true;

  static {
    for (const name of REMOVABLE) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: FormControl): unknown {
          return Reflect.get(Base.prototype, name, this);
        },
        set(this: FormControl, value: string | null | undefined) {
          this.reflect(name === 'className' ? 'class' : name, value);
        },
      });
    }
  }

  /** @internal */
  protected readonly internals = this.attachInternals();
  #verdict: Parameters<ElementInternals['setValidity']> = [];
  #customMessage = '';

  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string | null | undefined) {
    this.reflect('name', name);
  }

  get placeholder(): string {
    return this.getAttribute('placeholder') ?? '';
  }
  set placeholder(placeholder: string | null | undefined) {
    this.reflect('placeholder', placeholder);
  }

  // Without a property, Vue would write disabled="false", which disables.
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean | undefined) {
    this.toggleAttribute('disabled', !!disabled);
  }

  get required(): boolean {
    return this.hasAttribute('required');
  }
  set required(required: boolean | undefined) {
    this.toggleAttribute('required', !!required);
  }

  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }
  set readOnly(readOnly: boolean | undefined) {
    this.toggleAttribute('readonly', !!readOnly);
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }
  /** @internal React assigns its `form` prop to the property, and would throw if that were read-only. */
  set form(id: unknown) {
    this.reflect('form', typeof id === 'string' ? id : null);
  }

  get labels(): NodeListOf<HTMLLabelElement> {
    return this.internals.labels as NodeListOf<HTMLLabelElement>;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why the form must not take the value. It is '' while the control is disabled or read-only. */
  get validationMessage(): string {
    return this.willValidate ? this.internals.validationMessage : '';
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes the control invalid with a message of your own, until it is called with ''. The text's own errors stay. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.judge(...this.#verdict);
  }

  /** @internal Sets the validity of the text, to which a custom message is added. */
  protected judge(flags?: ValidityStateFlags, message?: string, anchor?: HTMLElement): void {
    this.#verdict = [flags, message, anchor];
    const custom = this.#customMessage;
    this.internals.setValidity(custom ? { ...flags, customError: true } : flags, custom || message, anchor);
  }

  /** @internal Sets an attribute, or without a value removes it. */
  protected reflect(name: string, value: string | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }
}

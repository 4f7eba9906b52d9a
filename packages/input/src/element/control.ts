/** A server has no HTMLElement, and must still be able to load this file. */
const Base: typeof HTMLElement = typeof HTMLElement === 'undefined' ? (Object as never) : HTMLElement;

/** The members of an <input> that do not depend on what is typed in it. */
export class FormControl extends Base {
  /** @internal */
  static readonly formAssociated = true;

  /** @internal */
  protected readonly internals = this.attachInternals();

  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    this.setAttribute('name', name);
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
    if (typeof id === 'string') this.setAttribute('form', id);
    else this.removeAttribute('form');
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why the form must not take the value. It is '' while the control is disabled or read-only. */
  get validationMessage(): string {
    return this.internals.willValidate ? this.internals.validationMessage : '';
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }
}

// Enter in a text area, made to do what it does in an <input>.

/** When a form has no submit button, HTML counts every other type of <input> as a field. */
const NO_FIELD = /hidden|button|reset|checkbox|radio|file|range|color/;

/**
 * Calls `action` as the default action of Enter: after the page's handlers, and not if one has prevented it. A key that
 * an input method takes has no `keypress`. Shift+Enter still starts a line.
 */
export function onEnter(input: HTMLTextAreaElement, action: () => void): void {
  let press: KeyboardEvent | undefined;
  const finish = (): void => {
    const isDue = press && !press.defaultPrevented;
    press = undefined;
    if (isDue) action();
  };
  input.addEventListener('keypress', (event) => {
    if (event.key === 'Enter' && !event.shiftKey) press = event;
  });
  input.addEventListener('beforeinput', (event) => {
    if (!press || event.inputType !== 'insertLineBreak') return;
    event.preventDefault();
    finish();
  });
  // Read-only, or with Ctrl, the text area does not try to start a line.
  input.addEventListener('keyup', finish);
  input.addEventListener('blur', () => (press = undefined));
}

/** HTML's implicit submission: it presses the first submit button, and without one submits a form of a single field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const root = form.getRootNode() as ParentNode;
  const controls = [...root.querySelectorAll<HTMLInputElement>('button, input, pages-input')].filter(
    (control) => control.form === form,
  );
  const button = controls.find(({ type }) => type === 'submit' || type === 'image');
  const fields = controls.filter(
    (control) => !NO_FIELD.test(control.type) && !control.matches('pages-input *'),
  );
  if (button) button.click();
  else if (fields.length === 1) form.requestSubmit();
}

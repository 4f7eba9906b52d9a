/** For a button that is about to go: without this, a keyboard user would start again from the top of the page. */
export function focusNextButton(leaving: HTMLButtonElement): void {
  const buttons = [...leaving.closest('section')!.querySelectorAll<HTMLButtonElement>('button:enabled')];
  const index = buttons.indexOf(leaving);
  (buttons[index + 1] ?? buttons[index - 1])?.focus();
}

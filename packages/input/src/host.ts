// What a native text field does for the page round it, and a custom element must do by hand.

/** A label names the host, but the text area inside is what a screen reader meets. */
export function nameOf(host: HTMLElement, labels: NodeList): string {
  const root = host.getRootNode() as Partial<Document>;
  const textOf = (nodes: Iterable<Node | null | undefined>): string =>
    Array.from(nodes, (node) => node?.textContent)
      .join(' ')
      .trim();
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return textOf(ids.map((id) => root.getElementById?.(id))) || (host.ariaLabel ?? textOf(labels));
}

/** Enter presses the form's first submit button, so a disabled one holds the form back. */
export function submit(form: HTMLFormElement): void {
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('button, input');
  const button = [...controls].find((control) => control.form === form && /submit|image/.test(control.type));
  if (button) button.click();
  else form.requestSubmit();
}

/** A property that was set before the element was defined hides its accessor, until it is set again. */
export function adoptEarlyProperties(host: HTMLElement, prototype: object): void {
  for (const [name, value] of Object.entries(host)) {
    if (Object.hasOwn(prototype, name) && Reflect.deleteProperty(host, name)) Reflect.set(host, name, value);
  }
}

// What a page did with the element before its script came.

import type { FormControl } from './control.js';

/** The attributes that the host follows. An inner <input> hands on the same ones. */
export const ATTRIBUTES = [
  'value',
  // React writes its prop so on a server, and before the element is defined.
  'defaultvalue',
  'page-count',
  'required',
  'allow-open',
  'readonly',
  'disabled',
  'form',
  'id',
  'autofocus',
  'placeholder',
  'title',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
];

/** A property that was set before the element was defined hides its accessor, until it is set again. */
export function adoptEarlyProperties(host: HTMLElement): void {
  for (const [name, value] of Object.entries(host)) {
    if (Reflect.deleteProperty(host, name)) Reflect.set(host, name, value);
  }
}

/** The <input> that still serves in the host's place. */
export function innerInputOf(host: HTMLElement): HTMLInputElement | null {
  return host.querySelector('input:not([hidden], [type=hidden])');
}

/** Chromium looks for a saved text as soon as the host is constructed, and goes by the names in its form. */
export function takeName(host: FormControl): void {
  const input = innerInputOf(host);
  if (!input?.name) return;
  host.name ||= input.name;
  input.removeAttribute('name');
}

/**
 * Gives the host the input's place in the form, and those of its attributes that the host lacks. The input stays in
 * the page, where a framework will look for it.
 */
export function retire(input: HTMLInputElement, host: FormControl): void {
  const labels = [...(input.labels ?? [])];
  for (const { name, value } of input.attributes) {
    if (ATTRIBUTES.includes(name) && !host.hasAttribute(name)) host.setAttribute(name, value);
  }
  for (const label of labels) if (label.htmlFor) label.htmlFor = host.id;
  input.removeAttribute('id');
  takeName(host);
  input.hidden = input.disabled = true;
}

/** The browser tries `autofocus` once, and may have met the host before it could take the focus. */
export function catchUpOnAutofocus(host: HTMLElement): void {
  const page = host.ownerDocument;
  if (host.autofocus && page.activeElement === page.body && !page.querySelector(':target')) host.focus();
}

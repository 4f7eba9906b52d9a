// The first script of each page under test. It runs in the browser, so it may use nothing from outside its function.

import type { PagesInput } from '../src/index.js';

export function createProbe() {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- As querySelector has it.
  const find = <T = HTMLElement>(selector: string) =>
    (document.querySelector(selector) ?? probe.host.shadowRoot!.querySelector(selector)) as T;
  const probe = {
    /** The first match in the page, or else in the element's shadow tree. */
    find,
    get host() {
      return document.querySelector('pages-input')!;
    },
    /** The element's text area. */
    get box() {
      return find<HTMLTextAreaElement>('[part=input]');
    },
    /** The field under test, or the <input> that stands in its place. */
    get field() {
      return find<HTMLInputElement>('.field');
    },
    get form() {
      return document.forms[0]!;
    },
    texts: (selector: string) =>
      Array.from(probe.host.shadowRoot!.querySelectorAll(selector), (node) => node.textContent),
    /** What the form would send. */
    data: (form = document.forms[0]) =>
      Array.from(new FormData(form), ([name, value]) => `${name}=${value as string}`).join('&'),
    /** The `input`, `change` and `submit` events that have reached the window. */
    heard: [] as string[],
    /** Exceptions, and breaches of the Content Security Policy. */
    problems: [] as string[],
    /** Ends the pause after a key, which otherwise lasts for ever. */
    endPause: () => {
      for (const callback of [...pauses.values()]) callback();
    },
    load: (src: string) =>
      new Promise((onload) =>
        document.head.append(
          Object.assign(document.createElement('script'), { onload, src: policy.createScriptURL(src) }),
        ),
      ),
  };

  const { trustedTypes } = window as { trustedTypes?: { createPolicy<T>(name: string, rules: T): T } };
  const rules = { createScriptURL: (src: string) => src };
  const policy = trustedTypes?.createPolicy('probe', rules) ?? rules;

  addEventListener('error', ({ message }) => probe.problems.push(message));
  addEventListener('securitypolicyviolation', (event) => probe.problems.push(event.violatedDirective));
  for (const type of ['input', 'change'])
    addEventListener(type, ({ target }) => probe.heard.push(`${type} ${(target as PagesInput).value}`));
  addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement;
    probe.heard.push(`submit ${probe.data(form)}${event.submitter ? ` by ${event.submitter.id}` : ''}`);
    if (form.id === 'stay') event.preventDefault();
  });

  const PAUSE = 1000;
  const pauses = new Map<number, () => void>();
  const [start, stop] = [window.setTimeout.bind(window), window.clearTimeout.bind(window)];
  Object.assign(window, {
    setTimeout(callback: () => void, delay?: number, ...rest: unknown[]) {
      if (delay !== PAUSE) return start(callback, delay, ...rest);
      const id = start(() => undefined);
      pauses.set(id, callback);
      return id;
    },
    clearTimeout(id: number) {
      pauses.delete(id);
      stop(id);
    },
  });
  return probe;
}

export type Probe = ReturnType<typeof createProbe>;

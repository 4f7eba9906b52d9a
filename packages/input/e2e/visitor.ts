// What a scenario can do in a page, whichever browser shows it.

import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { PATIENCE } from '../../../tests/site.js';
import type { Browser } from './browsers.js';
import type { Probe } from './probe.js';
import { pageOf, publish, site } from './site.js';

/** When a page gets the element: `before` or `after` its markup, or `never` unless the scenario loads it. */
export const SCRIPTS = {
  before: '<script src="/full.js"></script>',
  after: '<script src="/full.js" defer></script>',
  mini: '<script src="/mini.js" defer></script>',
  never: '',
};

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: PATIENCE });

/** Opens the browser for the tests of this suite. A test fails if its page throws, or breaks the policy. */
export function visitorOf<Driven extends Browser>(name: string, open: () => Promise<Driven>) {
  let browser: Driven;
  let file = '';

  /** Runs a function in the page. It gets the probe, and can use nothing else from here but its arguments. */
  async function run<T, Args extends unknown[]>(action: (probe: Probe, ...args: Args) => T, ...args: Args) {
    const call = `(${action.toString()})(probe, ...${JSON.stringify(args)})`;
    const json = await browser.evaluate(
      `Promise.resolve(${call}).then((value) => JSON.stringify({ value }))`,
    );
    return (JSON.parse(json as string) as { value: Awaited<T> }).value;
  }

  async function checkPage() {
    if (file) expect(await run(({ problems }) => problems.splice(0))).toEqual([]);
  }

  /** Not every driver waits for a page's scripts, and WebKit never answers a script sent to a page that is being left. */
  async function arrivalAt(path: string) {
    await eventually(() => browser.address()).toBe(site.address + path);
    await eventually(() => browser.evaluate('document.readyState')).toBe('complete');
  }

  async function visit(name: string) {
    await checkPage();
    file = `${name}.html`;
    await browser.goto(site.address + file);
    await arrivalAt(file);
  }

  beforeAll(async () => {
    browser = await open();
  });
  afterEach(checkPage);
  afterAll(() => browser.close());

  return {
    name,
    browser: () => browser,
    run,
    arrivalAt,
    /** Goes to a page that Vite has built. */
    visit,
    /** Goes to a new page with this markup. */
    show: (body: string, script: keyof typeof SCRIPTS = 'after') => {
      const name = randomUUID();
      publish(`${name}.html`, pageOf(body, SCRIPTS[script]));
      return visit(name);
    },
    /** Reloads the page, for which the server has other markup by then. */
    reload: async (body: string, script: keyof typeof SCRIPTS = 'after') => {
      publish(file, pageOf(body, SCRIPTS[script]));
      await browser.reload();
      await arrivalAt(file);
    },
    /** Leaves the page and goes back to it. */
    leaveAndReturn: async () => {
      // This keeps Firefox from holding the page alive, which would leave nothing to restore.
      await run(() => addEventListener('unload', () => undefined));
      await browser.goto(`${site.address}plain.html`);
      await arrivalAt('plain.html');
      await browser.back();
      await arrivalAt(file);
    },
    press: async (...chords: string[]) => {
      for (const chord of chords) await browser.press(chord.split('+'));
    },
    type: async (text: string) => {
      for (const character of text) await browser.press([character]);
    },
    /** Puts text in the place of all that is there, as one edit of the focused field. */
    fill: (text: string) =>
      run(({ box }, typed) => {
        box.focus();
        box.select();
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- No driver can do it in all three.
        document.execCommand('insertText', false, typed);
      }, text),
    click: async (selector: string) => {
      const { x, y } = await run(({ find }, wanted) => {
        const { left, top, height, width } = find(wanted).getBoundingClientRect();
        return { x: Math.round(left + Math.min(width / 2, 20)), y: Math.round(top + height / 2) };
      }, selector);
      await browser.click(x, y);
    },
    /** The lines under the box. */
    said: () => run(({ texts }) => texts('[part=status] > *')),
    marks: () => run(({ texts }) => texts('mark')),
    heard: () => run(({ heard }) => heard.splice(0)),
    state: () =>
      run(({ host }) => ({
        value: host.value,
        pages: host.selection?.toString(),
        codes: host.diagnostics.map(({ code }) => code),
        isValid: host.validity.valid,
      })),
    /** What axe finds on the page. */
    violations: () =>
      run(async ({ load }) => {
        await load('/axe.js');
        const { axe } = window as unknown as { axe: { run(): Promise<{ violations: { id: string }[] }> } };
        return (await axe.run()).violations.map(({ id }) => id);
      }),
  };
}

export type Visitor = ReturnType<typeof visitorOf<Browser>>;

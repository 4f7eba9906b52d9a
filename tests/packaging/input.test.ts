// Drives <pages-input> in Chromium, from its tarball.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import type { PagesInput } from '../../packages/input/src/index.js';
import { parsePages } from '../../packages/parser/src/index.js';
import { de } from '../../packages/parser/src/locales/index.js';
import { typeErrors } from '../examples.js';
import { PATIENCE, violationsOf } from '../site.js';
import { axeSource, project, visit } from './input-site.js';
import { run } from './shell.js';

const stateOf = (input: PagesInput) => ({
  value: input.value,
  pages: input.selection?.toString(),
  codes: input.diagnostics.map(({ code }) => code),
  isValid: input.validity.valid,
});

/** Starts a list of the events that reach the document. */
function listen() {
  const heard: string[] = [];
  for (const type of ['input', 'change'])
    document.addEventListener(type, ({ target }) => heard.push(`${type} ${(target as PagesInput).value}`));
  return heard;
}

it('does nothing on a server, and has types', () => {
  expect(run(project, process.execPath, '-p', `Object.keys(require('@pages/input')).length`)).toBe('0\n');
  const script = `import '@pages/input'; console.log(typeof HTMLElement);`;
  expect(run(project, process.execPath, '--input-type=module', '-e', script)).toBe('undefined\n');
  const file = join(project, 'typed.ts');
  writeFileSync(
    file,
    `import '@pages/input';
    const input = document.querySelector('pages-input')!;
    export const pages: number[] | undefined = input.selection?.toArray();
    // @ts-expect-error
    input.selection = undefined;`,
  );
  expect(typeErrors([file], { module: ts.ModuleKind.NodeNext, types: [] })).toEqual([]);
});

it('has types in React, as the docs declare them', () => {
  const options = { module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX, types: [], skipLibCheck: true };
  expect(typeErrors([join(project, 'Pages.tsx')], options)).toEqual([]);
});

describe('in a plain form', () => {
  it('takes the focus from its label, says what it understood, and submits its text', async () => {
    const { page, said, press } = await visit('plain');
    expect(await said()).toEqual([]);
    await page.locator('label').click();
    await page.keyboard.type('1 to 3');
    await press('Shift+Enter', '5');
    expect(await said()).toEqual(['1-3, 5 · 4 pages']);
    await press('Enter');
    await page.waitForURL(/pages=/);
    expect(new URL(page.url()).searchParams.get('pages')).toMatch(/^1 to 3\r?\n5$/);
  });

  it('holds the form back while it is empty or wrong, or the button is disabled', async () => {
    const { page, field, host, said, press } = await visit('plain');
    await page.getByRole('button', { name: 'Print' }).click();
    expect(await said()).toEqual([expect.stringContaining('No pages are given')]);
    expect(await host.evaluate((input: PagesInput) => input.validity.valueMissing)).toBe(true);
    await page.keyboard.type('12');
    await press('Enter');
    expect(await host.evaluate((input: PagesInput) => input.validationMessage)).toContain(
      'the last page is 10',
    );
    await page
      .getByRole('button', { name: 'Print' })
      .evaluate((button) => button.setAttribute('disabled', ''));
    await field.fill('2');
    await press('Enter');
    expect([page.url().includes('?'), await field.inputValue()]).toEqual([false, '2']);
  });

  it('resets, follows its attributes, and is left out while disabled', async () => {
    const { page, field, host, said } = await visit('plain');
    const set = (name: string, value: string) =>
      host.evaluate((input, pair) => input.setAttribute(...pair), [name, value] as const);
    const sent = () => page.evaluate(() => new FormData(document.forms[0]).get('pages'));
    await set('value', 'last');
    await field.fill('evn');
    await page.evaluate(() => document.forms[0]!.reset());
    expect([await sent(), await said()]).toEqual(['last', ['10 · 1 page']]);
    await set('page-count', '2000');
    expect(await said()).toEqual(['2000 · 1 page']);
    await set('page-count', 'many');
    expect(await host.evaluate(stateOf)).toMatchObject({ pages: undefined, isValid: false });
    expect(await said()).toEqual([expect.stringContaining('pageCount must be')]);
    await set('disabled', '');
    expect([await sent(), await field.isDisabled()]).toEqual([null, true]);
  });

  it('joins a form by its id, which React gives as a property', async () => {
    const { host } = await visit('plain');
    const owners = await host.evaluate((input: PagesInput) => {
      input.form!.id = 'print';
      input.form!.after(input);
      return ['print', undefined].map((form) => {
        Object.assign(input, { form });
        return input.form?.id;
      });
    });
    expect(owners).toEqual(['print', undefined]);
  });

  it('is valid when blank unless required, and when it only has a warning', async () => {
    const { field, host } = await visit('plain');
    await host.evaluate((input: PagesInput) => (input.options = { allowEmpty: true }));
    expect(await host.evaluate(stateOf)).toMatchObject({ codes: ['empty-spec'], isValid: false });
    await host.evaluate((input: PagesInput) => Object.assign(input, { required: false, options: {} }));
    expect(await host.evaluate(stateOf)).toEqual({ value: '', codes: [], isValid: true });
    await field.fill('last-1');
    expect(await host.evaluate(stateOf)).toMatchObject({ codes: ['looks-like-subtraction'], isValid: true });
  });

  it('prefers labels to page-count, and refuses bad options whole', async () => {
    const { field, host } = await visit('plain');
    await host.evaluate((input: PagesInput) => (input.options = { labels: ['i', 'ii', '1'] }));
    await expect(host.evaluate((input: PagesInput) => (input.options = { pageCount: 0 }))).rejects.toThrow(
      'pageCount',
    );
    await field.fill('ii-last');
    expect(await host.evaluate(stateOf)).toMatchObject({ pages: '2-3' });
  });
});

describe('while a person types', () => {
  it('waits with the item at the caret, but not with those before it', async () => {
    const { page, field, host, said, pause } = await visit('plain');
    await field.focus();
    for (const key of '1 to 3, last 2, all even') {
      await page.keyboard.type(key);
      expect([key, await page.locator('mark').count()]).toEqual([key, 0]);
    }
    await page.keyboard.type(', 0, ev');
    expect(await page.locator('mark').allTextContents()).toEqual(['0']);
    expect((await host.evaluate(stateOf)).codes).toHaveLength(2);
    await pause();
    expect(await page.locator('mark').allTextContents()).toEqual(['0', 'ev']);
    for (const unfinished of ['[1, 2', '1 to']) {
      await field.fill(unfinished);
      await pause();
      expect(await said()).toEqual([]);
    }
    await field.blur();
    expect([(await said()).length, await field.getAttribute('aria-invalid')]).toEqual([1, 'true']);
  });

  it('leaves a composition alone', async () => {
    const { page, field, host, said, pause } = await visit('plain');
    const heard = await page.evaluateHandle(listen);
    await field.focus();
    const method = await page.context().newCDPSession(page);
    await method.send('Input.imeSetComposition', { text: '２ーk', selectionStart: 3, selectionEnd: 3 });
    // As a framework does when it renders.
    await host.evaluate((input: PagesInput) => Object.assign(input, { value: '', options: {} }));
    await pause();
    expect([await field.inputValue(), await said()]).toEqual(['２ーk', []]);
    await method.send('Input.insertText', { text: '２ー４' });
    expect([await said(), await heard.jsonValue()]).toEqual([['2-4 · 3 pages'], ['input ２ー４']]);
  });

  it('repairs and undoes with the keyboard alone', async () => {
    const { page, field, said, press } = await visit('plain');
    const heard = await page.evaluateHandle(listen);
    await press('Tab');
    await page.keyboard.insertText('1, evn');
    await press('Tab', 'Enter');
    expect(await said()).toEqual(['1, 2-10 even · 6 pages']);
    await press('Control+z');
    expect([await field.inputValue(), await page.locator('mark').textContent()]).toEqual(['1, evn', 'evn']);
    expect(await heard.jsonValue()).toEqual([
      'input 1, evn',
      'change 1, evn',
      'input 1, even',
      'change 1, even',
      'input 1, evn',
    ]);
  });

  it('takes a click on one fix while another mistake is still waiting', async () => {
    const { page, field } = await visit('plain');
    await field.fill('0-3, evn');
    await page.getByRole('button', { name: '1-3', exact: true }).click();
    await page.getByRole('button', { name: 'even', exact: true }).click();
    expect(await field.inputValue()).toBe('1-3, even');
  });

  it('underlines all of two mistakes that overlap', async () => {
    const { page, host } = await visit('plain');
    await host.evaluate((input: PagesInput) =>
      Object.assign(input, { options: { pageCount: 50 }, value: '36-9, even' }),
    );
    expect(await page.locator('mark').allTextContents()).toEqual(['36-9', ', even']);
  });

  it('keeps markup as text, and its lines short', async () => {
    const { page, field, host, said } = await visit('plain');
    await host.evaluate((input: PagesInput) => (input.options = { labels: ['<img src=x>', '<img src=x>'] }));
    await field.fill(Array(8).fill('[<img src=x>]').join(', '));
    await field.blur();
    expect([await page.locator('img').count(), await page.locator('mark').count()]).toEqual([0, 8]);
    expect((await said()).slice(4)).toEqual([expect.stringContaining('<img src=x>'), '+3']);
    await host.evaluate((input: PagesInput) =>
      Object.assign(input, { options: {}, value: '1, 5, '.repeat(1000) }),
    );
    expect(await said()).toEqual([expect.stringMatching(/^1, 5, .{60,80}, … · 2000 pages$/)]);
  });
});

it('keeps properties that were set before it was defined, and finds a later label', async () => {
  expect(await (await visit('early')).said()).toEqual(['7 · 1 page']);
});

it('reads, shows and announces a locale, with no English', async () => {
  const { page, field, host, said } = await visit('german');
  await field.fill('1 bis 3, 5');
  expect(await said()).toEqual(['1-3, 5 · 4 Seiten']);
  await field.fill('ungerade, 10-1 step 3');
  expect(await said()).toEqual(['1, 3, …, 9, 10, 7, …, 1 · 9 Seiten']);
  await field.fill('0-5');
  await field.blur();
  const { message } = parsePages('0-5', { pageCount: 10, locale: de }).diagnostics[0]!;
  expect(await said()).toEqual([`${message}1-5`]);
  expect(await host.evaluate((input: PagesInput) => input.validationMessage)).toBe(message);
  expect(await page.locator('[lang=de]').getByRole('button', { name: '1-5', exact: true }).count()).toBe(1);
});

it.each(['react', 'vue'])('is a controlled field in %s', async (name) => {
  const { page, field, said, press } = await visit(name);
  await page.clock.resume();
  expect(await said()).toEqual(['1-3 · 3 pages']);
  await field.focus();
  await press('Home');
  // The caret must stay where it is through each render.
  await page.keyboard.type('evn, ');
  await page.getByRole('button', { name: 'even', exact: true }).click();
  await page.getByText('Not even, 1-3 but all').waitFor();
  await press('Control+z');
  await page.getByText('Not evn, 1-3 but all').click();
  await expect.poll(said, { timeout: PATIENCE }).toEqual(['1-10 · 10 pages']);
});

it.each(['#fff #111', '#111 #eee'])('inherits font and colour, and passes axe, on %s', async (colours) => {
  const { page, field, host } = await visit('plain');
  await page.clock.resume();
  const [background, color] = colours.split(' ');
  await page.evaluate((style) => void Object.assign(document.body.style, style), {
    background,
    color,
    font: '21px serif',
  });
  const look = (element: Element) =>
    ['color', 'font'].map((name) => getComputedStyle(element).getPropertyValue(name));
  expect(await field.evaluate(look)).toEqual(await page.locator('form').evaluate(look));
  // Only an applied style sheet lays the text over its underlines.
  expect(await field.boundingBox()).toEqual(await page.locator('#copy').boundingBox());
  for (const value of ['', '1-3', 'last-1, evn']) {
    await host.evaluate((input: PagesInput, text) => (input.value = text), value);
    expect(await violationsOf(page, axeSource())).toEqual([]);
  }
});

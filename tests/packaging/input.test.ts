// @pages/input from its tarball: its types, its size, and its scenarios in three browsers.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { ROOT, typeErrors } from '../examples.js';
import { accessibilityOf, BROWSERS, openChromium, type Browser } from './input-browsers.js';
import { inAForm, underFrameworks, whileTyping } from './input-form.js';
import { withAnInnerInput } from './input-inner.js';
import { looks } from './input-looks.js';
import { likeAnInput } from './input-native.js';
import { project } from './input-site.js';
import { visitorOf } from './input-visitor.js';
import { run } from './shell.js';

function errorsOf(source: string) {
  const file = join(project, 'typed.ts');
  writeFileSync(file, source);
  return typeErrors([file], { module: ts.ModuleKind.NodeNext, types: [] });
}

it.each(['@pages/input', '@pages/input/mini'])('%s does nothing on a server', (entry) => {
  expect(run(project, process.execPath, '-p', `Object.keys(require('${entry}')).length`)).toBe('0\n');
  const script = `import '${entry}'; console.log(typeof HTMLElement);`;
  expect(run(project, process.execPath, '--input-type=module', '-e', script)).toBe('undefined\n');
});

describe('the types', () => {
  it.each([`import '@pages/input';`, `import '@pages/input/mini'; import '@pages/input';`])(
    'give the tag the full parser after %s',
    (imports) => {
      const source = `${imports}
        const input = document.querySelector('pages-input')!;
        export const typed: import('@pages/input').PagesInput = input;
        export const set = input.selection?.toSet();
        input.options = { labels: ['i'] };
        // @ts-expect-error
        input.selection = undefined;`;
      expect(errorsOf(source)).toEqual([]);
    },
  );

  it('give the tag no more than mini has', () => {
    const source = `import '@pages/input/mini';
      const input = document.querySelector('pages-input')!;
      export const typed: import('@pages/input/mini').PagesInput = input;
      export const pages: number[] | undefined = input.selection?.toArray();
      // @ts-expect-error
      input.selection?.toSet();
      // @ts-expect-error
      input.options = { labels: ['i'] };`;
    expect(errorsOf(source)).toEqual([]);
  });

  it('give a store the options and the selection of its parser', () => {
    const source = `import { createPagesField, type PagesField } from '@pages/input/headless';
      import { parsePages } from '@pages/parser';
      import { parsePages as parseMini } from '@pages/parser/mini';
      const full = createPagesField({ parse: parsePages, options: { pageCount: 9 } });
      export const typed: PagesField = full;
      full.setOptions({ labels: ['i'] });
      full.getState().selection?.toSet();
      const mini = createPagesField({ parse: parseMini, options: {} });
      mini.setOptions({ pageCount: null, maxSelected: 3 });
      // @ts-expect-error
      mini.setOptions({ labels: ['i'] });
      // @ts-expect-error
      createPagesField({ parse: parseMini, options: { labels: ['i'] } });
      // @ts-expect-error
      mini.getState().selection?.toSet();`;
    expect(errorsOf(source)).toEqual([]);
  });

  it('fit the React recipes', () => {
    const options = {
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      types: [],
      skipLibCheck: true,
    };
    expect(typeErrors([join(project, 'Element.tsx'), join(project, 'Store.tsx')], options)).toEqual([]);
  });
});

it.each([
  ['store.js', 'createPagesField with mini'],
  ['mini.js', '<pages-input> of mini'],
])('bundles %s within the limit for %s', (file, entry) => {
  const limits = JSON.parse(readFileSync(join(ROOT, '.size-limit.json'), 'utf8')) as Record<string, string>[];
  const limit = parseFloat(limits.find(({ name }) => name === entry)!.limit!) * 1000;
  expect(gzipSync(readFileSync(join(project, 'dist', file)), { level: 9 }).length).toBeLessThanOrEqual(limit);
});

describe.each<[string, () => Promise<Browser>]>(Object.entries(BROWSERS))('in %s', (name, open) => {
  const visitor = visitorOf(name, open);
  for (const scenarios of [inAForm, whileTyping, underFrameworks, looks, likeAnInput, withAnInnerInput])
    scenarios(visitor);
});

describe("with what only Chromium's driver can do", () => {
  const { browser, visit, show, run, click, press, said, heard } = visitorOf('Chromium', openChromium);

  it('leaves a composition alone', async () => {
    await visit('plain');
    await click('label');
    const { page } = browser();
    const method = await page.context().newCDPSession(page);
    await method.send('Input.imeSetComposition', { text: '２ーk', selectionStart: 3, selectionEnd: 3 });
    // As a framework does when it renders.
    await run(({ host }) => void Object.assign(host, { value: '', options: {} }));
    await run(({ endPause }) => endPause());
    expect([await run(({ box }) => box.value), await said()]).toEqual(['２ーk', []]);
    await method.send('Input.insertText', { text: '２ー４' });
    expect([await said(), await heard()]).toEqual([['2-4 · 3 pages'], ['input ２ー４']]);
  });

  it('shows the mistake in a paste at once', async () => {
    await show('<input value="evn"><pages-input></pages-input>');
    await run(({ find }) => find('input').focus());
    await press('Control+a', 'Control+c', 'Tab', 'Control+v');
    expect(await said()).toEqual([expect.stringContaining('"even"')]);
  });

  it("is described by the page's hint, and by what it says itself", async () => {
    const description = async () => (await accessibilityOf(browser().page, 'probe.box')).description;
    await show('<pages-input value="1-3" aria-describedby="hint"></pages-input><p id="hint">Hint.</p>');
    expect(await description()).toBe('Hint. 1-3 · 3 pages');
    await run(({ host }) => host.removeAttribute('aria-describedby'));
    expect(await description()).toBe('1-3 · 3 pages');
  });
});

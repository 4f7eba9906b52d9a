// @pages/input from its tarball: on a server, its types, its size, and once in a browser.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { afterAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { launchChromium } from '../browser.js';
import { ROOT, typeErrors } from '../examples.js';
import { serve } from '../site.js';
import { run } from './shell.js';

const SCRIPTS = {
  'full.js': `import '@pages/input';`,
  'mini.js': `import '@pages/input/mini';`,
  'store.js': `import { createPagesField } from '@pages/input/headless'; import { parsePages } from '@pages/parser/mini';
    window.field = createPagesField({ parse: parsePages });`,
};

const project = mkdtempSync(join(tmpdir(), 'pages-input-'));
afterAll(() => rmSync(project, { recursive: true }));
writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
for (const [name, text] of Object.entries(SCRIPTS)) writeFileSync(join(project, name), text);
const tarballs = ['core', 'parser', 'input'].map((name) => inject('tarballs')[name]!);
run(project, 'npm', 'install', '--no-audit', '--no-fund', ...tarballs, 'esbuild@0.28.2');
run(project, 'node_modules/.bin/esbuild', ...Object.keys(SCRIPTS), '--bundle', '--minify', '--outdir=dist');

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
});

it.each([
  ['store.js', 'createPagesField with mini'],
  ['mini.js', '<pages-input> of mini'],
])('bundles %s within the limit for %s', (file, entry) => {
  const limits = JSON.parse(readFileSync(join(ROOT, '.size-limit.json'), 'utf8')) as Record<string, string>[];
  const limit = parseFloat(limits.find(({ name }) => name === entry)!.limit!) * 1000;
  expect(gzipSync(readFileSync(join(project, 'dist', file)), { level: 9 }).length).toBeLessThanOrEqual(limit);
});

it.each(['full.js', 'mini.js'])('repairs a mistake in a browser, as %s', async (script) => {
  writeFileSync(
    join(project, 'index.html'),
    `<!doctype html><meta charset="utf-8"><pages-input page-count="9" value="0-3, last"></pages-input><script src="dist/${script}"></script>`,
  );
  const site = await serve(project);
  onTestFinished(site.close);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.address);
  await page.getByRole('button').click();
  expect(await page.locator('[part=summary]').textContent()).toBe('1-3, 9 · 4 pages');
});

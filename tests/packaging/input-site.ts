// A site as a user would build it: the tarballs, Vite, and the examples of the docs, served under a strict policy.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from '../browser.js';
import { fencesOf } from '../examples.js';
import { PATIENCE, serve } from '../site.js';
import { run } from './shell.js';

const TOOLS = [
  'vite@8.4.4',
  '@vitejs/plugin-vue@6.1.2',
  'vue@3.5.48',
  'react@19.3.1',
  'react-dom@19.3.1',
  '@types/react@19.3.4',
  'axe-core@4.14.1',
];
const POLICY = `default-src 'none'; script-src 'self'; form-action 'self'; require-trusted-types-for 'script'`;

const example = (file: string, wanted: string) =>
  fencesOf(file).find(({ language }) => language === wanted)!.body;
const pageOf = (body: string) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Print</title><main><h1>Print</h1>${body}</main></html>`;
const appOf = (script: string) => pageOf(`<div id="app"></div><script type="module">${script}</script>`);

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'vite.config.js': `import vue from '@vitejs/plugin-vue';
    export default {
      plugins: [${/`(vue\(.+\))`/.exec(readFileSync(join(import.meta.dirname, '../../docs/input.md'), 'utf8'))![1]!}],
      build: { rolldownOptions: { input: ['plain.html', 'early.html', 'german.html', 'react.html', 'vue.html'] } },
    };`,
  'plain.html': pageOf(example('packages/input/README.md', 'html')),
  'early.html': pageOf(`<pages-input id="pages" value="2"></pages-input><label for="pages">Pages</label>
    <script type="module">
      Object.assign(document.querySelector('pages-input'), { value: 'last', options: { pageCount: 7 } });
      import('@pages/input');
    </script>`),
  'german.html': pageOf(`<label>Pages <pages-input></pages-input></label>
    <script type="module">${example('docs/input.md', 'js')}</script>`),
  'Pages.tsx': example('docs/input.md', 'tsx'),
  'react.html': appOf(`import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    import Pages from './Pages.tsx'; createRoot(app).render(createElement(Pages));`),
  'Pages.vue': example('docs/input.md', 'vue'),
  'vue.html': appOf(
    `import { createApp } from 'vue'; import Pages from './Pages.vue'; createApp(Pages).mount(app);`,
  ),
};

export const project = mkdtempSync(join(tmpdir(), 'pages-input-'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
const tarballs = ['core', 'parser', 'input'].map((name) => inject('tarballs')[name]!);
run(project, 'npm', 'install', '--no-audit', '--no-fund', ...tarballs, ...TOOLS);
run(project, process.execPath, 'node_modules/vite/bin/vite.js', 'build');

const site = await serve(join(project, 'dist'), { 'content-security-policy': POLICY });
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  site.close();
  rmSync(project, { recursive: true });
});

/** Opens a page whose timers run only when told to. The test fails if it throws, or breaks the policy. */
export async function visit(name: string) {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.clock.install({ time: 0 });
  await page.goto(`${site.address}${name}.html`);
  const field = page.getByRole('textbox', { name: 'Pages', exact: true });
  await field.waitFor();
  await page.clock.pauseAt(3_600_000);
  return {
    page,
    field,
    host: page.locator('pages-input'),
    pause: () => page.clock.runFor(5000),
    /** The lines under the box. */
    said: () => page.locator('[part=status] > *').allTextContents(),
    press: async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

export const axeSource = () => readFileSync(join(project, 'node_modules/axe-core/axe.min.js'), 'utf8');

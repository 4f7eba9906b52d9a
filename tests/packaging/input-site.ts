// A site as a user would build it: the tarballs, Vite, and the examples of the docs, served under a strict policy.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, inject } from 'vitest';
import { fencesOf, ROOT } from '../examples.js';
import { serve } from '../site.js';
import { createProbe } from './input-probe.js';
import { run } from './shell.js';

const TOOLS = [
  'vite@8.4.4',
  '@vitejs/plugin-vue@6.1.2',
  'vue@3.5.48',
  'react@19.3.1',
  'react-dom@19.3.1',
  '@types/react@19.3.4',
  'axe-core@4.14.1',
  'esbuild@0.28.2',
];
const POLICY = `default-src 'none'; script-src 'self'; img-src 'self' data:; form-action 'self'; require-trusted-types-for 'script'`;

const DOC = 'docs/input.md';
const examples = (file: string, wanted: string) =>
  fencesOf(file).flatMap(({ language, body }) => (language === wanted ? [body] : []));

export const pageOf = (body: string, head = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Print</title><link rel="icon" href="data:,">
  <script src="/probe.js"></script>${head}<main><h1>Print</h1>${body}</main></html>`;

/** The form of the docs that works before the script has come. */
export const SERVER_FORM = examples(DOC, 'html').find((html) => html.includes('<input'))!;

const appOf = (script: string) => pageOf(`<div id="app"></div><script type="module">${script}</script>`);
const reactOf = (file: string) =>
  appOf(`import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    import Pages from './${file}'; createRoot(app).render(createElement(Pages, { pageCount: 30 }));`);
const vueOf = (file: string) =>
  appOf(`import { createApp } from 'vue'; import Pages from './${file}';
    createApp(Pages, { pageCount: 30 }).mount(app);`);

const PAGES = {
  'plain.html': pageOf(examples('packages/input/README.md', 'html')[0]!),
  'german.html': pageOf(`<label>Pages <pages-input></pages-input></label>
    <script type="module">${examples(DOC, 'js')[0]!}</script>`),
  'react-element.html': reactOf('Element.tsx'),
  'react-store.html': reactOf('Store.tsx'),
  'vue-element.html': vueOf('Element.vue'),
  'vue-store.html': vueOf('Store.vue'),
  // React meets the server's markup only after the element has.
  'hydrated.html':
    pageOf(`<form id="stay"><pages-input page-count="9"><input name="pages" type="text" value="1"></pages-input></form>
    <script type="module">
      import '@pages/input/mini'; import { createElement as h, useEffect } from 'react'; import { hydrateRoot } from 'react-dom/client';
      function Pages() {
        useEffect(() => void (document.title = 'Hydrated'));
        return h('pages-input', { 'page-count': 9 }, h('input', { name: 'pages', type: 'text', defaultValue: '1' }));
      }
      hydrateRoot(stay, h(Pages));
    </script>`),
};

const [reactElement, reactStore] = examples(DOC, 'tsx');
const [vueElement, vueStore] = examples(DOC, 'vue');
const FILES = {
  ...PAGES,
  'package.json': '{ "private": true, "type": "module" }',
  'vite.config.js': `import vue from '@vitejs/plugin-vue';
    export default {
      plugins: [${/`(vue\(.+\))`/.exec(readFileSync(join(ROOT, DOC), 'utf8'))![1]!}],
      build: { rolldownOptions: { input: ${JSON.stringify(Object.keys(PAGES))} } },
    };`,
  'Element.tsx': reactElement!,
  'Store.tsx': reactStore!,
  'Element.vue': vueElement!,
  'Store.vue': vueStore!,
  // Classic scripts, which a page can run before, or at any time after, its markup.
  'full.js': `import '@pages/input';`,
  'mini.js': `import '@pages/input/mini';`,
  'store.js': `import { createPagesField } from '@pages/input/headless'; import { parsePages } from '@pages/parser/mini';
    window.field = createPagesField({ parse: parsePages });`,
};

export const project = mkdtempSync(join(tmpdir(), 'pages-input-'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
const tarballs = ['core', 'parser', 'input'].map((name) => inject('tarballs')[name]!);
run(project, 'npm', 'install', '--no-audit', '--no-fund', ...tarballs, ...TOOLS);
run(project, process.execPath, 'node_modules/vite/bin/vite.js', 'build');
run(
  project,
  'node_modules/.bin/esbuild',
  'full.js',
  'mini.js',
  'store.js',
  '--bundle',
  '--minify',
  '--outdir=dist',
);

/** Puts a file on the site. */
export const publish = (name: string, text: string) => writeFileSync(join(project, 'dist', name), text);
publish('probe.js', `window.probe = (${createProbe.toString()})();`);
publish('axe.js', readFileSync(join(project, 'node_modules/axe-core/axe.min.js'), 'utf8'));

export const site = await serve(join(project, 'dist'), { 'content-security-policy': POLICY });
afterAll(() => {
  site.close();
  rmSync(project, { recursive: true });
});

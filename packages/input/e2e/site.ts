// A site as a user would build it: the package, Vite, and the examples of the docs, served under a strict policy.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';
import { serve } from '../../../tests/site.js';
import { createProbe } from './probe.js';
import { addFiles, examples, project, VUE_PLUGIN } from './project.js';

const POLICY = `default-src 'none'; script-src 'self'; img-src 'self' data:; form-action 'self'; require-trusted-types-for 'script'`;

export const pageOf = (body: string, head = '') =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Print</title><link rel="icon" href="data:,">
  <script src="/probe.js"></script>${head}<main><h1>Print</h1>${body}</main></html>`;

/** The form of the docs that works before the script has come. */
export const SERVER_FORM = examples('html').find((html) => html.includes('<input'))!;

const appOf = (script: string) => pageOf(`<div id="app"></div><script type="module">${script}</script>`);
const reactOf = (file: string) =>
  appOf(`import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    import Pages from './${file}'; createRoot(app).render(createElement(Pages, { pageCount: 30 }));`);
const vueOf = (file: string) =>
  appOf(`import { createApp } from 'vue'; import Pages from './${file}';
    createApp(Pages, { pageCount: 30 }).mount(app);`);

const PAGES = {
  'plain.html': pageOf(examples('html', 'packages/input/README.md')[0]!),
  'german.html': pageOf(`<label>Pages <pages-input></pages-input></label>
    <script type="module">${examples('js')[0]!}</script>`),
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

/** Classic scripts, which a page can run before, or at any time after, its markup. */
const SCRIPTS = {
  'full.js': `import '@pages/input';`,
  'mini.js': `import '@pages/input/mini';`,
  'react.js': `window.react = { ...require('react'), ...require('react-dom'), ...require('react-dom/client') };`,
};

addFiles({
  ...PAGES,
  ...SCRIPTS,
  'vite.config.js': `import vue from '@vitejs/plugin-vue';
    export default {
      plugins: [${VUE_PLUGIN}],
      build: { rolldownOptions: { input: ${JSON.stringify(Object.keys(PAGES))} } },
    };`,
});
// Vitest's NODE_ENV would make it a development build.
execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build'], {
  cwd: project,
  env: {},
  stdio: 'pipe',
});
buildSync({
  absWorkingDir: project,
  entryPoints: Object.keys(SCRIPTS),
  bundle: true,
  minify: true,
  outdir: 'dist',
});

/** Puts a file on the site. */
export const publish = (name: string, text: string) => addFiles({ [`dist/${name}`]: text });
publish('probe.js', `window.probe = (${createProbe.toString()})();`);
publish('axe.js', readFileSync(join(project, 'node_modules/axe-core/axe.min.js'), 'utf8'));

export const site = await serve(join(project, 'dist'), { 'content-security-policy': POLICY });
afterAll(site.close);

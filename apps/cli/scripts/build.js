// Bundles the command as CommonJS, which Node starts faster than a module. The PDF code, the cups with their solver, and
// the encodings get files of their own, so that only the commands that need them pay for reading them.

import { rmSync } from 'node:fs';
import { build } from 'esbuild';

/** @type {Record<string, string>} */
const LAZY = { '@pages/pdf': 'pdf', '@pages/cups': 'cups', '@pages/text': 'text' };

/** @type {import('esbuild').BuildOptions} */
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The ES builds can be tree-shaken.
  mainFields: ['module', 'main'],
  minify: true,
  legalComments: 'eof',
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  supported: { 'dynamic-import': false },
};

/** @type {import('esbuild').Plugin} */
const lazyFiles = {
  name: 'lazy-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) => {
      const file = LAZY[path];
      return file === undefined ? undefined : { path: `./${file}.cjs`, external: true };
    });
  },
};

rmSync('dist', { recursive: true, force: true });
await build({ ...common, entryPoints: Object.entries(LAZY).map(([name, out]) => ({ in: name, out })) });
await build({
  ...common,
  entryPoints: { pages: 'src/main.ts' },
  banner: { js: '#!/usr/bin/env node' },
  plugins: [lazyFiles],
});

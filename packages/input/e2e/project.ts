// A user's project, with the examples of the docs. The built package and its development tools are linked into it.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { fencesOf, ROOT } from '../../../tests/examples.js';
import manifest from '../package.json' with { type: 'json' };

const PACKAGE = join(import.meta.dirname, '..');
const DOC = 'docs/input.md';

export const examples = (wanted: string, file = DOC) =>
  fencesOf(file).flatMap(({ language, body }) => (language === wanted ? [body] : []));

/** The call of Vue's plugin in the docs. */
export const VUE_PLUGIN = /`(vue\(.+\))`/.exec(readFileSync(join(ROOT, DOC), 'utf8'))![1]!;

export const project = mkdtempSync(join(tmpdir(), 'pages-input-'));
afterAll(() => rmSync(project, { recursive: true }));

export function addFiles(files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
}

for (const name of [
  manifest.name,
  ...Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }),
]) {
  const link = join(project, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(name === manifest.name ? PACKAGE : join(PACKAGE, 'node_modules', name), link);
}

const [reactElement, reactStore] = examples('tsx');
const [vueElement, vueStore] = examples('vue');
addFiles({
  'package.json': '{ "private": true, "type": "module" }',
  'Element.tsx': reactElement!,
  'Store.tsx': reactStore!,
  'Element.vue': vueElement!,
  'Store.vue': vueStore!,
});

// Makes the package in the current folder ready to pack, so that its tarball is never empty or stale.
// It leaves Turborepo out: restoring a cache rewrites files that a release may be packing at that moment.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, PNPM } from './manifest.js';

const root = join(import.meta.dirname, '..');
const { name, files = [] } = manifestOf('.');

function buildWithDependencies() {
  const commands = [`--filter ${name}... run build`];
  if (!existsSync(join(root, 'node_modules/typescript'))) commands.unshift('install --frozen-lockfile');
  for (const command of commands)
    execSync(`npx --yes ${PNPM} ${command}`, { cwd: root, stdio: ['ignore', 2, 2] });
}

/** Copies the pages of the manual that `files` names, as there is no site to link to. A link to any other becomes its text. */
function copyOwnPages() {
  const pages = files.filter((file) => file.startsWith('docs/'));
  /** @type {(link: string, text: string, target: string) => string} */
  const keepOwn = (link, text, target) => (pages.includes(`docs/${target}`) ? link : text);
  mkdirSync('docs', { recursive: true });
  for (const page of pages) {
    const text = readFileSync(join(root, page), 'utf8');
    writeFileSync(page, text.replace(/\[([^\]]*)\]\(([\w./-]+)(?:#[\w-]*)?\)/g, keepOwn));
  }
}

buildWithDependencies();
copyOwnPages();

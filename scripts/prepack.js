// Builds the package in the current folder, and those that it needs, so that its tarball is never empty or stale.
// It leaves Turborepo out: restoring a cache rewrites files that a release may be packing at that moment.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, PNPM } from './manifest.js';

const root = join(import.meta.dirname, '..');

const commands = [`--filter ${manifestOf('.').name}... run build`];
if (!existsSync(join(root, 'node_modules/typescript'))) commands.unshift('install --frozen-lockfile');
for (const command of commands)
  execSync(`npx --yes ${PNPM} ${command}`, { cwd: root, stdio: ['ignore', 2, 2] });

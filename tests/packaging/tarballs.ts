// Packs each published package once, for all of the packaging tests.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { PUBLISHED } from '../examples.js';
import { pack } from './shell.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** By the name of the package's folder. */
    tarballs: Record<string, string>;
  }
}

export function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), 'pages-tarballs-'));
  project.provide(
    'tarballs',
    Object.fromEntries(PUBLISHED.map((name) => [name, pack(`packages/${name}`, folder)])),
  );
  return () => rmSync(folder, { recursive: true });
}

// Rehearses a release in a clone, as docs/architecture.md describes it. Nothing is published.

import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PNPM } from '../../scripts/manifest.js';
import { scratch } from '../command.js';
import { PUBLISHED, ROOT } from '../examples.js';
import { run } from './shell.js';

it(
  'runs from a fresh clone, then versions and would publish the public packages only',
  { timeout: 900_000 },
  () => {
    const clone = scratch();
    run(clone, 'git', 'clone', '--quiet', ROOT, '.');
    expect(run(clone, 'npx', '--yes', PNPM, 'pages', 'list', 'from page 3 to the end', '--count', '4')).toBe(
      '3\n4\n',
    );

    // Changesets fetches for ever in search of history if the checkout is shallow, so it gets a repository without any.
    rmSync(join(clone, '.git'), { recursive: true });
    run(clone, 'git', 'init', '--quiet', '--initial-branch=main');
    const everyPackage = PUBLISHED.map((name) => `'@pages/${name}': patch`).join('\n');
    writeFileSync(join(clone, '.changeset/rehearsal.md'), `---\n${everyPackage}\n---\n\nA rehearsal.\n`);
    run(clone, 'npx', 'pnpm', 'changeset', 'version');
    const folders = [
      ...PUBLISHED.map((name) => `packages/${name}`),
      'packages/cups',
      'packages/samples',
      'apps/cli',
      'apps/web',
      'apps/bench',
    ];
    expect(folders.filter((folder) => existsSync(join(clone, folder, 'CHANGELOG.md')))).toEqual(
      folders.slice(0, PUBLISHED.length),
    );

    const output = run(
      clone,
      'npx',
      'pnpm',
      'publish',
      '--recursive',
      '--dry-run',
      '--no-git-checks',
      '--force',
      '--json',
    );
    const published = JSON.parse(output) as { name: string }[];
    expect(published.map(({ name }) => name).sort()).toEqual(
      PUBLISHED.map((name) => `@pages/${name}`).sort(),
    );
  },
);

it('packs a whole package in a clone that was never installed or built', { timeout: 900_000 }, () => {
  const clone = scratch();
  run(clone, 'git', 'clone', '--quiet', ROOT, '.');
  run(join(clone, 'packages/parser'), 'npx', '--yes', PNPM, 'pack', '--out', join(clone, 'parser.tgz'));
  expect(run(clone, 'tar', '-tzf', 'parser.tgz').split('\n')).toEqual(
    expect.arrayContaining(['package/dist/index.js', 'package/dist/cjs/index.js']),
  );
});

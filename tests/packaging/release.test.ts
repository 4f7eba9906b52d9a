// Rehearses a release in a clone, as CONTRIBUTING.md describes it. Nothing is published.

import { appendFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { manifestOf, PNPM } from '../../scripts/manifest.js';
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
    const versioned = [...PUBLISHED.map((name) => `packages/${name}`), 'apps/cli'];
    const others = ['packages/cups', 'packages/samples', 'packages/text', 'apps/web', 'apps/bench', 'tests'];
    const versionOf = (folder: string) => manifestOf(join(clone, folder)).version;
    const before = new Map([...versioned, ...others].map((folder) => [folder, versionOf(folder)]));
    const everyPackage = versioned.map((folder) => `'@pages/${basename(folder)}': patch`).join('\n');
    writeFileSync(join(clone, '.changeset/rehearsal.md'), `---\n${everyPackage}\n---\n\nA rehearsal.\n`);
    run(clone, 'npx', 'pnpm', 'changeset', 'version');
    expect([...before.keys()].filter((folder) => versionOf(folder) !== before.get(folder))).toEqual(
      versioned,
    );
    expect([...before.keys()].filter((folder) => existsSync(join(clone, folder, 'CHANGELOG.md')))).toEqual(
      versioned,
    );
    expect(run(clone, 'npx', 'pnpm', 'pages', '--version')).toBe(`${versionOf('apps/cli')}\n`);

    const output = run(clone, 'npx', 'pnpm', 'release', '--dry-run', '--no-git-checks', '--force', '--json');
    const published = JSON.parse(output) as { name: string }[];
    expect(published.map(({ name }) => name).sort()).toEqual(
      PUBLISHED.map((name) => `@pages/${name}`).sort(),
    );
  },
);

it(
  'packs a whole package, with its pages as they now are, in a clone that was never built',
  { timeout: 900_000 },
  () => {
    const clone = scratch();
    run(clone, 'git', 'clone', '--quiet', ROOT, '.');
    appendFileSync(
      join(clone, 'docs/locales.md'),
      'See [the sets](sets.md) and [the options](parser.md#options).\n',
    );
    run(join(clone, 'packages/parser'), 'npx', '--yes', PNPM, 'pack', '--out', join(clone, 'parser.tgz'));
    expect(run(clone, 'tar', '-tzf', 'parser.tgz').split('\n')).toEqual(
      expect.arrayContaining(['package/dist/index.js', 'package/dist/cjs/index.js']),
    );
    expect(run(clone, 'tar', '-xOzf', 'parser.tgz', 'package/docs/locales.md')).toContain(
      'See the sets and [the options](parser.md#options).',
    );
  },
);

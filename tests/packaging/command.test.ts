import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { scratch } from '../command.js';
import { ROOT } from '../examples.js';
import { install } from './install.js';
import { NODES, pack, run } from './shell.js';

it.each([
  ['its tarball', () => install('--offline', pack('apps/cli', scratch()))],
  // This one sees only what is committed.
  ['the repository', () => install(`git+${pathToFileURL(ROOT).href}`)],
])('installs a working command from %s', { timeout: 900_000 }, (_, installCommand) => {
  const project = installCommand();
  const bin = join(project, 'node_modules/.bin/pages');
  const pages = (...args: string[]) => run(project, bin, ...args);
  for (const node of NODES) expect(run(project, node, bin, 'list', '3')).toBe('3\n');
  expect(pages('list', '2-1')).toBe('2\n1\n');
  expect(
    pages('measure', '--cups-file', join(ROOT, 'examples/kitchen.csv'), '--target', '2100-2300'),
  ).toMatch(/^Yes/);
  pages(
    'extract',
    join(ROOT, 'packages/pdf/test/files/canary-aes256-objstm-pw.pdf'),
    '6, 1',
    '--password',
    'pw',
    '-o',
    'out.pdf',
  );
  expect(pages('info', 'out.pdf', '--password', 'pw')).toMatch(/^2 pages/);
});

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratch } from '../command.js';
import { ROOT } from '../examples.js';

/** What a user's shell has: none of the settings that pnpm gives to this test run. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_user_agent|package|lifecycle|exec|command)|pnpm_|NODE_PATH$|INIT_CWD$)/i.test(name),
  ),
);
env.PATH = (env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

export function run(cwd: string, file: string, ...args: string[]) {
  return execFileSync(file, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** Packs a workspace package, and gives the tarball's path. */
export function pack(folder: string, destination: string) {
  const tarball = join(destination, `${folder.replace('/', '-')}.tgz`);
  run(ROOT, 'npx', 'pnpm', '--dir', folder, 'pack', '--out', tarball);
  return tarball;
}

/** A new project outside the checkout, with these installed by npm. */
export function install(...args: string[]) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...args);
  return project;
}

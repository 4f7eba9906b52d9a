import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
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

// Colours would break up the output that tests read, and Deno would look for a newer version of itself.
Object.assign(env, { FORCE_COLOR: undefined, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' });

/** This Node, and a binary of each other supported line if `.ci/run` names them. */
export const NODES = [process.execPath, ...(process.env.OTHER_NODES ?? '').split(delimiter).filter(Boolean)];

/** A failure throws with both streams, as test runners and compilers report on either. */
export function outputOf(cwd: string, file: string, ...args: string[]) {
  const { status, error, stdout, stderr } = spawnSync(file, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${[file, ...args].join(' ')} failed:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

export function run(cwd: string, file: string, ...args: string[]) {
  return outputOf(cwd, file, ...args).stdout;
}

/** Packs a workspace package, and gives the tarball's path. */
export function pack(folder: string, destination: string) {
  const tarball = join(destination, `${folder.replace('/', '-')}.tgz`);
  run(ROOT, 'npx', 'pnpm', '--dir', folder, 'pack', '--out', tarball);
  return tarball;
}

// `pnpm pages`: builds what is out of date, with its chatter on standard error, and runs the command in the caller's folder.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const turbo = [require.resolve('turbo'), 'run', 'build', '--filter=@pages/cli'];
const build = spawnSync(process.execPath, turbo, { stdio: ['ignore', 'pipe', 'pipe'], encoding: 'utf8' });
if (build.status !== 0) {
  process.stderr.write(build.stdout + build.stderr);
  process.exit(2);
}
process.chdir(process.env.INIT_CWD ?? '.');
require('../apps/cli/dist/pages.cjs');

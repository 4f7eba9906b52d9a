// `npm install git+…` runs this in a clone, to build the command that the root's `bin` names.
// pnpm runs it too, after each install, and has no need of it.

import { execSync } from 'node:child_process';
import { PNPM } from './manifest.js';

if (process.env.npm_config_user_agent?.startsWith('npm/')) {
  // npm's settings for the outer install, such as --global, must not reach pnpm.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_(global|prefix|location|omit)|package|lifecycle)/i.test(name),
    ),
  );
  // Through a shell, because npx is a .cmd file on Windows.
  for (const command of ['install --frozen-lockfile', 'build --filter=@pages/cli'])
    execSync(`npx --yes ${PNPM} ${command}`, { env: { ...env, CI: 'true' }, stdio: ['ignore', 2, 2] });
}

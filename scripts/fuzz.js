// `pnpm fuzz`: the property tests for minutes, with a new seed. Arguments name other tests to run instead.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const PROJECTS = ['--project', 'unit', '--project', 'slow'];
const FUZZED = ['parser/test/properties', 'fuzz', 'packages/cups', 'twins'];

const { SEED = `${Math.floor(Date.now() / 1000)}`, RUNS = '500000' } = process.env;
console.log(`SEED=${SEED} RUNS=${RUNS}`);

const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');
const tests = process.argv.length > 2 ? process.argv.slice(2) : FUZZED;
const { status } = spawnSync(process.execPath, [vitest, 'run', ...PROJECTS, ...tests], {
  cwd: join(import.meta.dirname, '..'),
  env: { ...process.env, SEED, RUNS },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;

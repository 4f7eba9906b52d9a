// Serves each package's own test scripts, and a run from the root. A test's folder and name alone say which project has it.

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { configDefaults, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const SLOW = '**/*.slow.test.ts';

/** Vitest would leave a core idle, which is half of a small machine. Projects with other workers need a turn of their own. */
const ON_EVERY_CORE = { maxWorkers: availableParallelism(), sequence: { groupOrder: 1 } };

function project(
  name: string,
  include: string,
  options: TestProjectInlineConfiguration['test'] = {},
): TestProjectInlineConfiguration {
  return {
    root: process.cwd(),
    // The timeouts only catch a hang: speed is the benchmark's business. A long fuzzing run has none.
    test: {
      name,
      include: [include],
      setupFiles: [join(import.meta.dirname, 'tests/seed.ts')],
      testTimeout: process.env.RUNS ? 0 : 120_000,
      hookTimeout: 120_000,
      ...options,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('unit', '**/{test,unit}/*.test.ts', {
        ...ON_EVERY_CORE,
        exclude: [...configDefaults.exclude, SLOW],
      }),
      project('slow', SLOW, ON_EVERY_CORE),
      project('interop', '**/interop/*.test.ts'),
      project('e2e', '**/e2e/*.test.ts'),
      project('packaging', '**/packaging/*.test.ts', {
        globalSetup: [join(import.meta.dirname, 'tests/packaging/tarballs.ts')],
      }),
    ],
  },
});

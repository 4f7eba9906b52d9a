import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** The long runs, which `pnpm test` leaves to `pnpm test:slow`. */
const SLOW = [
  '{packages,apps}/*/test/**/*.slow.test.ts',
  'packages/parser/test/{dialects-open,large-input,round-trip.fuzz}.test.ts',
  'packages/pdf/test/{fuzz,limits}.test.ts',
  'packages/cups/test/rows.test.ts',
  'apps/cli/test/{flags,measure,pdf-commands,split*}.test.ts',
];

/** Vitest would leave a core idle, which is half of a small machine. Projects with other workers need a turn of their own. */
const ON_EVERY_CORE = { maxWorkers: availableParallelism(), sequence: { groupOrder: 1 } };

function project(
  name: string,
  include: string[],
  options: TestProjectInlineConfiguration['test'] = {},
): TestProjectInlineConfiguration {
  return {
    // The timeouts only catch a hang: speed is the benchmark's business. A long fuzzing run has none.
    test: {
      name,
      include,
      setupFiles: ['tests/seed.ts'],
      testTimeout: process.env.RUNS ? 0 : 120_000,
      hookTimeout: 120_000,
      ...options,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('unit', ['{packages,apps}/*/test/**/*.test.ts', 'tests/unit/*.test.ts'], {
        ...ON_EVERY_CORE,
        exclude: [...configDefaults.exclude, ...SLOW],
      }),
      project('slow', SLOW, ON_EVERY_CORE),
      project('interop', ['{packages,apps}/*/interop/**/*.test.ts', 'tests/interop/*.test.ts']),
      project('packaging', ['tests/packaging/*.test.ts'], { globalSetup: ['tests/packaging/tarballs.ts'] }),
      project('e2e', ['{packages,apps}/*/e2e/**/*.test.ts']),
    ],
  },
});

import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

function project(
  name: string,
  include: string[],
  globalSetup: string[] = [],
): TestProjectInlineConfiguration {
  return {
    // The timeouts only catch a hang: speed is the benchmark's business. A long fuzzing run has none.
    test: {
      name,
      include,
      globalSetup,
      setupFiles: ['tests/seed.ts'],
      testTimeout: process.env.RUNS ? 0 : 120_000,
      hookTimeout: 120_000,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('unit', ['{packages,apps}/*/test/**/*.test.ts', 'tests/unit/*.test.ts']),
      project('interop', ['{packages,apps}/*/interop/**/*.test.ts', 'tests/interop/*.test.ts']),
      project('packaging', ['tests/packaging/*.test.ts'], ['tests/packaging/tarballs.ts']),
      project('e2e', ['apps/*/e2e/**/*.test.ts']),
    ],
  },
});

import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

function project(name: string, include: string): TestProjectInlineConfiguration {
  return {
    // The timeouts only catch a hang: speed is the benchmark's business.
    test: {
      name,
      include: [include],
      setupFiles: ['tests/seed.ts'],
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      project('unit', '{packages,apps}/*/test/**/*.test.ts'),
      project('interop', '{packages,apps}/*/interop/**/*.test.ts'),
    ],
  },
});

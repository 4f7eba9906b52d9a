import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const BIN = join(import.meta.dirname, '../apps/cli/dist/pages.cjs');

interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Runs the built command. */
export function pages(args: string[], options: RunOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    encoding: 'utf8',
    env: {},
    ...options,
  });
  return { status, stdout, stderr };
}

/** Runs a shell script in which `pages` is the built command. */
export function shell(script: string, cwd?: string) {
  const prelude = 'pages() { "$NODE" "$BIN" "$@"; }; ';
  const env = { PATH: process.env.PATH, NODE: process.execPath, BIN };
  const { status, stdout, stderr } = spawnSync('bash', ['--norc', '-c', prelude + script], {
    encoding: 'utf8',
    cwd,
    env,
  });
  return { status, stdout, stderr };
}

/** An empty folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'pages-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

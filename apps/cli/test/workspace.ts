import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplePdf } from '@pages/samples';
import { onTestFinished, vi } from 'vitest';
import { BIN, pages, scratch } from '../../../tests/command.js';

/** Opens with `pw`. */
export const LOCKED = join(import.meta.dirname, '../../../packages/pdf/test/files/canary-rc4-pw.pdf');

interface Written {
  files: string[];
  warnings: { code: string; message: string }[];
  diagnostics: object[];
}

/** A folder that holds the sample, or another PDF, as book.pdf. */
export function withBook(bytes = samplePdf()) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'book.pdf'), bytes);
  const run = (...args: string[]) => pages(args, { cwd });
  return {
    cwd,
    run,
    json: (...args: string[]) => JSON.parse(run(...args, '--json').stdout) as Written,
    labelsOf: (file: string) =>
      (JSON.parse(run('info', file, '--json').stdout) as { labels: string[] }).labels,
    files: (folder = '.') => readdirSync(join(cwd, folder)).sort(),
  };
}

/** Runs the command on a terminal that `script` makes. Each reply is typed once its cue is on the screen. */
export async function onTerminal(args: string, cwd: string, ...replies: [cue: string, keys: string][]) {
  const child = spawn('script', ['-qec', `exec "$NODE" "$BIN" ${args}`, '/dev/null'], {
    cwd,
    env: { PATH: process.env.PATH, TERM: 'xterm', NO_COLOR: '1', NODE: process.execPath, BIN, LOCKED },
  });
  onTestFinished(() => void child.kill());
  const closed = once(child, 'close');
  let screen = '';
  let seen = 0;
  child.stdout.setEncoding('utf8').on('data', (text: string) => (screen += text));
  for (const [cue, keys] of replies) {
    await vi.waitUntil(() => screen.includes(cue, seen), { timeout: 30_000, interval: 10 });
    seen = screen.length;
    child.stdin.write(keys);
  }
  const [status] = (await closed) as [number];
  return { status, screen: screen.replaceAll('\r\x1b[K', '').replaceAll('\r', '') };
}

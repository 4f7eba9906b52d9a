// Files for other tools to read. A missing tool fails the tests.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'pages-pdf-'));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

const newPath = () => join(folder, `${++files}.pdf`);
export const run = (tool: string, ...args: string[]) =>
  execFileSync(tool, args, { encoding: 'latin1', stdio: 'pipe' });

export function save(bytes: Uint8Array) {
  const path = newPath();
  writeFileSync(path, bytes);
  return path;
}

export function converted(bytes: Uint8Array, ...options: string[]) {
  const path = newPath();
  run('qpdf', '--allow-weak-crypto', ...options, save(bytes), path);
  return readFileSync(path);
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {{ types: { require: string, default: string } }} Entry
 * @typedef {{ name: string, version: string, private?: boolean, packageManager?: string, sideEffects?: unknown, files?: string[], scripts?: Record<string, string>, exports?: Record<string, string | Entry> }} Manifest
 */

/** @param {string} folder */
export function manifestOf(folder) {
  /** @type {unknown} */
  const parsed = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return /** @type {Manifest} */ (parsed);
}

/**
 * A published package's entry points, each with its declarations for `require` and for `import`.
 * @param {string} folder
 */
export function entriesOf(folder) {
  return Object.entries(manifestOf(folder).exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : [{ subpath, types: target.types }],
  );
}

/**
 * The pinned pnpm, as npx names it. A bare `pnpm` is the newest one, which would switch to the pin by itself, and
 * refuses to behind a mirror that serves no signatures.
 */
export const PNPM = String(manifestOf(join(import.meta.dirname, '..')).packageManager);

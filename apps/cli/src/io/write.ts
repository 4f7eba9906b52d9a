// Files are written whole under a temporary name, and get their real names only when all of them are there.

import {
  chmodSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { onFile, UserError } from '../user-error.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Target {
  /** Past any links, so that a link stays one. */
  readonly path: string;
  /** The permissions of the file that is replaced, if one is. */
  readonly mode?: number;
}

function checkTarget(path: string, force: boolean): Target {
  return onFile('write', path, () => {
    if (!lstatSync(path, { throwIfNoEntry: false })) return { path };
    const stats = statSync(path);
    if (!stats.isFile())
      throw new UserError(
        'cannot-write',
        `cannot write ${path}: it is ${stats.isDirectory() ? 'a folder' : 'no ordinary file'}`,
      );
    if (!force) throw new UserError('file-exists', `${path} already exists; use --force to replace it`);
    return { path: realpathSync(path), mode: stats.mode };
  });
}

/** Writes all of `paths` or none. `bytesOf` is asked for one file at a time, and only if every path may be written. */
export async function writeAll(
  paths: readonly string[],
  force: boolean,
  bytesOf: (index: number) => Promise<Uint8Array>,
): Promise<void> {
  const targets = paths.map((path) => checkTarget(path, force));
  // A rename cannot cross disks, so each folder that is written to holds a temporary folder.
  const staging = new Map<string, string>();
  const cleanUp = (): void => staging.forEach((folder) => rmSync(folder, { recursive: true, force: true }));
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const staged: string[] = [];
    for (const [index, { path, mode }] of targets.entries()) {
      const bytes = await bytesOf(index);
      onFile('write', paths[index]!, () => {
        const folder = dirname(path);
        if (!staging.has(folder)) staging.set(folder, mkdtempSync(join(folder, '.pages-')));
        const temporary = join(staging.get(folder)!, `${index}`);
        // What replaces a file must be on the disk before the old one goes.
        writeFileSync(temporary, bytes, { flush: mode !== undefined });
        if (mode !== undefined) chmodSync(temporary, mode);
        staged.push(temporary);
      });
      // A signal is only seen between turns of the event loop.
      await setImmediate();
    }
    // A file may have appeared meanwhile.
    for (const path of paths) checkTarget(path, force);
    targets.forEach(({ path }, index) =>
      onFile('write', paths[index]!, () => renameSync(staged[index]!, path)),
    );
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    cleanUp();
  }
}

/** Makes a folder for `work`, with any missing above it, and takes them away again if the work fails. */
export async function inFolder(folder: string, work: () => Promise<void>): Promise<void> {
  // One level at a time: Node's recursive mkdir never returns where the system keeps answering "no such folder".
  if (onFile('write', folder, () => statSync(folder, { throwIfNoEntry: false })?.isDirectory()))
    return work();
  await inFolder(dirname(resolve(folder)), async () => {
    onFile('write', folder, () => mkdirSync(folder));
    try {
      await work();
    } catch (error) {
      if (readdirSync(folder).length === 0) rmdirSync(folder);
      throw error;
    }
  });
}

// Only the system knows where `link/..` leads, so no path here is tidied before the system has seen it. Node's `join`,
// `resolve` and plain `realpath` all drop `link/..` as text.

import { lstatSync, mkdirSync, realpathSync, rmdirSync, statSync, type Stats } from 'node:fs';
import { dirname, join, normalize, sep } from 'node:path';
import { onFile, UserError } from '../user-error.js';
import { withCleanUp } from './clean-up.js';

/** What is at `path`, past any links, if anything is. */
export function statTarget(path: string): Stats | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats && lstatSync(path, { throwIfNoEntry: false }))
    throw new UserError(
      'cannot-write',
      `cannot write ${path}: it is a link to something that does not exist`,
    );
  return stats;
}

/** As `mkdir -p`. Each folder that it makes is given to `onMade`, the outermost first. */
function makeFolder(folder: string, onMade: (path: string) => void): void {
  const exists = (): boolean => statTarget(folder)?.isDirectory() ?? false;
  onFile('write', folder, () => {
    if (exists()) return;
    // One level at a time: Node's recursive mkdir never returns where the system keeps answering "no such folder".
    if (dirname(folder) !== folder) makeFolder(dirname(folder), onMade);
    // `new/.` and `new/..` are there as soon as `new` is.
    if (exists()) return;
    mkdirSync(folder);
    onMade(folder);
  });
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // Somebody else has put something in it.
  }
}

/** Makes a folder for `work`, with any missing above it, and takes them away again unless the work is completed. */
export function inFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  return withCleanUp(async (atEnd) => {
    let completed = false;
    makeFolder(folder, (made) =>
      atEnd(() => {
        if (!completed) removeIfEmpty(made);
      }),
    );
    const result = await work();
    completed = true;
    return result;
  });
}

function leadsTo(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** The paths of `names` in a folder that exists: tidied, unless that would lead somewhere else. */
export function pathsIn(folder: string, names: readonly string[]): string[] {
  const canTidy = leadsTo(normalize(folder)) === leadsTo(folder);
  const start = folder.endsWith(sep) ? folder : folder + sep;
  return names.map((name) => (canTidy ? join(folder, name) : start + name));
}

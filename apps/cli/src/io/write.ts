// Files are written whole under a temporary name, and get their real names only when all of them are there.

import {
  chmodSync,
  chownSync,
  closeSync,
  fsyncSync,
  mkdtempSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { onFile, UserError, type Warning } from '../user-error.js';
import { allowInterrupt, withCleanUp } from './clean-up.js';
import { statTarget } from './folder.js';
import { closeInputs } from './read.js';
import { someOf } from './terminal.js';

interface Target {
  /** Past any links, so that a link stays one. */
  readonly path: string;
  readonly replaced?: Stats;
}

function checkTarget(path: string, force: boolean): Target {
  return onFile('write', path, () => {
    const replaced = statTarget(path);
    if (!replaced) return { path: join(realpathSync.native(dirname(path)), basename(path)) };
    if (!replaced.isFile())
      throw new UserError(
        'cannot-write',
        `cannot write ${path}: it is ${replaced.isDirectory() ? 'a folder' : 'no ordinary file'}`,
      );
    if (!force) throw new UserError('file-exists', `${path} already exists; use --force to replace it`);
    return { path: realpathSync.native(path), replaced };
  });
}

function checkTargets(paths: readonly string[], force: boolean): Target[] {
  const claims = new Map<string, string>();
  return paths.map((path) => {
    const target = checkTarget(path, force);
    const rival = claims.get(target.path);
    if (rival !== undefined)
      throw new UserError('cannot-write', `cannot write ${path}: it is the same file as ${rival}`);
    claims.set(target.path, path);
    return target;
  });
}

/** Gives a new file the owner, group and permissions of the one it replaces. False if the system keeps one back. */
function inherit(path: string, { uid, gid, mode }: Stats): boolean {
  // Apart, since a member of a group may give a file to the group, but only root may give it to another owner.
  for (const [owner, group] of [
    [-1, gid],
    [uid, -1],
  ] as const) {
    try {
      chownSync(path, owner, group);
    } catch {
      // What counts is the outcome below: some disks refuse the call and have one owner for all files anyway.
    }
  }
  chmodSync(path, mode);
  const now = statSync(path);
  return now.uid === uid && now.gid === gid;
}

/** `name` is what an error calls the file. With `flush`, the file is on the disk when this resolves. */
async function writeChunks(
  path: string,
  name: string,
  chunks: Iterable<Uint8Array>,
  flush: boolean,
): Promise<void> {
  const descriptor = onFile('write', name, () => openSync(path, 'w'));
  try {
    for (const chunk of chunks) {
      onFile('write', name, () => writeFileSync(descriptor, chunk));
      await allowInterrupt();
    }
    if (flush) onFile('write', name, () => fsyncSync(descriptor));
  } finally {
    onFile('write', name, () => closeSync(descriptor));
  }
}

/** Writes all of `paths` or none. `chunksOf` is asked for one file at a time, and only if every path may be written. */
export async function writeAll(
  paths: readonly string[],
  force: boolean,
  chunksOf: (index: number) => Promise<Iterable<Uint8Array>>,
): Promise<Warning[]> {
  const targets = checkTargets(paths, force);
  const takenOver: string[] = [];
  await withCleanUp(async (atEnd) => {
    // A rename cannot cross disks, so each folder that is written to holds a temporary folder.
    const staging = new Map<string, string>();
    const stagingIn = (folder: string): string => {
      const made = mkdtempSync(join(folder, '.pages-'));
      atEnd(() => rmSync(made, { recursive: true, force: true }));
      staging.set(folder, made);
      return made;
    };
    const staged: string[] = [];
    for (const [index, { path, replaced }] of targets.entries()) {
      const name = paths[index]!;
      const chunks = await chunksOf(index);
      const folder = staging.get(dirname(path)) ?? onFile('write', name, () => stagingIn(dirname(path)));
      const temporary = join(folder, `${index}`);
      // What replaces a file must be on the disk before the old one goes.
      await writeChunks(temporary, name, chunks, replaced !== undefined);
      if (replaced && !onFile('write', name, () => inherit(temporary, replaced))) takenOver.push(name);
      staged.push(temporary);
    }
    closeInputs();
    // A file may have appeared meanwhile.
    checkTargets(paths, force);
    targets.forEach(({ path }, index) =>
      onFile('write', paths[index]!, () => renameSync(staged[index]!, path)),
    );
  });
  if (takenOver.length === 0) return [];
  return [
    {
      code: 'owner-changed',
      message: `the system would not keep the owner or group of ${someOf(takenOver)}`,
    },
  ];
}

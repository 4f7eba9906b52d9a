import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { onFile, UserError } from '../user-error.js';
import { whenReady } from './retry.js';
import { STDIN } from './terminal.js';

const CHUNK = 65_536;

let stdinIsRead = false;

export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** A file, or standard input for `-`. It stops at `limit`, so that an endless pipe is refused too. */
export function readBytes(path: string, limit: number): Buffer {
  const tooLarge = (): UserError =>
    new UserError('too-large', `${nameOf(path)} is larger than the limit of ${limit / 2 ** 20} MiB`);
  if (path === '-') {
    if (stdinIsRead) throw new UserError('usage', 'only one input can be -, for standard input');
    stdinIsRead = true;
  }
  return onFile('read', nameOf(path), () => {
    const descriptor = path === '-' ? STDIN : openSync(path, 'r');
    try {
      const { size } = fstatSync(descriptor);
      if (size > limit) throw tooLarge();
      let buffer = Buffer.allocUnsafe(size + CHUNK);
      for (let length = 0; ;) {
        if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, limit + 1));
        const count = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, null));
        if (count === 0) return buffer.subarray(0, length);
        length += count;
        if (length > limit) throw tooLarge();
      }
    } finally {
      if (path !== '-') closeSync(descriptor);
    }
  });
}

import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import type { PdfSource } from '@pages/pdf';
import { onFile, UserError } from '../user-error.js';
import { whenReady } from './retry.js';
import { STDIN } from './terminal.js';

const BLOCK_BYTES = 2 ** 20;

let stdinIsRead = false;

const openDescriptors: number[] = [];

export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** All of a file, or of standard input for `-`. It stops at `limit`, so that an endless pipe is refused too. */
export function readBytes(path: string, limit: number): Buffer {
  return Buffer.concat(onFile('read', nameOf(path), () => readBlocks(open(path), nameOf(path), limit)));
}

/** A file that is read where and when it is needed. What can be read only once, such as a pipe, is held, up to `limit`. */
export function openSource(path: string, limit: number): PdfSource {
  return onFile('read', nameOf(path), () => {
    const descriptor = open(path);
    const stats = fstatSync(descriptor);
    // Standard input may stand in the middle of a file, and some files of the system tell no size.
    if (path !== '-' && stats.isFile() && stats.size > 0) return onDisk(descriptor, path, stats);
    return held(readBlocks(descriptor, nameOf(path), limit, '; save it as a file, and name that'));
  });
}

/** Ends the reading of every file. Windows does not replace one that is open. */
export function closeInputs(): void {
  for (const descriptor of openDescriptors.splice(0)) closeSync(descriptor);
}

function open(path: string): number {
  if (path !== '-') {
    const descriptor = openSync(path, 'r');
    openDescriptors.push(descriptor);
    return descriptor;
  }
  if (stdinIsRead) throw new UserError('usage', 'only one input can be -, for standard input');
  stdinIsRead = true;
  return STDIN;
}

/** Reads until `buffer` is full or the input ends. A null `offset` goes on from the last read. */
function fill(descriptor: number, buffer: Buffer, offset: number | null): Buffer {
  let length = 0;
  for (let count = -1; count !== 0 && length < buffer.length; length += count) {
    const position = offset === null ? null : offset + length;
    count = whenReady(() => readSync(descriptor, buffer, length, buffer.length - length, position));
  }
  return buffer.subarray(0, length);
}

/** Every block but the last is full. One buffer would be copied each time that it grew. */
function readBlocks(descriptor: number, name: string, limit: number, advice = ''): Buffer[] {
  const check = (size: number): void => {
    if (size > limit)
      throw new UserError('too-large', `${name} is larger than the limit of ${limit / 2 ** 20} MiB${advice}`);
  };
  check(fstatSync(descriptor).size);
  const blocks: Buffer[] = [];
  for (let size = 0; ;) {
    const block = fill(descriptor, Buffer.allocUnsafe(Math.min(BLOCK_BYTES, limit + 1 - size)), null);
    check((size += block.length));
    blocks.push(block);
    if (block.length < BLOCK_BYTES) return blocks;
  }
}

function held(blocks: readonly Buffer[]): PdfSource {
  const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
  return {
    size: blocks.reduce((size, block) => size + block.length, 0),
    // No read is longer than a block, so it lies in two at most.
    read(offset, length) {
      const index = Math.floor(offset / BLOCK_BYTES);
      const start = offset % BLOCK_BYTES;
      const copied = blocks[index]!.copy(buffer, 0, start, start + length);
      if (copied < length) blocks[index + 1]!.copy(buffer, copied, 0, length - copied);
      return buffer.subarray(0, length);
    },
  };
}

function onDisk(descriptor: number, path: string, { size, mtimeMs }: Stats): PdfSource {
  const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
  return {
    size,
    read: (offset, length) =>
      onFile('read', path, () => {
        const bytes = fill(descriptor, buffer.subarray(0, length), offset);
        // Asked after the read, so that the answer covers it.
        const now = fstatSync(descriptor);
        if (now.size !== size || now.mtimeMs !== mtimeMs)
          throw new UserError('cannot-read', `cannot read ${path}: it changed while it was in use`);
        return bytes;
      }),
  };
}

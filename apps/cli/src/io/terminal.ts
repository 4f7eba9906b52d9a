// Output is written synchronously, so a long list waits for its reader instead of piling up in memory.

import { fstatSync, writeSync } from 'node:fs';
import { codeOf, onFile } from '../user-error.js';
import { whenReady } from './retry.js';

const STDOUT = 1;
const STDERR = 2;
type Channel = typeof STDOUT | typeof STDERR;

function stream(channel: Channel): NodeJS.WriteStream {
  return channel === STDOUT ? process.stdout : process.stderr;
}

/** Asks the cheap question first: Node takes milliseconds to set up a stream. */
function isTerminal(channel: Channel): boolean {
  return fstatSync(channel).isCharacterDevice() && stream(channel).isTTY;
}

/** False once the reader has gone, as `head` does. */
function write(channel: Channel, text: string): boolean {
  if (isTerminal(channel)) {
    stream(channel).write(text);
    return true;
  }
  const bytes = Buffer.from(text);
  return onFile('write', 'the output', () => {
    try {
      for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(channel, bytes, done));
      return true;
    } catch (error) {
      // A failure to write a message has nowhere left to be told.
      if (channel === STDERR || codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return false;
      throw error;
    }
  });
}

/** Writes a result. False once nobody reads it. */
export function out(text: string): boolean {
  return write(STDOUT, text);
}

/** Writes a message. */
export function err(text: string): void {
  write(STDERR, text);
}

/** Text from a user or a file, with whatever a terminal would obey or hide spelled out as JSON would. */
export function plain(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

export function toJson(value: object): string {
  return plain(JSON.stringify(value));
}

export function outJson(value: object): void {
  out(`${toJson(value)}\n`);
}

export function warn(message: string): void {
  err(`warning: ${plain(message)}\n`);
}

function isRichTerminal(channel: Channel): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(channel);
}

export function messagesHaveColor(): boolean {
  return !process.env.NO_COLOR && isRichTerminal(STDERR);
}

/** Runs work that shows its progress on one line of a terminal, once it has taken long enough to need that. */
export async function withProgress<T>(
  unit: string,
  work: (update: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  if (!isRichTerminal(STDERR)) return work(() => undefined);
  let due = Date.now() + 200;
  try {
    return await work((done, total) => {
      if (Date.now() < due) return;
      due = Date.now() + 100;
      err(`\r${done} of ${total} ${unit}`);
    });
  } finally {
    err('\r\x1b[K');
  }
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

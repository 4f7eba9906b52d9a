// Output is written synchronously, so a long list waits for its reader instead of piling up in memory.

import { fstatSync, writeSync } from 'node:fs';
import { codeOf, onFile } from '../user-error.js';
import { whenReady } from './retry.js';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;
type Channel = typeof STDOUT | typeof STDERR;

function stream(channel: Channel): NodeJS.WriteStream {
  return channel === STDOUT ? process.stdout : process.stderr;
}

/** Asks the cheap question first: Node takes milliseconds to load its terminal code. */
export function isTerminal(descriptor: Channel | typeof STDIN): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** False once the reader has gone, as `head` does. */
function write(channel: Channel, data: string | Uint8Array): boolean {
  if (isTerminal(channel)) {
    stream(channel).write(data);
    return true;
  }
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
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
export function out(data: string | Uint8Array): boolean {
  return write(STDOUT, data);
}

/** Writes a message. */
export function err(text: string): void {
  write(STDERR, text);
}

/** After a letter or an emoji, a zero-width joiner or non-joiner is part of the spelling, as in Persian and Hindi. */
const HIDDEN = /(?!(?<=[\p{L}\p{M}\p{So}\p{Sk}])\p{Join_Control})[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** Text from a user or a file, with whatever a terminal would obey or hide spelled out as JSON would. */
export function plain(text: string): string {
  return text.replace(HIDDEN, (character) =>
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

const CLEAR_LINE = '\r\x1b[K';

function isRichTerminal(channel: Channel): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(channel);
}

export function messagesHaveColor(): boolean {
  return !process.env.NO_COLOR && isRichTerminal(STDERR);
}

/** Shows how far the work is. `text` is asked only when the line is due to be drawn. */
export type ShowProgress = (text: () => string) => void;

/** Runs work that shows its progress on one line of a terminal, once it has taken long enough to need that. */
export async function withProgress<T>(work: (show: ShowProgress) => Promise<T>): Promise<T> {
  if (!isRichTerminal(STDERR)) return work(() => undefined);
  let due = Date.now() + 200;
  try {
    return await work((text) => {
      if (Date.now() < due) return;
      due = Date.now() + 100;
      err(CLEAR_LINE + text());
    });
  } finally {
    err(CLEAR_LINE);
  }
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return countOf(bytes, 'byte');
  const [unit, size] = bytes < 1e6 ? ['kB', 1e3] : ['MB', 1e6];
  return `${(bytes / size).toLocaleString('en', { maximumFractionDigits: 1 })} ${unit}`;
}

const MAX_NAMED = 20;

/** Names for a message. A long list keeps its start and its end. */
export function someOf(names: readonly string[]): string {
  if (names.length <= MAX_NAMED) return names.join(', ');
  const start = names.slice(0, MAX_NAMED - 1).join(', ');
  return `${start} and ${names.length - MAX_NAMED + 1} more, up to ${names.at(-1)!}`;
}

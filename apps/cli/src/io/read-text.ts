import { Option } from 'commander';
import { UserError } from '../user-error.js';
import { nameOf, readBytes } from './read.js';
import { err, isTerminal, STDIN } from './terminal.js';

export interface EncodingFlag {
  readonly encoding?: string;
}

const LABELS = 'windows-1252, windows-1251, shift_jis, gb18030 or utf-16le';

export function encodingOption(): Option {
  return new Option('--encoding <label>', 'of a text file that is not UTF-8, such as windows-1252');
}

/** A text file, or standard input for `-`. */
export async function readText(path: string, limit: number, { encoding }: EncodingFlag): Promise<string> {
  if (path === '-' && isTerminal(STDIN)) {
    const end = process.platform === 'win32' ? 'Ctrl+Z and Enter' : 'Ctrl+D';
    err(`Waiting for text from the terminal. End it with ${end} on a line of its own.\n`);
  }
  const bytes = readBytes(path, limit);
  const { decodeText, NotText } = await import('@pages/text');
  try {
    return decodeText(bytes, nameOf(path), encoding);
  } catch (error) {
    if (error instanceof RangeError)
      throw new UserError('usage', `--encoding takes a label such as ${LABELS}, not "${encoding!}"`);
    if (!(error instanceof NotText)) throw error;
    throw new UserError(
      'bad-encoding',
      `${error.message}; save a spreadsheet or document as text first, or give --encoding with a label such as ${LABELS}`,
    );
  }
}

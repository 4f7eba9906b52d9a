import { UserError } from '../user-error.js';
import { nameOf, readBytes } from './read.js';
import { err, isTerminal, STDIN } from './terminal.js';

const NOT_TEXT: readonly (readonly [signature: RegExp, what: string])[] = [
  [/^PK.\cD|^\xd0\xcf.\xe0/, 'a spreadsheet or other document'],
  [/^%PDF/, 'a PDF'],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'UTF-32'],
];

/** Text in UTF-8, UTF-16 with a byte-order mark, or else `codePage`, which no file marks: `onGuess` is told. */
export function readText(
  path: string,
  limit: number,
  onGuess?: () => void,
  codePage = 'windows-1252',
): string {
  if (path === '-' && isTerminal(STDIN)) {
    const end = process.platform === 'win32' ? 'Ctrl+Z and Enter' : 'Ctrl+D';
    err(`Waiting for text from the terminal. End it with ${end} on a line of its own.\n`);
  }
  const bytes = readBytes(path, limit);
  const refuse = (what: string): UserError =>
    new UserError('bad-encoding', `${nameOf(path)} is ${what}; save it as UTF-8 text`);
  const head = bytes.toString('latin1', 0, 4);
  const [, what] = NOT_TEXT.find(([signature]) => signature.test(head)) ?? [];
  if (what) throw refuse(what);

  const encoding = head.startsWith('\xff\xfe')
    ? 'utf-16le'
    : head.startsWith('\xfe\xff')
      ? 'utf-16be'
      : 'utf-8';
  if (encoding === 'utf-8' && bytes.includes(0)) throw refuse('binary, or UTF-16 without a byte-order mark');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8' || head.startsWith('\xef\xbb\xbf'))
      throw refuse(`damaged ${encoding.toUpperCase()}`);
    onGuess?.();
    // Without `stream`, Node 20 decodes Windows-1252 as Latin-1, which has no en dash.
    const decoder = new TextDecoder(codePage);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  }
}

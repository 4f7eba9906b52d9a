import { checkOptions } from '../errors.js';
import { checkDiagnostics } from './apply-fixes.js';
import type { Diagnostic, Fix } from './diagnostic.js';
import { characterStart, escapeControls, excerpt } from './excerpt.js';

export interface RenderOptions {
  /** Add ANSI colours. False by default. */
  readonly color?: boolean | undefined;
}

/** How much of a long line is shown on each side of the mistake. */
const MARGIN = 30;
const LINE_BREAK = /\r\n?|[\n\v\f\x85\u2028\u2029]/g;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

const RED = '1;31';
const YELLOW = '1;33';
const GREEN = '32';
const DIM = '2';

/**
 * Draws diagnostics as a compiler would: the message, the line, carets under the mistake, and the repaired line.
 * A doubt gets a line for each reading. Control characters are shown escaped. The result has no final line break, and is empty for no diagnostics.
 */
export function renderDiagnostics(
  text: string,
  diagnostics: readonly Diagnostic[],
  options: RenderOptions = {},
): string {
  checkDiagnostics(text, diagnostics);
  checkOptions(options, ['color']);
  const paint = (style: string, part: string): string =>
    options.color ? `\x1b[${style}m${part}\x1b[0m` : part;
  const lineOf = lineCounter(text);
  return diagnostics
    .map(({ severity, code, message, params, start, end, fix }) => {
      const style = severity === 'error' ? RED : YELLOW;
      const number = `${lineOf(start)}`;
      const indent = ' '.repeat(number.length);
      const lineEnd = start + lengthOfLine(text.slice(start, end));
      const [before, after] = surroundings(text, start, lineEnd);
      const marked = escapeControls(excerpt(text, start, lineEnd));
      const lines = [
        `${paint(style, `${severity}[${code}]`)}: ${escapeControls(message)}`,
        `${paint(DIM, ` ${number} |`)} ${before}${marked}${after}`.trimEnd(),
        `${paint(DIM, ` ${indent} |`)} ${' '.repeat(columns(before))}${paint(style, '^'.repeat(columns(marked) || 1))}`,
      ];
      const offer = (lead: string, { start, end, replacement }: Fix): void => {
        const [head, tail] = surroundings(text, start, end);
        const typed = paint(GREEN, escapeControls(excerpt(replacement)));
        lines.push(`${paint(DIM, ` ${indent} =`)} ${lead}: ${head}${typed}${tail}`);
      };
      if (fix) offer('try', fix);
      if ('keep' in params && params.keep) offer('to keep it', { start, end, replacement: params.keep });
      return lines.join('\n');
    })
    .join('\n\n');
}

/** Gives the line number of an offset. Offsets that ascend cost one pass over the text in all. */
function lineCounter(text: string): (offset: number) => number {
  let counted = 0;
  let line = 1;
  return (offset) => {
    if (offset < counted) [counted, line] = [0, 1];
    const breaks = text.slice(counted, offset).matchAll(LINE_BREAK);
    while (!breaks.next().done) line++;
    counted = offset;
    return line;
  };
}

function lengthOfLine(text: string): number {
  const length = text.search(LINE_BREAK);
  return length < 0 ? text.length : length;
}

/** What stands before and after a span on its line, escaped and cut to the margin. */
function surroundings(text: string, start: number, end: number): [string, string] {
  const from = characterStart(text, Math.max(start - MARGIN, 0));
  const to = characterStart(text, Math.min(end + MARGIN, text.length));
  const head = text.slice(from, start).split(LINE_BREAK);
  const tail = text.slice(end, to).split(LINE_BREAK);
  return [
    (head.length === 1 && from > 0 ? '…' : '') + escapeControls(head.at(-1)!),
    escapeControls(tail[0]!) + (tail.length === 1 && to < text.length ? '…' : ''),
  ];
}

function columns(text: string): number {
  let width = 0;
  for (const character of text) width += /[\p{Mn}\p{Me}]/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

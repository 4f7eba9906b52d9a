// Cuts text into rows and cells.
import { CsvError, parse } from 'csv-parse/sync';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly followsBlank: boolean;
}

export interface Grid {
  readonly separator: string;
  /** Those with something in them, up to the first that cannot be read. */
  readonly rows: readonly Row[];
  /** The number of a row in which a quotation mark is never closed. */
  readonly brokenAt: number | undefined;
}

/** The lines that Markdown and plain-text tables are drawn with, and a code block's fence. */
const RULE = /^[-=+:|`]+$/;
/** Stands for a Markdown table's `\|` while the row is cut. It is no character, so no text has it. */
const ESCAPED_BAR = '\uffff';

export function cutRows(text: string, separator: string): Grid {
  const rows: Row[] = [];
  // In a Markdown table every row opens with a bar, which ends no cell.
  const isFramed =
    separator === '|' && text.split(/[\r\n]/).every((line) => !line.includes('|') || /^\s*\|/.test(line));
  const source = isFramed ? text.replace(/^[ \t]*\|/gm, '').replaceAll('\\|', ESCAPED_BAR) : text;
  let number = 0;
  let followsBlank = false;
  const keep = (record: string[]): undefined => {
    const cells = record.map((cell) => tidy(isFramed ? cell.replaceAll(ESCAPED_BAR, '|') : cell));
    const line = record.map((cell) => cell.trim()).join('');
    number++;
    if (cells.some(Boolean) && !RULE.test(line)) rows.push({ number, cells, followsBlank });
    followsBlank = line === '';
  };
  try {
    parse(source, {
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: separator !== '\t',
      on_record: keep,
    });
    return { separator, rows, brokenAt: undefined };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { separator, rows, brokenAt: number + 1 };
  }
}

/** Without Markdown's emphasis, or the `="…"` and `'` with which spreadsheets keep a number as text. */
function tidy(cell: string): string {
  const text = cell.trim();
  const wrapped = /^(\*\*|__|`)(.+)\1$/.exec(text)?.[2] ?? /^="(.*)"$/.exec(text)?.[1];
  return wrapped?.trim() ?? text.replace(/^'(?=[\d.,]+$)/, '');
}

export function hasDigit(text: string): boolean {
  return /\p{N}/u.test(text);
}

export function startsWithNumber(text: string): boolean {
  return /^[-+±.,\p{Sc}]?\p{N}/u.test(text);
}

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
/** Another non-character, which stands for a line break as a cell of its own. */
const BREAK = '\ufffe';

export function cutRows(text: string, separator: string): Grid {
  // In a Markdown table every row opens with a bar, which ends no cell.
  const isFramed = separator === '|' && !/^[ \t]*[^\s|][^|\r\n]*\|/m.test(text);
  const source = isFramed ? text.replace(/^[ \t]*\|/gm, '').replaceAll('\\|', ESCAPED_BAR) : text;
  const { fields, isClosed } = cutFields(source, separator);
  const rows: Row[] = [];
  let number = 1;
  let followsBlank = false;
  for (let start = 0, end; (end = fields.indexOf(BREAK, start)) >= 0; start = end + 1, number++) {
    const record = fields.slice(start, end);
    const line = record.join('');
    if (line !== '' && !RULE.test(line)) {
      const cells = record.map((cell) => tidy(isFramed ? cell.replaceAll(ESCAPED_BAR, '|') : cell));
      if (cells.some(Boolean)) rows.push({ number, cells, followsBlank });
    }
    followsBlank = line === '';
  }
  return { separator, rows, brokenAt: isClosed ? undefined : number };
}

/**
 * The trimmed cells of all rows, with a `BREAK` after each whole row. The parser gets them as one record, because it
 * builds an error for every record whose length differs from the first, which takes 20 s for a MiB of blank lines.
 */
function cutFields(text: string, separator: string): { fields: string[]; isClosed: boolean } {
  const lineBreak = separator + BREAK + separator;
  const flat = `${text.replaceAll(BREAK, '\ufffd')}\n`.replace(/\r\n?|\n/g, lineBreak);
  const cut = (record: string): string[] =>
    (record.includes('"')
      ? parse(record, {
          delimiter: separator,
          record_delimiter: '\n',
          relax_quotes: true,
          ltrim: separator !== '\t',
        })[0]!
      : record.split(separator)
    ).map((field) => (field.includes(lineBreak) ? field.replaceAll(lineBreak, '\n') : field).trim());
  try {
    return { fields: cut(flat), isClosed: true };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { fields: cut(`${flat}"`), isClosed: false };
  }
}

/** Without Markdown's emphasis, or the `="…"` and `'` with which spreadsheets keep a number as text. */
function tidy(text: string): string {
  if (!/^[*_`=']/.test(text)) return text;
  const wrapped = /^(\*\*|__|`)(.+)\1$/.exec(text)?.[2] ?? /^="(.*)"$/.exec(text)?.[1];
  return wrapped?.trim() ?? text.replace(/^'(?=[\d.,]+$)/, '');
}

export function hasDigit(text: string): boolean {
  return /\p{N}/u.test(text);
}

export function startsWithNumber(text: string): boolean {
  return /^[-+±.,\p{Sc}]?\p{N}/u.test(text);
}

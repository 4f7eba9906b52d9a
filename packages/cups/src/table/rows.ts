// Cuts text into rows and cells.
import { CsvError, parse } from 'csv-parse/sync';
import { badTable, type CupsError } from '../error.js';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
  readonly followsBlank: boolean;
}

export interface Grid {
  /** Those with something in them, up to the first that cannot be read. */
  readonly rows: readonly Row[];
  /** The number of a row in which a quotation mark is never closed. */
  readonly brokenAt: number | undefined;
}

/** A code block's fence, and the lines between the rows of a table with bars. They are layout, as the bars are. */
const FENCE = /^```\w*$/;
const LINE = /--|==|:-|-:/;
/** Stands for a Markdown table's `\|` while the row is cut. It is no character, so no text has it. */
const ESCAPED_BAR = '\uffff';
/** Stands for a line break, as a cell of its own. */
const BREAK = '\0';

export function neverClosed(row: number, file: string): CupsError {
  return badTable(`${file}, row ${row}: a quotation mark is never closed`);
}

/** Whether a row has nothing but dashes and the like. */
export function isDrawn(cells: readonly string[]): boolean {
  return cells.every((cell) => /^[-=+:|`]*$/.test(cell));
}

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
    // An unclosed quotation mark was closed by one in a later row. The parser then leaves it in the cell.
    if (record.some((cell) => /^".*\n/.test(cell) && !/^"[^"]*"$/.test(cell) && cell.includes(separator)))
      return { rows, brokenAt: number };
    const isLayout =
      (record.length === 1 && FENCE.test(record[0]!)) ||
      (separator === '|' && isDrawn(record) && LINE.test(record.join('')));
    const cells = record.map((cell) => tidy(isFramed ? cell.replaceAll(ESCAPED_BAR, '|') : cell));
    if (!isLayout && cells.some(Boolean)) rows.push({ number, cells, followsBlank });
    followsBlank = !record.some(Boolean);
  }
  return { rows, brokenAt: isClosed ? undefined : number };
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

/**
 * Without Markdown's emphasis, the `="…"` and `'` with which spreadsheets keep a number as text, or the quotation marks
 * that the parser leaves where a space follows them.
 */
function tidy(text: string): string {
  if (!/^[*_`='"]/.test(text)) return text;
  const wrapped = /^(\*\*|__|`)(.+)\1$/.exec(text)?.[2] ?? /^=?"([^"]*)"$/.exec(text)?.[1];
  return wrapped?.trim() ?? text.replace(/^'(?=[\d.,]+$)/, '');
}

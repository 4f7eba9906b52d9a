/** A cell of a table or a form. It is put into words only for a message, since there may be half a million. */
export interface Cell {
  readonly row: number;
  readonly column: { readonly index: number; readonly nameCell: (row: number) => string };
}

/** The name of a flag or a field, or a cell. */
export type Where = string | Cell;

/** Input that cannot be read for sure. The message says where it is and how to mend it. */
export class CupsError extends Error {
  override readonly name = 'CupsError';
  readonly code: 'bad-amount' | 'bad-cups-file' | 'invalid-argument' | 'usage';
  /** Undefined unless the fault is in one place. */
  readonly where: Where | undefined;

  constructor(code: CupsError['code'], problem: string, where?: Where) {
    const place = typeof where === 'object' ? where.column.nameCell(where.row) : where;
    super(place === undefined ? problem : `${place}: ${problem}`);
    this.code = code;
    this.where = where;
  }
}

/** Text that other rows could have settled, so the fault may be theirs. */
export class Unsettled extends CupsError {}

/** In their order, but with the unsettled ones last. */
export function blameFirst(faults: Iterable<CupsError>): CupsError[] {
  return [...faults].sort((a, b) => Number(a instanceof Unsettled) - Number(b instanceof Unsettled));
}

export function badAmount(where: Where, problem: string): CupsError {
  return new CupsError('bad-amount', problem, where);
}

export function badTable(message: string): CupsError {
  return new CupsError('bad-cups-file', message);
}

/** What `read` gives, or the reason for which it refuses its input. */
export function orFault<T>(read: () => T): T | CupsError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CupsError) return error;
    throw error;
  }
}

/** What `read` gives, or undefined if it refuses its input. */
export function attempt<T>(read: () => T): T | undefined {
  const result = orFault(read);
  return result instanceof CupsError ? undefined : result;
}

export function clip(text: string): string {
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export function quote(text: string): string {
  return `"${clip(text)}"`;
}

/** The first few items, so that a message stays short whatever the file holds. */
export function someOf<T>(items: readonly T[], name: (item: T) => string): string {
  return items.slice(0, 8).map(name).join(', ') + (items.length > 8 ? ` and ${items.length - 8} more` : '');
}

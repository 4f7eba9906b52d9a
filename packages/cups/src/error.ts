/** Input that cannot be read for sure. The message says where it is and how to mend it. */
export class CupsError extends Error {
  override readonly name = 'CupsError';
  readonly code: 'bad-amount' | 'bad-cups-file' | 'invalid-argument' | 'usage';

  constructor(code: CupsError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

/** `where` names the flag, field or cell. */
export function badAmount(where: string, problem: string): CupsError {
  return new CupsError('bad-amount', `${where}: ${problem}`);
}

export function badTable(message: string): CupsError {
  return new CupsError('bad-cups-file', message);
}

/** What `read` gives, or undefined if it refuses its input. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CupsError) return undefined;
    throw error;
  }
}

export function clip(text: string): string {
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export function quote(text: string): string {
  return `"${clip(text)}"`;
}

/** The first few items, so that a message stays short whatever the file holds. */
export function someOf(items: readonly string[]): string {
  return items.slice(0, 8).join(', ') + (items.length > 8 ? ` and ${items.length - 8} more` : '');
}

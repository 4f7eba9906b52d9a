export type PdfErrorCode =
  | 'not-a-pdf'
  | 'damaged'
  | 'password-needed'
  | 'wrong-password'
  | 'too-large'
  | 'dynamic-form'
  | 'cannot-read';

/** A document that cannot be read or written. The message is one line for a user, without a file name. */
export class PdfError extends Error {
  override readonly name = 'PdfError';
  readonly code: PdfErrorCode;
  /** The pages of the input that it concerns, ascending, if it is about certain pages. The message names them. */
  declare readonly pages?: readonly number[];

  constructor(
    code: PdfErrorCode,
    message: string,
    options: { cause?: unknown; pages?: readonly number[] | undefined } = {},
  ) {
    super(message, options);
    this.code = code;
    if (options.pages) this.pages = options.pages;
  }
}

export function damaged(reason: string, pages?: readonly number[]): PdfError {
  return new PdfError('damaged', `the PDF is damaged: ${reason}`, { pages });
}

/** Without its key, an encrypted file would pass for a plain one and give pages of noise. */
export function lostKey(): PdfError {
  return damaged('its encryption key is lost');
}

export function unsupportedEncryption(): PdfError {
  return new PdfError('damaged', 'the PDF is encrypted in a way that is not supported');
}

export function decompressesTooFar(): PdfError {
  return new PdfError('too-large', 'the PDF decompresses to more data than the limit allows');
}

export function cannotRead(reason: string, options?: { cause: unknown }): PdfError {
  return new PdfError('cannot-read', `the file cannot be read: ${reason}`, options);
}

export function fileChanged(): PdfError {
  return new PdfError('cannot-read', 'the file changed while it was in use');
}

/** The error of a wrong call. */
export function invalidArgument(kind: new (message: string) => Error, message: string): Error {
  return Object.assign(new kind(message), { code: 'invalid-argument' });
}

export function passwordNeeded(): PdfError {
  return new PdfError('password-needed', 'the PDF needs a password');
}

export function attachmentsLocked(): PdfError {
  return new PdfError('password-needed', "the PDF's attachments need a password");
}

export function tooLarge(subject: string, limit: number, unit: string): PdfError {
  return new PdfError('too-large', `${subject} more than the limit of ${limit.toLocaleString('en')} ${unit}`);
}

/** Working around a limit would only repeat the cost, and a source that fails says nothing about the document. */
const NOT_DAMAGE = new Set<unknown>(['too-large', 'cannot-read', 'invalid-argument']);

/** Runs `read` on bytes that may be malformed, and gives undefined if it fails for that reason. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (NOT_DAMAGE.has((error as { code?: unknown }).code)) throw error;
    return undefined;
  }
}

/** Gives undefined if `work` passes a limit. */
export function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PdfError && error.code === 'too-large') return undefined;
    throw error;
  }
}

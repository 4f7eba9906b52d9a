export type PdfErrorCode =
  'not-a-pdf' | 'damaged' | 'password-needed' | 'wrong-password' | 'too-large' | 'dynamic-form';

/** A document that cannot be read or written. The message is one line for a user, without a file name. */
export class PdfError extends Error {
  override readonly name = 'PdfError';
  readonly code: PdfErrorCode;

  constructor(code: PdfErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function damaged(reason: string): PdfError {
  return new PdfError('damaged', `the PDF is damaged: ${reason}`);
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

export function passwordNeeded(): PdfError {
  return new PdfError('password-needed', 'the PDF needs a password');
}

export function tooLarge(subject: string, limit: number, unit: string): PdfError {
  return new PdfError('too-large', `${subject} more than the limit of ${limit.toLocaleString('en')} ${unit}`);
}

/**
 * Runs `read` on bytes that may be malformed, and gives undefined if it fails. A limit that was passed still
 * throws, since working around it would only repeat the cost.
 */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof PdfError && error.code === 'too-large') throw error;
    return undefined;
  }
}

/** Why a {@link PageError} was thrown. Later releases may add codes. */
export type PageErrorCode =
  'invalid-argument' | 'no-pages' | 'page-below-one' | 'past-end' | 'range-reversed' | 'too-large';

/** Thrown by the sets and range functions. The object that threw is left as it was. */
export class PageError extends Error {
  override readonly name = 'PageError';
  declare readonly code: PageErrorCode;

  constructor(code: PageErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

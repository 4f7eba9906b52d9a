import { invalidArgument } from './errors.js';
import type { ContentOptions, OpenOptions, WriteOptions, WritePartsOptions } from './types.js';

/** The options that a call takes. A limit is a number of at least 1, and the other kinds are those of `typeof`. */
type Kinds<Options> = Record<keyof Options, 'boolean' | 'function' | 'limit' | 'string'>;

const CONTENT_OPTIONS: Kinds<ContentOptions> = {
  decrypt: 'boolean',
  keepAttachments: 'boolean',
  allowDamaged: 'boolean',
};

export const OPEN_OPTIONS: Kinds<OpenOptions> = { password: 'string' };

export const WRITE_OPTIONS: Kinds<WriteOptions> = { ...CONTENT_OPTIONS, onProgress: 'function' };

export const PARTS_OPTIONS: Kinds<WritePartsOptions> = {
  ...CONTENT_OPTIONS,
  maxBytes: 'limit',
  maxPages: 'limit',
};

/** A misspelled option would be ignored, and `decrypt: 'false'` would decrypt, so both throw. */
export function checkOptions(options: unknown, kinds: Readonly<Record<string, string>>): void {
  const names = Object.keys(kinds);
  if (typeof options !== 'object' || options === null)
    throw invalidArgument(TypeError, `The options must be an object, with any of ${names.join(', ')}`);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name))
      throw invalidArgument(
        TypeError,
        `There is no option ${JSON.stringify(name)}; this call takes ${names.join(', ')}`,
      );
    const kind = kinds[name]!;
    if (value === undefined) continue;
    if (kind === 'limit' && !(typeof value === 'number' && value >= 1))
      throw invalidArgument(RangeError, `${name} must be a number of at least 1`);
    if (kind !== 'limit' && value !== null && typeof value !== kind)
      throw invalidArgument(TypeError, `The option ${name} must be a ${kind}`);
  }
}

// Invariant: a source that fails or changes throws `cannot-read`, which nothing takes for damage or works around.
import { equalBytes } from '@noble/ciphers/utils';
import { cannotRead, fileChanged, invalidArgument, PdfError, tooLarge } from '../errors.js';
import { MAX_FILE_BYTES, MAX_STREAMED_BYTES } from '../limits.js';
import type { PdfSource } from '../types.js';
import { BlockCache } from './block-cache.js';
import { type Bytes, Span } from './span.js';

/** Saving a PDF changes its first or its last bytes, which hold its offsets and its identifier. */
const END_BYTES = 1024;

/** What `openPdf` was given: bytes in memory, or a source of them. */
export class Input {
  readonly bytes: Bytes;
  readonly #source: PdfSource;
  readonly #ends: { start: number; bytes: Uint8Array }[];
  /** This lasts, since objects may have been parsed from the other bytes. */
  #hasChanged = false;

  constructor(file: unknown) {
    const memory = viewOf(file);
    this.#source = memory ? inMemory(memory) : checked(file);
    const { size } = this.#source;
    this.bytes = memory ?? new Span(new BlockCache((start, end) => this.#fetch(start, end), size), 0, size);
    const length = Math.min(size, END_BYTES);
    this.#ends = (size > 0 ? [0, size - length] : []).map((start) => ({
      start,
      bytes: this.#fetch(start, start + length).slice(),
    }));
  }

  /** Runs a job. If the file has changed by its end, that is the error, whatever the job made of the new bytes. */
  run<T>(job: () => T): T {
    let result: T;
    try {
      result = job();
    } catch (error) {
      if (error instanceof PdfError && error.code !== 'cannot-read') this.check();
      throw error;
    }
    this.check();
    return result;
  }

  /** Throws unless the file starts and ends as it did. */
  check(): void {
    for (const { start, bytes } of this.#ends)
      this.#hasChanged ||= !equalBytes(bytes, this.#fetch(start, start + bytes.length));
    if (this.#hasChanged) throw fileChanged();
  }

  #fetch(start: number, end: number): Uint8Array {
    let given: unknown;
    try {
      given = this.#source.read(start, end - start);
    } catch (cause) {
      throw cannotRead(cause instanceof Error ? cause.message : String(cause), { cause });
    }
    const bytes = viewOf(given);
    if (!bytes)
      throw invalidArgument(
        TypeError,
        'read must give a Uint8Array or an ArrayBuffer at once, not a promise',
      );
    if (bytes.length !== end - start)
      throw cannotRead(`${end - start} bytes were asked for at offset ${start}, and ${bytes.length} came`);
    return bytes;
  }
}

function inMemory(bytes: Uint8Array): PdfSource {
  if (bytes.length > MAX_FILE_BYTES) throw tooLarge('the file is', MAX_FILE_BYTES / 2 ** 20, 'MiB in memory');
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

function checked(file: unknown): PdfSource {
  const { size, read } = (file ?? {}) as Partial<PdfSource>;
  if (typeof read !== 'function' || typeof size !== 'number')
    throw invalidArgument(
      TypeError,
      'openPdf takes the bytes of a file, as a Uint8Array or an ArrayBuffer, or { size, read }',
    );
  if (!Number.isInteger(size) || size < 0)
    throw invalidArgument(RangeError, `size must be a whole number of bytes, not ${size}`);
  if (size > MAX_STREAMED_BYTES) throw tooLarge('the file is', MAX_STREAMED_BYTES, 'bytes');
  return file as PdfSource;
}

/** A plain view spares every slice the cost of a subclass such as Buffer. `instanceof` would fail across realms. */
function viewOf(bytes: unknown): Uint8Array | undefined {
  try {
    if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const isBuffer = Object.prototype.toString.call(bytes) === '[object ArrayBuffer]';
    return isBuffer ? new Uint8Array(bytes as ArrayBuffer) : undefined;
  } catch {
    throw invalidArgument(TypeError, 'The bytes were transferred, as to a worker of pdf.js; transfer a copy');
  }
}

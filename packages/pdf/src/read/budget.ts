import { PdfError } from '../errors.js';
import { MAX_STREAM_BYTES } from '../limits.js';

/** More parsed values than this would exhaust a default heap. */
const MAX_VALUES = 20_000_000;

/**
 * The work that one document may cause. It grows with the file, far faster than real documents need, so that a
 * small file cannot cost minutes or gigabytes through many streams that are each within the limit.
 */
export class Budget {
  #bytes: number;
  #values: number;

  constructor(fileLength: number) {
    this.#bytes = 2 * MAX_STREAM_BYTES + 100 * fileLength;
    this.#values = Math.min(MAX_VALUES, 2_000_000 + 10 * fileLength);
  }

  /** The most that the next stream may decompress to. */
  get streamBytes(): number {
    return Math.min(MAX_STREAM_BYTES, this.#bytes);
  }

  spendBytes(count: number): void {
    this.#bytes -= count;
  }

  spendValues(count: number): void {
    this.#values -= count;
    if (this.#values < 0) throw new PdfError('too-large', 'the PDF holds too many objects to load');
  }
}

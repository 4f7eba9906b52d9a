import { type Data, piecesOf } from '../deferred.js';
import { tooLarge } from '../errors.js';
import { copyLatin1 } from '../latin1.js';
import { MAX_FILE_BYTES } from '../limits.js';

const BLOCK_BYTES = 16_384;

/** Collects bytes. Text is encoded at once, to keep it off the heap, and long data is copied only at the end. */
export class ByteSink {
  readonly #parts: Data[] = [];
  /** The unused end of the current block, of which the first `#used` bytes are not yet in a part. */
  #block = new Uint8Array(BLOCK_BYTES);
  #used = 0;
  #length = 0;

  get length(): number {
    return this.#length;
  }

  addText(text: string): void {
    this.#count(text.length);
    if (this.#used + text.length > this.#block.length) {
      this.#closePart();
      this.#block = new Uint8Array(Math.max(BLOCK_BYTES, text.length));
    }
    copyLatin1(text, this.#block, this.#used);
    this.#used += text.length;
  }

  addBytes(data: Data): void {
    this.#count(data.length);
    if (!('pieces' in data) && this.#used + data.length <= this.#block.length) {
      this.#block.set(data, this.#used);
      this.#used += data.length;
    } else {
      this.#closePart();
      this.#parts.push(data);
    }
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    this.#closePart();
    const bytes = new Uint8Array(this.#length);
    let offset = 0;
    for (const part of this.#parts) {
      for (const piece of piecesOf(part)) {
        bytes.set(piece, offset);
        offset += piece.length;
      }
    }
    return bytes;
  }

  #count(added: number): void {
    this.#length += added;
    if (this.#length > MAX_FILE_BYTES) throw tooLarge('the output would be', MAX_FILE_BYTES / 2 ** 20, 'MiB');
  }

  #closePart(): void {
    this.#parts.push(this.#block.subarray(0, this.#used));
    this.#block = this.#block.subarray(this.#used);
    this.#used = 0;
  }
}

import { type Data, PIECE_BYTES, piecesOf } from '../deferred.js';
import { tooLarge } from '../errors.js';
import { copyLatin1 } from '../latin1.js';
import { MAX_FILE_BYTES, MAX_STREAMED_BYTES } from '../limits.js';

const BLOCK_BYTES = 16_384;

/** Collects bytes. Text is encoded at once, to keep it off the heap, and long data is read only at the end. */
export class ByteSink {
  readonly #parts: Data[] = [];
  /** The unused end of the current block, of which the first `#used` bytes are not yet in a part. */
  #block = new Uint8Array(BLOCK_BYTES);
  #used = 0;
  #length = 0;
  #textLength = 0;

  get length(): number {
    return this.#length;
  }

  addText(text: string): void {
    this.#count(text.length);
    checkInMemory((this.#textLength += text.length));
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
    checkInMemory(this.#length);
    const [bytes] = this.chunks(this.#length);
    return bytes!;
  }

  /** Each chunk fills a buffer of its own, and all but the last have `size` bytes. No piece may be longer than that. */
  *chunks(size: number = PIECE_BYTES): Generator<Uint8Array<ArrayBuffer>> {
    this.#closePart();
    let left = this.#length;
    let chunk = new Uint8Array(Math.min(size, left));
    let filled = 0;
    for (const part of this.#parts) {
      for (const piece of piecesOf(part)) {
        const room = chunk.length - filled;
        if (piece.length <= room) {
          chunk.set(piece, filled);
          filled += piece.length;
          continue;
        }
        const full = chunk;
        full.set(piece.subarray(0, room), filled);
        // The rest of the piece is saved first, since the caller may read the file before it asks for more.
        chunk = new Uint8Array(Math.min(size, (left -= size)));
        chunk.set(piece.subarray(room));
        filled = piece.length - room;
        yield full;
      }
    }
    yield chunk;
  }

  #count(added: number): void {
    this.#length += added;
    if (this.#length > MAX_STREAMED_BYTES) throw tooLarge('the output would be', MAX_STREAMED_BYTES, 'bytes');
  }

  #closePart(): void {
    this.#parts.push(this.#block.subarray(0, this.#used));
    this.#block = this.#block.subarray(this.#used);
    this.#used = 0;
  }
}

function checkInMemory(length: number): void {
  if (length > MAX_FILE_BYTES)
    throw tooLarge('the output would be', MAX_FILE_BYTES / 2 ** 20, 'MiB in memory');
}

import { decompressesTooFar } from '../errors.js';

/** Collects what a decoder gives, and throws as soon as that passes a limit. */
export class BoundedBytes {
  readonly #maxLength: number;
  #bytes = new Uint8Array(0);
  #length = 0;

  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  get length(): number {
    return this.#length;
  }

  push(byte: number): void {
    const at = this.#extend(1);
    this.#bytes[at] = byte;
  }

  append(data: Uint8Array): void {
    const at = this.#extend(data.length);
    this.#bytes.set(data, at);
  }

  /** Adds `count` bytes that stand at `from`. The copy may run into itself, and then repeats. */
  repeat(from: number, count: number): void {
    const at = this.#extend(count);
    const bytes = this.#bytes;
    for (let i = 0; i < count; i++) bytes[at + i] = bytes[from + i]!;
  }

  toBytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** Makes room, and gives the place where it starts. */
  #extend(count: number): number {
    const at = this.#length;
    this.#length += count;
    if (this.#length > this.#maxLength) throw decompressesTooFar();
    if (this.#length > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(this.#maxLength, Math.max(this.#length, 2 * at)));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return at;
  }
}

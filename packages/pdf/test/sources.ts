import type { PdfSource } from '../src/index.js';

/** A source that keeps count, checks what it is asked, and spoils its last answer with the next, as one buffer would. */
export function watched(file: Uint8Array | PdfSource) {
  const inner: PdfSource =
    file instanceof Uint8Array
      ? { size: file.length, read: (offset, length) => file.subarray(offset, offset + length) }
      : file;
  let last = new Uint8Array();
  return {
    size: inner.size,
    calls: 0,
    bytesRead: 0,
    read(offset: number, length: number) {
      const isValid = Number.isInteger(offset) && offset >= 0 && length >= 1 && length <= 2 ** 20;
      if (!isValid || offset + length > inner.size) throw new Error(`asked for ${length} at ${offset}`);
      this.calls++;
      this.bytesRead += length;
      last.fill(0x25);
      return (last = new Uint8Array(inner.read(offset, length) as Uint8Array));
    },
  };
}

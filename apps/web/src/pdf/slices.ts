import type { PdfSource } from '@pages/pdf';

/** Only a worker has it, and this project is typed as a page. */
declare const FileReaderSync: new () => { readAsArrayBuffer: (blob: Blob) => ArrayBuffer };

/** A read is a round trip to another process, so one of this many bytes costs little more than one of a few. */
const LEAST_READ = 65_536;

/** A file that stays on disk, for a worker. */
export function slicesOf(file: Blob): PdfSource {
  const fetch = (start: number, end: number): Uint8Array => {
    try {
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file.slice(start, end)));
    } catch (cause) {
      // Browsers blame permissions, or say nothing.
      throw new Error('it was changed, moved or deleted after it was chosen. Open it again', { cause });
    }
  };
  let held: { start: number; bytes: Uint8Array } | undefined;
  return {
    size: file.size,
    read(offset, length) {
      if (!held || offset < held.start || offset + length > held.start + held.bytes.length) {
        held = { start: offset, bytes: fetch(offset, offset + Math.max(length, LEAST_READ)) };
        // The next job must find out whether the file is still there.
        queueMicrotask(() => (held = undefined));
      }
      return held.bytes.subarray(offset - held.start, offset - held.start + length);
    },
  };
}

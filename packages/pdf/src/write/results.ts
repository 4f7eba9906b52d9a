// The two forms in which a draft reaches the caller. Neither is complete unless the input is still what it was.
import type { Input } from '../read/input.js';
import type { PdfStream, WriteResult } from '../types.js';
import type { Draft } from './write-pages.js';

export function resultOf({ file, warnings }: Draft, input: Input): WriteResult {
  return { bytes: input.run(() => file.toBytes()), warnings };
}

export function streamOf({ file, warnings }: Draft, input: Input): PdfStream {
  function* chunks(): Generator<WriteResult['bytes']> {
    let left = file.length;
    for (const chunk of file.chunks()) {
      left -= chunk.length;
      // The last chunk ends the file, so a caller that has sent the others on has sent no whole PDF.
      if (left === 0) input.check();
      yield chunk;
    }
  }
  return { size: file.length, warnings, chunks: { [Symbol.iterator]: chunks } };
}

import { tooLarge } from './errors.js';
import { MAX_FILE_BYTES, MAX_OUTPUT_PAGES } from './limits.js';
import { attachmentBytes } from './prune/attachments.js';
import { readBookmarks } from './prune/outline.js';
import { readLabels } from './read/labels.js';
import { loadSource } from './read/load.js';
import { pagesOf } from './read/page-tree.js';
import type { OpenOptions, Pdf } from './types.js';
import { type PdfWarning, warning } from './warnings.js';
import { checkPages } from './write/selection.js';
import { draftPages, resultOf } from './write/write-pages.js';
import { writeParts } from './write/write-parts.js';

// The work is done at once. These functions are async so that every failure is a rejection.
/* eslint-disable @typescript-eslint/require-await */

/**
 * Opens a document, or rejects with a `PdfError`. Objects are read from `bytes` when they are first needed, so
 * leave it unchanged while the document is in use.
 *
 * @example
 * const pdf = await openPdf(bytes);
 * const { bytes: lastAndFirst } = await pdf.write([pdf.pageCount, 1]);
 */
export async function openPdf(bytes: Uint8Array | ArrayBuffer, options: OpenOptions = {}): Promise<Pdf> {
  const file = viewOf(bytes);
  const password: unknown = options.password ?? '';
  if (typeof password !== 'string') throw new TypeError('The password must be a string');
  if (file.length > MAX_FILE_BYTES) throw tooLarge('the file is', MAX_FILE_BYTES / 2 ** 20, 'MiB');
  const source = loadSource(file, password);
  const { result, isWhole } = source.losses.watch(() => ({
    pageCount: pagesOf(source).length,
    labels: readLabels(source),
  }));
  const warnings: PdfWarning[] = [];
  if (source.envelope.isTruncated) warnings.push(warning('truncated'));
  if (!isWhole) warnings.push(warning('unreadable-object'));
  return {
    ...result,
    isEncrypted: source.store.isEncrypted,
    warnings,
    bookmarks: () => readBookmarks(source),
    attachmentBytes: () => attachmentBytes(source),
    async write(pages, { onProgress } = {}) {
      return resultOf(draftPages(source, checkPages(source, pages, MAX_OUTPUT_PAGES), onProgress));
    },
    async *writeParts(pages, limits = {}) {
      yield* writeParts(source, pages, limits);
    },
  };
}

/** A plain view spares every slice the cost of a subclass such as Buffer. `instanceof` would fail across realms. */
function viewOf(bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (Object.prototype.toString.call(bytes) === '[object ArrayBuffer]')
    return new Uint8Array(bytes as ArrayBuffer);
  throw new TypeError('openPdf takes the bytes of a file, as a Uint8Array or an ArrayBuffer');
}

import { MAX_OUTPUT_PAGES } from './limits.js';
import { checkOptions, OPEN_OPTIONS, PARTS_OPTIONS, WRITE_OPTIONS } from './options.js';
import { attachmentBytes, listAttachments } from './prune/attachments.js';
import { readBookmarks } from './prune/outline.js';
import { Input } from './read/input.js';
import { readLabels } from './read/labels.js';
import { loadSource } from './read/load.js';
import { pagesOf } from './read/page-tree.js';
import type { OpenOptions, Pdf, PdfSource } from './types.js';
import { type PdfWarning, warning } from './warnings.js';
import { checkPages } from './write/selection.js';
import { draftPages, resultOf } from './write/write-pages.js';
import { writeParts } from './write/write-parts.js';

// The work is done at once. These functions are async so that every failure is a rejection.
/* eslint-disable @typescript-eslint/require-await */

/**
 * Opens a document, or rejects with a `PdfError`. Objects are read from `file` when they are first needed, so
 * leave it open and unchanged while the document is in use.
 *
 * @example
 * const pdf = await openPdf(bytes);
 * const { bytes: lastAndFirst } = await pdf.write([pdf.pageCount, 1]);
 */
export async function openPdf(
  file: Uint8Array | ArrayBuffer | PdfSource,
  options: OpenOptions = {},
): Promise<Pdf> {
  const input = new Input(file);
  checkOptions(options, OPEN_OPTIONS);
  const source = input.run(() => loadSource(input.bytes, options.password ?? ''));
  const { result, isWhole } = input.run(() =>
    source.losses.watch(() => ({
      pageCount: pagesOf(source).length,
      labels: readLabels(source),
      isPortfolio: source.store.dict(source.catalog, 'Collection') !== undefined,
    })),
  );
  const warnings: PdfWarning[] = [];
  if (source.envelope.isTruncated) warnings.push(warning('truncated'));
  if (!isWhole) warnings.push(warning('unreadable-object'));
  return {
    ...result,
    isEncrypted: source.store.isEncrypted,
    warnings,
    bookmarks: () => input.run(() => readBookmarks(source)),
    attachments: () => input.run(() => listAttachments(source)),
    attachmentBytes: () => input.run(() => attachmentBytes(source)),
    async write(pages, options = {}) {
      checkOptions(options, WRITE_OPTIONS);
      return input.run(() =>
        resultOf(draftPages(source, checkPages(source, pages, MAX_OUTPUT_PAGES), options)),
      );
    },
    async *writeParts(pages, options = {}) {
      checkOptions(options, PARTS_OPTIONS);
      for (const part of writeParts(source, pages, options)) yield input.run(() => part);
    },
  };
}

import { MAX_FILE_BYTES, MAX_OUTPUT_PAGES, MAX_STREAMED_BYTES } from './limits.js';
import { checkOptions, OPEN_OPTIONS, PARTS_OPTIONS, WRITE_OPTIONS } from './options.js';
import { attachmentBytes, listAttachments } from './prune/attachments.js';
import { readBookmarks } from './prune/outline.js';
import { Input } from './read/input.js';
import { readLabels } from './read/labels.js';
import { loadSource } from './read/load.js';
import { pagesOf } from './read/page-tree.js';
import type { OpenOptions, Pdf, PdfSource, WriteOptions, WritePartsOptions } from './types.js';
import { type PdfWarning, warning } from './warnings.js';
import { resultOf, streamOf } from './write/results.js';
import { checkPages } from './write/selection.js';
import { type Draft, draftPages } from './write/write-pages.js';
import { draftParts } from './write/write-parts.js';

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

  function draft(pages: Iterable<number>, options: WriteOptions): Draft {
    checkOptions(options, WRITE_OPTIONS);
    return input.run(() => draftPages(source, checkPages(source, pages, MAX_OUTPUT_PAGES), options));
  }

  function* drafts(
    pages: Iterable<number>,
    options: WritePartsOptions,
    mostBytes: number,
  ): ReturnType<typeof draftParts> {
    checkOptions(options, PARTS_OPTIONS);
    const parts = draftParts(source, pages, options, mostBytes);
    for (let next; !(next = input.run(() => parts.next())).done;) yield next.value;
  }

  return {
    ...result,
    isEncrypted: source.store.isEncrypted,
    warnings,
    bookmarks: () => input.run(() => readBookmarks(source)),
    attachments: () => input.run(() => listAttachments(source)),
    attachmentBytes: () => input.run(() => attachmentBytes(source)),
    write: async (pages, options = {}) => resultOf(draft(pages, options), input),
    stream: async (pages, options = {}) => streamOf(draft(pages, options), input),
    async *writeParts(pages, options = {}) {
      for (const part of drafts(pages, options, MAX_FILE_BYTES))
        yield { pages: part.pages, ...resultOf(part, input) };
    },
    async *streamParts(pages, options = {}) {
      for (const part of drafts(pages, options, MAX_STREAMED_BYTES))
        yield { pages: part.pages, ...streamOf(part, input) };
    },
  };
}

import { tooLarge } from './errors.js';
import { MAX_FILE_BYTES } from './limits.js';
import { attachmentBytes } from './prune/attachments.js';
import { type Bookmark, readBookmarks } from './prune/outline.js';
import { readLabels } from './read/labels.js';
import { loadSource } from './read/load.js';
import { pagesOf } from './read/page-tree.js';
import { type WriteOptions, writePages, type WriteResult } from './write/write-pages.js';

export interface OpenOptions {
  /** The user or the owner password. A document that needs none ignores it. */
  password?: string | undefined;
}

export interface Pdf {
  /** At least 1. */
  readonly pageCount: number;
  /** Each page's printed label, or null if the document has none. Labels may repeat or be empty. */
  readonly labels: readonly string[] | null;
  /**
   * The outline from top to bottom, each entry before those under it. Its pages need not ascend, and may repeat.
   * Throws a `PdfError` past a limit.
   */
  bookmarks(): Bookmark[];
  /** The size of the attachments that every write copies. Those in a page's comments go with that page alone. */
  attachmentBytes(): number;
  /**
   * A new document of these pages, counted from 1, in this order and with any repeats. Writes do not affect
   * one another, and after the first, each costs about what it keeps.
   *
   * Rejects with a `RangeError` for no pages or a page that the document lacks, and with a `PdfError` past a
   * limit or for anything but the whole of a dynamic XFA form.
   */
  write(pages: Iterable<number>, options?: WriteOptions): Promise<WriteResult>;
}

/**
 * Opens a document, or rejects with a `PdfError`. Objects are read from `bytes` when they are first needed, so
 * leave it unchanged while the document is in use.
 *
 * @example
 * const pdf = await openPdf(bytes);
 * const { bytes: lastAndFirst } = await pdf.write([pdf.pageCount, 1]);
 */
export function openPdf(bytes: Uint8Array, options: OpenOptions = {}): Promise<Pdf> {
  return promised(() => {
    if (bytes.length > MAX_FILE_BYTES) throw tooLarge('the file is', MAX_FILE_BYTES / 2 ** 20, 'MiB');
    const source = loadSource(bytes, options.password ?? '');
    return {
      pageCount: pagesOf(source).length,
      labels: readLabels(source),
      bookmarks: () => readBookmarks(source),
      attachmentBytes: () => attachmentBytes(source),
      write: (pages, writeOptions = {}) => promised(() => writePages(source, pages, writeOptions)),
    };
  });
}

function promised<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => resolve(work()));
}

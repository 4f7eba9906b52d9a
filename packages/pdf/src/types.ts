// The public types. They stand apart, so that a user's compiler never has to read those of the engine.
import type { PdfWarning } from './warnings.js';

/** A file that stays where it is. Only what a job needs is read from it. */
export interface PdfSource {
  /** In bytes. */
  readonly size: number;
  /**
   * Gives exactly these bytes at once, as `readSync` or `FileReaderSync` can. It is asked for 1 MiB at most, never past
   * `size`, and may use one buffer for every call. What it throws is the `cause` of a `cannot-read` error.
   */
  read(offset: number, length: number): Uint8Array | ArrayBuffer;
}

export interface OpenOptions {
  /** The user or the owner password. A document that needs none ignores it. */
  password?: string | undefined;
}

export interface Pdf {
  /** At least 1. */
  readonly pageCount: number;
  /** Each page's printed label, or null if the document has none. Labels may repeat or be empty. */
  readonly labels: readonly string[] | null;
  /** Also true if it opened without a password. What is written from it is encrypted in the same way. */
  readonly isEncrypted: boolean;
  /** Whether viewers show the attachments in place of the pages, which are then only a cover. */
  readonly isPortfolio: boolean;
  /** What is wrong with the file as a whole: `truncated`, or `unreadable-object` for its labels or page tree. */
  readonly warnings: readonly PdfWarning[];
  /**
   * The outline from top to bottom, each entry before those under it. Its pages need not ascend, and may repeat.
   * Throws a `PdfError` past a limit.
   */
  bookmarks(): Bookmark[];
  /** The files attached to the document as a whole. Those in a page's comments go with that page, and are not listed. */
  attachments(): Attachment[];
  /** What `keepAttachments` adds to an output: the size of the attachments as stored, which may be compressed. */
  attachmentBytes(): number;
  /**
   * A new document of these pages, counted from 1, in this order and with any repeats. Writes do not affect
   * one another, and after the first, each costs about what it keeps.
   *
   * Rejects with a `RangeError` for no pages or a page that the document lacks, and with a `PdfError` for a
   * damaged page, for attachments that need a password, past a limit, or for part of a dynamic XFA form.
   */
  write(pages: Iterable<number>, options?: WriteOptions): Promise<WriteResult>;
  /**
   * What `write` gives, in chunks, so that it need not fit in memory. It rejects as `write` does, before any chunk.
   *
   * @example
   * await writeFile('reversed.pdf', (await pdf.stream(selection)).chunks);
   */
  stream(pages: Iterable<number>, options?: WriteOptions): Promise<PdfStream>;
  /**
   * These pages in order, cut into documents. Each is within the limits, and would pass one with the next page. A
   * page that passes `maxBytes` alone is a part with the warning `part-too-large`.
   *
   * A part is made when it is asked for. It fails as `write` does, and for a wrong page or limit before the first part.
   *
   * @example
   * for await (const { pages, bytes } of pdf.writeParts(selection, { maxBytes: 20_000_000 })) await send(pages, bytes);
   */
  writeParts(pages: Iterable<number>, options?: WritePartsOptions): AsyncIterableIterator<PdfPart>;
  /** What `writeParts` gives, with each part as `stream` gives it. So a part may be larger than 1 GiB. */
  streamParts(
    pages: Iterable<number>,
    options?: WritePartsOptions,
  ): AsyncIterableIterator<PdfStream & Pick<PdfPart, 'pages'>>;
}

/** An entry of the outline. */
export interface Bookmark {
  /** As the document has it: it may be empty or long, and hold any character. */
  readonly title: string;
  /** 1 at the top, 2 under that, and so on. */
  readonly level: number;
  /** Counted from 1. Null for a plain heading, a link out of the document or a target that is missing. */
  readonly page: number | null;
}

export interface Attachment {
  /** As the document has it: it may be empty, repeat, or hold any character. It is not safe as a path. */
  readonly name: string;
  /** In bytes, once it is saved as a file. */
  readonly size: number;
}

/** Each of these gives up a safeguard. */
export interface ContentOptions {
  /** Writes an encrypted input without its passwords and permissions. */
  decrypt?: boolean | undefined;
  /** Keeps the document's attachments and portfolio even if a page is dropped. */
  keepAttachments?: boolean | undefined;
  /** Writes damaged pages as far as they go, with a warning in place of the error `damaged`. */
  allowDamaged?: boolean | undefined;
}

export interface WriteOptions extends ContentOptions {
  /** Called after each page of the output is laid out. The large streams are copied after the last. */
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface WriteResult {
  /** A `Uint8Array` that fills a buffer of its own. The type is spelled so that `Blob` takes it in any TypeScript. */
  bytes: ReturnType<Uint8Array['slice']>;
  /** Each code at most once. They include those of the file as a whole. */
  warnings: PdfWarning[];
}

export interface PdfStream {
  /** The bytes of all chunks together. */
  size: number;
  /** As those of `write`. They are complete before the first chunk. */
  warnings: PdfWarning[];
  /**
   * The file in order, in chunks of at most 1 MiB that are yours to keep. Each large stream is read when its turn comes,
   * and again in a second pass. If the input fails or changes, it throws `cannot-read` before the last chunk.
   */
  chunks: Iterable<WriteResult['bytes']>;
}

export interface WritePartsOptions extends ContentOptions {
  /** The most bytes in a part. */
  maxBytes?: number | undefined;
  /** The most pages in a part, repeats included. */
  maxPages?: number | undefined;
}

export interface PdfPart extends WriteResult {
  /** Its pages, by their numbers in the original. */
  pages: number[];
}

// This file imports nothing, so that an app can check a limit before it loads the PDF code.

/** The largest file in memory: one that is given or written as bytes, or whose cross-references must be rebuilt. */
export const MAX_FILE_BYTES: number = 2 ** 30;

/** The largest file that is opened through `read` or written through `stream`. An offset in a PDF has ten digits. */
export const MAX_STREAMED_BYTES = 9_999_999_999;

/** The most pages that one write takes, repeats included. */
export const MAX_OUTPUT_PAGES = 100_000;

/** The most pages that a document may have. */
export const MAX_DOCUMENT_PAGES = 999_999;

/** The most annotations in one output. Each repeat of a page copies all of its own. */
export const MAX_OUTPUT_ANNOTATIONS = 1_000_000;

/** The most that one stream may decompress to. Images and fonts are copied without being decompressed. */
export const MAX_STREAM_BYTES: number = 2 ** 27;

/** The most characters in all page labels together. A letter label grows by one for every 26 pages. */
export const MAX_LABEL_CHARACTERS = 20_000_000;

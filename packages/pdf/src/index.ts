export { PdfError, type PdfErrorCode } from './errors.js';
export { openPdf, type OpenOptions, type Pdf } from './open.js';
export type { Bookmark } from './prune/outline.js';
export type { PdfWarning, PdfWarningCode } from './warnings.js';
export type { WriteOptions, WriteResult } from './write/write-pages.js';

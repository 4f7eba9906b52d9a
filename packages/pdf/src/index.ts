export { PdfError, type PdfErrorCode } from './errors.js';
export { openPdf } from './open.js';
export type {
  Attachment,
  Bookmark,
  ContentOptions,
  OpenOptions,
  Pdf,
  PdfPart,
  PdfSource,
  PdfStream,
  WriteOptions,
  WritePartsOptions,
  WriteResult,
} from './types.js';
export type { PdfWarning, PdfWarningCode } from './warnings.js';

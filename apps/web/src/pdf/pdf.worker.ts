// Holds one document, so that a download does not parse it again.

import { parsePagesOrThrow } from '@pages/parser';
import { openPdf, PdfError, type Pdf, type PdfErrorCode, type PdfWarning } from '@pages/pdf';
import { samplePdf } from '@pages/samples';
import { expose } from 'comlink';
import type { Outline } from '../link.js';

/** A thrown error would lose its code on the way out of the worker. */
export type Opened =
  { readonly outline: Outline } | { readonly code: PdfErrorCode; readonly message: string };

export interface Written {
  readonly blob: Blob;
  readonly warnings: readonly PdfWarning[];
}

let pdf: Pdf | undefined;

async function open(file: Blob, password: string | undefined): Promise<Opened> {
  try {
    pdf = await openPdf(new Uint8Array(await file.arrayBuffer()), { password });
    return { outline: { pageCount: pdf.pageCount, labels: pdf.labels } };
  } catch (error) {
    if (!(error instanceof PdfError)) throw error;
    return { code: error.code, message: error.message };
  }
}

/** From the sample, unless a file was opened. `spec` is in physical pages. */
async function write(spec: string): Promise<Written> {
  pdf ??= await openPdf(samplePdf());
  const { bytes, warnings } = await pdf.write(parsePagesOrThrow(spec));
  const blob = new Blob([bytes], { type: 'application/pdf' });
  return { blob, warnings };
}

const api = { open, write };
export type PdfApi = typeof api;
expose(api);

// Holds one document, so that a download does not parse it again.

import { rangePages, type PageRange } from '@pages/core';
import { parsePagesOrThrow } from '@pages/parser';
import { openPdf, PdfError } from '@pages/pdf';
import type { ContentOptions, Pdf, PdfErrorCode, PdfStream } from '@pages/pdf';
import { samplePdf } from '@pages/samples';
import { expose, transfer } from 'comlink';
import type { Outline } from '../link.js';
import { sizeOf } from '../words.js';
import { review, type Concern } from './review.js';
import { slicesOf } from './slices.js';

/** A thrown error would lose its code on the way out of the worker. */
export type Opened =
  { readonly outline: Outline } | { readonly code: PdfErrorCode; readonly message: string };

export interface Order {
  /** In physical pages. */
  readonly spec: string;
  readonly options: ContentOptions;
  /** What the person has been told. */
  readonly concerns: readonly Concern[];
}

let pdf: Pdf | undefined;

async function open(file: Blob, password: string | undefined): Promise<Opened> {
  try {
    pdf = await openPdf(slicesOf(file), { password });
    return { outline: { pageCount: pdf.pageCount, labels: pdf.labels } };
  } catch (error) {
    if (!(error instanceof PdfError)) throw error;
    return { code: error.code, message: error.message };
  }
}

/** The sample, unless a file was opened. */
async function opened(): Promise<Pdf> {
  return (pdf ??= await openPdf(samplePdf()));
}

/** The browser takes each chunk as it comes, and keeps a large result on disk. */
async function blobOf({ size, chunks }: PdfStream, onProgress: (percent: number) => void): Promise<Blob> {
  const iterator = chunks[Symbol.iterator]();
  let [done, percent] = [0, 0];
  // A response hides why its body failed.
  let failure: unknown = new Error(`the browser has no room for ${sizeOf(size)}. Take fewer pages at a time`);
  const body = new ReadableStream<Uint8Array>({
    pull(controller) {
      try {
        const next = iterator.next();
        if (next.done) {
          controller.close();
          return;
        }
        done += next.value.length;
        controller.enqueue(next.value);
        if (done * 100 >= (percent + 1) * size) onProgress((percent = Math.floor((done * 100) / size)));
      } catch (error) {
        controller.error((failure = error));
      }
    },
  });
  return new Response(body, { headers: { 'content-type': 'application/pdf' } }).blob().catch(() => {
    throw failure;
  });
}

/** The new file, or else what the person must be told first. */
async function write(order: Order, onProgress: (percent: number) => void): Promise<Blob | Concern[]> {
  const { concerns, output } = await review(await opened(), parsePagesOrThrow(order.spec), order.options);
  const news = concerns.filter(({ text }) => !order.concerns.some((told) => told.text === text));
  return output && news.length === 0 ? blobOf(output, onProgress) : [...concerns];
}

/** Pages to draw, which never leave the tab. */
async function extract(pages: PageRange): Promise<Uint8Array> {
  const { bytes } = await (await opened()).write(rangePages(pages), { decrypt: true, allowDamaged: true });
  return transfer(bytes, [bytes.buffer]);
}

const api = { open, write, extract };
export type PdfApi = typeof api;
expose(api);

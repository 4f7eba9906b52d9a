import type { PageRange } from '@pages/core';
import { SAMPLE_LABELS, samplePdf } from '@pages/samples';
import { proxy } from 'comlink';
import { connect, type Connection } from '../connect.js';
import type { Outline } from '../link.js';
import { Painter } from './painter.js';
import type { Opened, Order, PdfApi } from './pdf.worker.js';
import type { Concern } from './review.js';

/** A document that pages can be taken from. */
export interface Source {
  readonly name: string;
  readonly outline: Outline;
  readonly painter: Painter;
  /** The new file, or else what the person must be told first. */
  readonly write: (order: Order, onProgress: (percent: number) => void) => Promise<Blob | Concern[]>;
}

export interface OpenFile extends Source {
  readonly file: File;
  /** Lets a download that is being prepared finish first. */
  readonly close: () => void;
}

function startWorker(): Worker {
  return new Worker(new URL('./pdf.worker.ts', import.meta.url), { type: 'module' });
}

function sourceOf(file: File, outline: Outline, call: Connection<PdfApi>, password?: string): Source {
  const extract = (pages: PageRange): Promise<Uint8Array> => call((api) => api.extract(pages));
  const write: Source['write'] = (order, onProgress) =>
    call<Blob | Concern[]>((api) => api.write(order, proxy(onProgress)));
  const painter = new Painter({ file, password, pageCount: outline.pageCount, extract });
  return { name: file.name, outline, painter, write };
}

export const SAMPLE = sourceOf(
  new File([samplePdf() as Uint8Array<ArrayBuffer>], 'sample.pdf'),
  { pageCount: SAMPLE_LABELS.length, labels: SAMPLE_LABELS },
  connect<PdfApi>(startWorker),
);

/** Each file gets a worker of its own, so that a bad one leaves the open one as it was. */
export async function openFile(
  file: File,
  password?: string,
): Promise<OpenFile | Extract<Opened, { code: string }>> {
  const worker = startWorker();
  const call = connect<PdfApi>(() => worker);
  const opened = await call<Opened>((api) => api.open(file, password)).catch((error: unknown) => {
    worker.terminate();
    throw error;
  });
  if ('code' in opened) {
    worker.terminate();
    return opened;
  }
  let lastWrite: Promise<unknown> | undefined;
  const source = sourceOf(file, opened.outline, call, password);
  return {
    ...source,
    file,
    write: (order, onProgress) => (lastWrite = source.write(order, onProgress)),
    close() {
      source.painter.close();
      void Promise.allSettled([lastWrite]).then(() => worker.terminate());
    },
  };
}

import { MAX_FILE_BYTES } from '@pages/pdf/limits';
import { SAMPLE_LABELS, samplePdf } from '@pages/samples';
import { connect } from '../connect.js';
import type { Outline } from '../link.js';
import { Painter } from './painter.js';
import type { Opened, PdfApi, Written } from './pdf.worker.js';

/** A document that pages can be taken from. */
export interface Source {
  readonly name: string;
  readonly outline: Outline;
  readonly painter: Painter;
  /** `spec` is in physical pages. */
  readonly write: (spec: string) => Promise<Written>;
}

export interface OpenFile extends Source {
  readonly file: File;
  /** Lets a download that is being prepared finish first. */
  readonly close: () => void;
}

function startWorker(): Worker {
  return new Worker(new URL('./pdf.worker.ts', import.meta.url), { type: 'module' });
}

function sourceOf(file: File, outline: Outline, write: Source['write'], password?: string): Source {
  const extract = async (page: number): Promise<Blob> => (await write(`${page}`)).blob;
  const painter = new Painter({ file, password, pageCount: outline.pageCount, extract });
  return { name: file.name, outline, painter, write };
}

const sampleWorker = connect<PdfApi>(startWorker);

export const SAMPLE = sourceOf(
  new File([samplePdf() as Uint8Array<ArrayBuffer>], 'sample.pdf'),
  { pageCount: SAMPLE_LABELS.length, labels: SAMPLE_LABELS },
  (spec) => sampleWorker((api) => api.write(spec)),
);

/** Each file gets a worker of its own, so that a bad one leaves the open one as it was. */
export async function openFile(
  file: File,
  password?: string,
): Promise<OpenFile | Extract<Opened, { code: string }>> {
  if (file.size > MAX_FILE_BYTES)
    return { code: 'too-large', message: `the file is larger than ${MAX_FILE_BYTES / 2 ** 30} GiB` };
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
  let lastWrite: Promise<Written> | undefined;
  const source = sourceOf(
    file,
    opened.outline,
    (spec) => (lastWrite = call((api) => api.write(spec))),
    password,
  );
  return {
    ...source,
    file,
    close() {
      source.painter.close();
      void Promise.allSettled([lastWrite]).then(() => worker.terminate());
    },
  };
}

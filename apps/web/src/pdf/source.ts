import type { PageSelection } from '@pages/parser';
import { MAX_FILE_BYTES } from '@pages/pdf/limits';
import { connect } from '../connect.js';
import type { Outline } from '../link.js';
import type { Opened, PdfApi, Written } from './pdf.worker.js';
import type { DrawThumbnail, Thumbnails } from './thumbnails.js';

/** A document that pages can be taken from. */
export interface Source {
  readonly name: string;
  readonly write: (selection: PageSelection) => Promise<Written>;
}

export interface OpenFile extends Source {
  readonly outline: Outline;
  /** Undefined where pdf.js cannot read a file that we can. */
  readonly draw: DrawThumbnail | undefined;
  readonly close: () => void;
}

function startWorker(): Worker {
  return new Worker(new URL('./pdf.worker.ts', import.meta.url), { type: 'module' });
}

const sampleWorker = connect<PdfApi>(startWorker);

export const SAMPLE: Source = {
  name: 'sample.pdf',
  write: (selection) => sampleWorker((api) => api.write(selection.toString())),
};

async function loadThumbnails(file: File, password: string | undefined): Promise<Thumbnails | undefined> {
  try {
    const { openThumbnails } = await import('./thumbnails.js');
    return await openThumbnails(file, password);
  } catch {
    return undefined;
  }
}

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
  const thumbnails = await loadThumbnails(file, password);
  return {
    name: file.name,
    outline: opened.outline,
    draw: thumbnails?.draw,
    write: (selection) => call((api) => api.write(selection.toString())),
    close() {
      worker.terminate();
      thumbnails?.close();
    },
  };
}

// The legacy build, because the other needs browsers that are only months old.
import {
  getDocument,
  PDFWorker,
  VerbosityLevel,
  type PDFDocumentProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';

/** In device pixels. */
export interface Box {
  readonly width: number;
  readonly height: number;
}

export interface Drawable {
  readonly file: Blob;
  readonly password: string | undefined;
  readonly pageCount: number;
  /** A PDF of this page alone, as a download would have it. */
  readonly extract: (page: number) => Promise<Blob>;
}

/** Draws a page as large as fits the box. */
export type Render = (page: number, box: Box, signal: AbortSignal) => Promise<HTMLCanvasElement>;

function assets(folder: string): string {
  return new URL(`pdfjs/${folder}/`, document.baseURI).href;
}

async function load(file: Blob, worker: PDFWorker, password?: string): Promise<PDFDocumentProxy> {
  const loading = getDocument({
    data: await file.arrayBuffer(),
    password,
    worker,
    cMapUrl: assets('cmaps'),
    standardFontDataUrl: assets('standard_fonts'),
    // A system may have nothing like Helvetica, and what it offers instead does not fit the text's widths.
    useSystemFonts: false,
    wasmUrl: assets('wasm'),
    iccUrl: assets('iccs'),
    verbosity: VerbosityLevel.ERRORS,
  });
  return loading.promise.catch((error: unknown) => {
    void loading.destroy();
    throw error;
  });
}

async function draw(
  pdf: PDFDocumentProxy,
  number: number,
  box: Box,
  signal: AbortSignal,
): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number);
  signal.throwIfAborted();
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Math.min(box.width / width, box.height / height) });
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(Math.round(viewport.width), 1);
  canvas.height = Math.max(Math.round(viewport.height), 1);
  const task = page.render({ canvas, viewport });
  signal.addEventListener('abort', () => task.cancel());
  await task.promise.finally(() => page.cleanup());
  return canvas;
}

/**
 * pdf.js reads the file itself where it can. Where it refuses the file or a page, or counts other pages than we do and
 * so would show the wrong one, it is given that page as we write it. `closed` frees the document.
 */
export async function openRenderer(source: Drawable, port: Worker, closed: AbortSignal): Promise<Render> {
  const worker = PDFWorker.create({ port, verbosity: VerbosityLevel.ERRORS });
  const whole = await load(source.file, worker, source.password).catch(() => undefined);
  closed.addEventListener('abort', () => void whole?.loadingTask.destroy());

  return async (page, box, signal) => {
    if (whole?.numPages === source.pageCount) {
      try {
        return await draw(whole, page, box, signal);
      } catch {
        signal.throwIfAborted();
      }
    }
    const single = await load(await source.extract(page), worker);
    return draw(single, 1, box, signal).finally(() => single.loadingTask.destroy());
  };
}

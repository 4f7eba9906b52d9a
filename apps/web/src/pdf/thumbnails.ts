// The legacy build, because the other needs browsers that are only months old.
import {
  getDocument,
  GlobalWorkerOptions,
  VerbosityLevel,
  type PDFDocumentProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

/** Draws a page when its turn comes. Calling the result withdraws the request. */
export type DrawThumbnail = (page: number, canvas: HTMLCanvasElement) => () => void;

export interface Thumbnails {
  readonly draw: DrawThumbnail;
  readonly close: () => void;
}

/** The longer side, in pixels: sharp at twice the size that it is shown at. */
const SIZE = 260;

function assets(folder: string): string {
  return new URL(`pdfjs/${folder}/`, document.baseURI).href;
}

async function render(
  pdf: PDFDocumentProxy,
  number: number,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const page = await pdf.getPage(number);
  signal.throwIfAborted();
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: SIZE / Math.max(width, height) });
  canvas.width = Math.ceil(viewport.width);
  canvas.height = Math.ceil(viewport.height);
  const task = page.render({ canvas, viewport });
  signal.addEventListener('abort', () => task.cancel());
  await task.promise.finally(() => page.cleanup());
}

export async function openThumbnails(file: Blob, password: string | undefined): Promise<Thumbnails> {
  GlobalWorkerOptions.workerSrc = workerUrl;
  const loading = getDocument({
    data: await file.arrayBuffer(),
    password,
    cMapUrl: assets('cmaps'),
    standardFontDataUrl: assets('standard_fonts'),
    wasmUrl: assets('wasm'),
    iccUrl: assets('iccs'),
    verbosity: VerbosityLevel.ERRORS,
  });
  const close = (): void => void loading.destroy();
  const pdf = await loading.promise.catch((error: unknown) => {
    close();
    throw error;
  });

  // One at a time, so that pages which were only scrolled past are withdrawn before any work goes into them.
  let queue = Promise.resolve();
  const draw: DrawThumbnail = (page, canvas) => {
    const request = new AbortController();
    // A page that cannot be drawn stays blank; it can still be selected.
    queue = queue.then(() => render(pdf, page, canvas, request.signal)).catch(() => undefined);
    return () => request.abort();
  };
  return { draw, close };
}

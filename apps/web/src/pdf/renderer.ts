import { pageRange, rangeHas, type PageRange } from '@pages/core';
// The legacy build, because the other needs browsers that are only months old.
import {
  getDocument,
  PDFDataRangeTransport,
  PDFWorker,
  VerbosityLevel,
  type PDFDocumentLoadingTask,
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
  /** A PDF of these pages alone. */
  readonly extract: (pages: PageRange) => Promise<Uint8Array>;
}

/** Draws a page as large as fits the box. */
export type Render = (page: number, box: Box, signal: AbortSignal) => Promise<HTMLCanvasElement>;

/** pdf.js keeps every byte that it has read. Past this many, it is given excerpts instead. */
const MAX_HELD_BYTES = 64_000_000;
/** The least that it reads. It may need one for each page, just to count them. */
const CHUNK_BYTES = 65_536;
/** The pages of an excerpt share the cost of loading their fonts. It has about this many bytes, or this many pages. */
const [EXCERPT_BYTES, EXCERPT_PAGES] = [8_000_000, 24];

/** Gives pdf.js the parts of a file that it asks for. */
class Ranges extends PDFDataRangeTransport {
  /** Rejects once a part cannot be read, which pdf.js would wait for for ever. */
  readonly failed: Promise<never>;
  bytesRead = 0;
  #fail!: (reason: unknown) => void;

  constructor(private readonly file: Blob) {
    super(file.size, null);
    this.failed = new Promise((_, reject) => (this.#fail = reject));
  }

  override requestDataRange(begin: number, end: number): void {
    this.bytesRead += end - begin;
    const reading = this.file.slice(begin, end).arrayBuffer();
    reading.then((bytes) => this.onDataRange(begin, new Uint8Array(bytes))).catch(this.#fail);
  }
}

function assets(folder: string): string {
  return new URL(`pdfjs/${folder}/`, document.baseURI).href;
}

function load(
  from: { data: Uint8Array } | { range: Ranges; password: string | undefined },
  worker: PDFWorker,
): PDFDocumentLoadingTask {
  return getDocument({
    ...from,
    rangeChunkSize: CHUNK_BYTES,
    disableAutoFetch: true,
    disableStream: true,
    worker,
    cMapUrl: assets('cmaps'),
    standardFontDataUrl: assets('standard_fonts'),
    // A system may have nothing like Helvetica, and what it offers instead does not fit the text's widths.
    useSystemFonts: false,
    wasmUrl: assets('wasm'),
    iccUrl: assets('iccs'),
    verbosity: VerbosityLevel.ERRORS,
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

/** Draws from the file itself, and rejects once that is of no more use. */
function openWhole({ file, password, pageCount }: Drawable, worker: PDFWorker, closed: AbortSignal): Render {
  const range = new Ranges(file);
  const loading = load({ range, password }, worker);
  const free = (): void => void loading.destroy();
  closed.addEventListener('abort', free);

  return async (page, box, signal) => {
    const pdf = await Promise.race([range.failed, loading.promise]).catch(() => undefined);
    // With another count, it would show the wrong page.
    if (pdf?.numPages === pageCount && range.bytesRead <= MAX_HELD_BYTES)
      return Promise.race([range.failed, draw(pdf, page, box, signal)]);
    free();
    throw new Error('pdf.js has let go of the file');
  };
}

/** Draws from a few pages at a time, as we write them. */
function openExcerpts(
  { file, pageCount, extract }: Drawable,
  worker: PDFWorker,
  closed: AbortSignal,
): Render {
  const length = Math.min(Math.ceil((EXCERPT_BYTES * pageCount) / file.size), EXCERPT_PAGES);
  let excerpt: { pages: PageRange; loading: PDFDocumentLoadingTask } | undefined;
  closed.addEventListener('abort', () => void excerpt?.loading.destroy());

  return async (page, box, signal) => {
    if (!excerpt || !rangeHas(excerpt.pages, page)) {
      const first = page - ((page - 1) % length);
      const pages = pageRange(first, Math.min(first + length - 1, pageCount));
      const data = await extract(pages);
      void excerpt?.loading.destroy();
      excerpt = { pages, loading: load({ data }, worker) };
    }
    return draw(await excerpt.loading.promise, page - excerpt.pages.first + 1, box, signal);
  };
}

/** pdf.js reads the file itself where it can. It must be asked for one page at a time. `closed` frees what it holds. */
export function openRenderer(source: Drawable, port: Worker, closed: AbortSignal): Render {
  const worker = PDFWorker.create({ port, verbosity: VerbosityLevel.ERRORS });
  const fits = Math.min(source.file.size, source.pageCount * CHUNK_BYTES) <= MAX_HELD_BYTES;
  const drawWhole = fits ? openWhole(source, worker, closed) : undefined;
  const drawExcerpt = openExcerpts(source, worker, closed);
  return async (page, box, signal) =>
    (await drawWhole?.(page, box, signal).catch(() => signal.throwIfAborted())) ??
    drawExcerpt(page, box, signal);
}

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
  /** A PDF of this page alone, as a download would have it. */
  readonly extract: (page: number) => Promise<Blob>;
}

/** Draws a page as large as fits the box. */
export type Render = (page: number, box: Box, signal: AbortSignal) => Promise<HTMLCanvasElement>;

/** pdf.js keeps every byte that it has read. Past this many, it is given single pages instead. */
const MAX_READ_BYTES = 64_000_000;

/** Gives pdf.js the parts of a file that it asks for. */
class Ranges extends PDFDataRangeTransport {
  /** Rejects once a part is withheld or cannot be read, which pdf.js would wait for for ever. */
  readonly ended: Promise<never>;
  #end!: (reason: unknown) => void;
  #read = 0;

  constructor(private readonly file: Blob) {
    super(file.size, null);
    this.ended = new Promise((_, reject) => (this.#end = reject));
  }

  override requestDataRange(begin: number, end: number): void {
    this.#read += end - begin;
    if (this.#read > MAX_READ_BYTES) return this.#end(new Error('too much of the file is held'));
    this.file
      .slice(begin, end)
      .arrayBuffer()
      .then((bytes) => this.onDataRange(begin, new Uint8Array(bytes)))
      .catch(this.#end);
  }
}

function assets(folder: string): string {
  return new URL(`pdfjs/${folder}/`, document.baseURI).href;
}

function load(
  from: { data: ArrayBuffer } | { range: Ranges; password: string | undefined },
  worker: PDFWorker,
): PDFDocumentLoadingTask {
  return getDocument({
    ...from,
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

/**
 * pdf.js reads the file itself where it can. Where it refuses the file or a page, needs too much of it, or counts other
 * pages than we do and so would show the wrong one, it is given that page as we write it. `closed` frees the document.
 */
export async function openRenderer(source: Drawable, port: Worker, closed: AbortSignal): Promise<Render> {
  const worker = PDFWorker.create({ port, verbosity: VerbosityLevel.ERRORS });
  const range = new Ranges(source.file);
  const loading = load({ range, password: source.password }, worker);
  let whole = await Promise.race([loading.promise, range.ended]).catch(() => undefined);
  const free = (): void => {
    whole = undefined;
    void loading.destroy();
  };
  if (whole?.numPages !== source.pageCount) free();
  range.ended.catch(free);
  closed.addEventListener('abort', free);

  return async (page, box, signal) => {
    if (whole) {
      try {
        return await Promise.race([draw(whole, page, box, signal), range.ended]);
      } catch {
        signal.throwIfAborted();
      }
    }
    const single = load({ data: await (await source.extract(page)).arrayBuffer() }, worker);
    return single.promise.then((pdf) => draw(pdf, 1, box, signal)).finally(() => single.destroy());
  };
}

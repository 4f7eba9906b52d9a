// Decides which page is drawn when, and keeps the latest pictures so that scrolling back and reordering cost nothing.

import { failureOf, NOT_LOADED } from '../connect.js';
import type { Box, Drawable, Render } from './renderer.js';

/** About 100 MB. */
const MAX_KEPT_PIXELS = 25_000_000;
/** Time for pdf.js to let go of the document's fonts, which it does only once its worker has answered. */
const CLOSING_TIME = 1000;

interface Request {
  readonly page: number;
  readonly box: Box;
  readonly signal: AbortSignal;
  readonly resolve: (picture: Promise<HTMLCanvasElement>) => void;
}

function fills(picture: HTMLCanvasElement, box: Box): boolean {
  return picture.width >= box.width - 1 || picture.height >= box.height - 1;
}

export class Painter {
  /** From the least to the most recently used. */
  readonly #kept = new Map<number, HTMLCanvasElement>();
  readonly #waiting: Request[] = [];
  readonly #closed = new AbortController();
  #started: { render: Promise<Render>; failed: Promise<never> } | undefined;
  #isBusy = false;

  /** pdf.js loads when the first page is asked for. */
  constructor(private readonly source: Drawable) {}

  /** The sharpest picture of the page that is at hand. */
  kept(page: number): HTMLCanvasElement | undefined {
    return this.#kept.get(page);
  }

  /** A picture that fills the box or more. Rejects with the reason if the page cannot be drawn, or `signal` aborts. */
  paint(page: number, box: Box, signal: AbortSignal, isUrgent = false): Promise<HTMLCanvasElement> {
    return new Promise((resolve) => {
      this.#waiting[isUrgent ? 'unshift' : 'push']({ page, box, signal, resolve });
      void this.#work();
    });
  }

  close(): void {
    this.#closed.abort();
    this.#kept.clear();
  }

  /** One at a time, so that pages which were only scrolled past are withdrawn before any work goes into them. */
  async #work(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    for (let request; (request = this.#waiting.shift());) {
      const picture = this.#serve(request);
      request.resolve(picture);
      await Promise.allSettled([picture]);
    }
    this.#isBusy = false;
  }

  async #serve({ page, box, signal }: Request): Promise<HTMLCanvasElement> {
    signal.throwIfAborted();
    let picture = this.#kept.get(page);
    if (!picture || !fills(picture, box)) {
      const { render, failed } = (this.#started ??= this.#start());
      picture = await Promise.race([render.then((draw) => draw(page, box, signal)), failed]);
    }
    this.#keep(page, picture);
    return picture;
  }

  #start(): { render: Promise<Render>; failed: Promise<never> } {
    const closed = this.#closed.signal;
    closed.throwIfAborted();
    const worker = new Worker(new URL('./pdfjs.worker.ts', import.meta.url), { type: 'module' });
    closed.addEventListener('abort', () => setTimeout(() => worker.terminate(), CLOSING_TIME));
    const render = import('./renderer.js').then(
      ({ openRenderer }) => openRenderer(this.source, worker, closed),
      () => Promise.reject(new Error(NOT_LOADED)),
    );
    return { render, failed: failureOf(worker) };
  }

  #keep(page: number, picture: HTMLCanvasElement): void {
    this.#kept.delete(page);
    this.#kept.set(page, picture);
    let pixels = 0;
    for (const [number, { width, height }] of [...this.#kept].reverse()) {
      pixels += width * height;
      if (pixels > MAX_KEPT_PIXELS) this.#kept.delete(number);
    }
  }
}

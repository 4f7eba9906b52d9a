import { sizeText, someOf, withProgress } from '../io/terminal.js';
import { checkOutputPages, type PdfFile } from '../pdf-file.js';
import { stretch, type Part, type Plan } from './part.js';

export function planByPages(pageCount: number, size: number): Plan {
  checkOutputPages(pageCount);
  const parts = Array.from({ length: Math.ceil(pageCount / size) }, (_, index) =>
    stretch(index * size + 1, Math.min((index + 1) * size, pageCount)),
  );
  return { parts };
}

/** The parts are only measured, and laid out again later: every name must be known, and free, before a file is written. */
export async function planByBytes(file: PdfFile, maxBytes: number, maxPages?: number): Promise<Plan> {
  const { pageCount } = file.pdf;
  checkOutputPages(pageCount);
  const parts: Part[] = [];
  const oversized: string[] = [];
  await withProgress(async (show) => {
    for await (const { pages, size } of file.measureParts(stretch(1, pageCount).pages, {
      maxBytes,
      maxPages,
    })) {
      const part = stretch(pages[0]!, pages.at(-1)!);
      parts.push(part);
      if (size > maxBytes) oversized.push(`page ${part.first} (${sizeText(size)})`);
      show(() => `${part.last} of ${pageCount} pages measured`);
    }
  });
  if (oversized.length === 0) return { parts };
  const message = `these are over ${sizeText(maxBytes)} even alone, and get a file each: ${someOf(oversized)}`;
  return { parts, warnings: [{ code: 'part-too-large', message }] };
}

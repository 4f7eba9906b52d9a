import { assemble, standardFont, stream } from './assemble.js';

/** A document of `pageCount` pages, at least 1, in which page n has the text `Page n`. */
export function numberedPdf(pageCount: number): Uint8Array {
  if (!Number.isInteger(pageCount) || pageCount < 1) {
    throw new RangeError(`A PDF needs a whole number of pages, at least 1, not ${pageCount}`);
  }
  const kids = Array.from({ length: pageCount }, (_, i) => `${4 + 2 * i} 0 R`);
  const pages = kids.flatMap((_, i) => [
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<</Font<</F1 3 0 R>>>>/Contents ${5 + 2 * i} 0 R>>`,
    stream(`BT /F1 48 Tf 72 680 Td (Page ${i + 1}) Tj ET`),
  ]);
  return assemble([
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pageCount}/Kids[${kids.join(' ')}]>>`,
    standardFont('Helvetica'),
    ...pages,
  ]);
}

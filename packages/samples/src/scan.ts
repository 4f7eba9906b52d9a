import { bytesOf, layOut, standardFont, stream } from './assemble.js';

const IMAGE_WIDTH = 1000;

/** A file that is zeros but for its islands, so that one of any size takes little memory, and little disk if sparse. */
export interface Scan {
  readonly size: number;
  readonly islands: readonly { readonly offset: number; readonly bytes: Uint8Array }[];
  read(offset: number, length: number): Uint8Array;
}

/**
 * A document in which page n has the text `Page n` and an uncompressed image of `imageBytes`, a multiple of 1,000. The
 * image's bytes start with `<image n` and end with `image n>`.
 */
export function scanPdf(pageCount: number, imageBytes = 1_000_000): Scan {
  const kids = Array.from({ length: pageCount }, (_, i) => `${4 + 3 * i} 0 R`);
  const shape = `/Width ${IMAGE_WIDTH}/Height ${imageBytes / IMAGE_WIDTH}/ColorSpace/DeviceGray/BitsPerComponent 8`;
  const pages = kids.flatMap((_, i) => {
    const resources = `/Font<</F1 3 0 R>>/XObject<</Im ${6 + 3 * i} 0 R>>`;
    const mark = `image ${i + 1}`;
    return [
      [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<<${resources}>>/Contents ${5 + 3 * i} 0 R>>`,
      ],
      [stream(`q 612 0 0 612 0 0 cm /Im Do Q BT /F1 48 Tf 72 680 Td (Page ${i + 1}) Tj ET`)],
      [
        `<</Type/XObject/Subtype/Image${shape}/Length ${imageBytes}>>\nstream\n<${mark}`,
        imageBytes - 2 * (mark.length + 1),
        `${mark}>\nendstream`,
      ],
    ];
  });
  const { size, texts } = layOut([
    ['<</Type/Catalog/Pages 2 0 R>>'],
    [`<</Type/Pages/Count ${pageCount}/Kids[${kids.join(' ')}]>>`],
    [standardFont('Helvetica')],
    ...pages,
  ]);
  const islands = texts.map(({ offset, text }) => ({ offset, bytes: bytesOf(text) }));
  const read = (start: number, length: number): Uint8Array => {
    const result = new Uint8Array(length);
    for (const { offset, bytes } of islands) {
      if (offset < start + length && offset + bytes.length > start)
        result.set(
          bytes.subarray(Math.max(0, start - offset), start + length - offset),
          Math.max(0, offset - start),
        );
    }
    return result;
  };
  return { size, islands, read };
}

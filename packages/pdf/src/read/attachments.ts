import { PDFRawStream } from '@cantoo/pdf-lib';
import { readNameTree } from './key-trees.js';
import type { Source } from './source.js';

/** The stored size of the files that belong to the whole document. One that is listed twice counts once. */
export function attachmentBytes(source: Source): number {
  const tree = source.dict(source.dict(source.catalog, 'Names'), 'EmbeddedFiles');
  const files = [
    ...readNameTree(source, tree).map(({ value }) => value),
    ...source.list(source.catalog, 'AF'),
  ];
  let bytes = 0;
  for (const stream of new Set(files.flatMap((file) => source.items(source.dict(file, 'EF'))))) {
    if (stream instanceof PDFRawStream) bytes += stream.contents.length;
  }
  return bytes;
}

import { checkOutputPages } from '../pdf-file.js';
import { stretch, type Plan } from './part.js';

export function planBySize(pageCount: number, size: number): Plan {
  checkOutputPages(pageCount);
  const parts = Array.from({ length: Math.ceil(pageCount / size) }, (_, index) =>
    stretch(index * size + 1, Math.min((index + 1) * size, pageCount)),
  );
  return { parts };
}

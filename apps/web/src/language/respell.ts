import { parsePages, type ParseOptions } from '@pages/parser';
import { withoutDoubts } from '../without-doubts.js';

/** The spec as it stands, unless the new options would lose or change its pages: then it is those pages in numbers. */
export function respell(spec: string, from: ParseOptions, to: ParseOptions): string {
  const [before, after] = [parsePages(spec, from), parsePages(spec, to)];
  if (!before.ok) return spec;
  const pages = before.selection.toString();
  return after.ok && after.selection.toString() === pages ? spec : withoutDoubts(pages, to);
}

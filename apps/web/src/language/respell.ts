import { parsePages, type ParseOptions } from '@pages/parser';
import { specOf } from '../spec-of.js';

/** The spec as it stands, unless the new options would lose or change its pages: then it is those pages in numbers. */
export function respell(spec: string, from: ParseOptions, to: ParseOptions): string {
  const [before, after] = [parsePages(spec, from), parsePages(spec, to)];
  if (!before.ok) return spec;
  const pages = before.selection.toString();
  return after.ok && after.selection.toString() === pages ? spec : specOf([before.selection], to);
}

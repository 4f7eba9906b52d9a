// Two manuals from Debian's r-doc-pdf.

import { existsSync } from 'node:fs';

export interface Manual {
  readonly name: string;
  readonly pageCount: number;
}

/** It has 24,611 links and 1,426 bookmarks. */
export const LONG_MANUAL: Manual = { name: 'refman', pageCount: 2415 };
export const SHORT_MANUAL: Manual = { name: 'R-intro', pageCount: 113 };

export function pathOf({ name }: Manual): string {
  const path = `/usr/share/R/doc/manual/${name}.pdf`;
  if (!existsSync(path)) throw new Error(`${path} is missing. Install the Debian package r-doc-pdf.`);
  return path;
}

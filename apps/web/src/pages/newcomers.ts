import type { PageSelection } from '@pages/parser';

/** The run of pages that an edit was most likely about: one that starts somewhere new, or else one that changed. */
export function newcomers(
  before: PageSelection,
  after: PageSelection,
): { readonly first: number; readonly last: number } | undefined {
  const [old, now] = [[...before.runs()], [...after.runs()]];
  const starts = new Set(old.map(({ first }) => first));
  const known = new Set(old.map((run) => JSON.stringify(run)));
  return now.find(({ first }) => !starts.has(first)) ?? now.find((run) => !known.has(JSON.stringify(run)));
}

import { MAX_PAGE, type PageSelection } from '@pages/parser';
import { Option } from 'commander';
import type { Warning } from './user-error.js';

export interface CollateFlag {
  readonly collate?: true;
}

export function collateOption(): Option {
  return new Option('--collate', 'take a page from each item in turn: "1-3, 6-4" gives 1 6 2 5 3 4');
}

export function collated(
  selection: PageSelection,
  { collate }: CollateFlag,
): { pages: PageSelection; warnings: Warning[] } {
  if (!collate) return { pages: selection, warnings: [] };
  const pages = selection.collate();
  // `all --collate` looks as if it would mend a scan by itself. The bound spares making millions of groups.
  const isOneItem = selection.length > 1 && selection.length <= MAX_PAGE && selection.groups.length === 1;
  if (!isOneItem) return { pages, warnings: [] };
  const message =
    '--collate changes nothing in a spec of one item; name fronts, then backs, as in "1-3, 6-4"';
  return { pages, warnings: [{ code: 'nothing-to-collate', message }] };
}

import type { PageSet } from '@pages/core';
import type { Command } from 'commander';
import { addCommand } from '../flags.js';
import { countOf, out, outJson } from '../io/terminal.js';
import { selectFromOperands, withDocumentFlags, withSpecFlags, type SpecFlags } from '../spec-input.js';

const MAP_WIDTH = 60;

/** One cell for each page, or for each stretch of a longer document: full, partly selected, or empty. */
function pageMap(pages: PageSet, pageCount: number): string {
  const width = Math.min(pageCount, MAP_WIDTH);
  const cells = Array.from({ length: width }, (_, cell) => {
    const first = Math.floor((cell * pageCount) / width) + 1;
    const last = Math.floor(((cell + 1) * pageCount) / width);
    if (pages.hasRange(first, last)) return '█';
    return pages.overlaps(first, last) ? '▒' : '·';
  });
  return `1 ${cells.join('')} ${pageCount}`;
}

export function addCheck(program: Command): void {
  const command = addCommand(program, 'check', 'Check a spec, and show the pages it selects', [
    '"1-3, 5"',
    '"all except last" --count 10',
  ]);
  withSpecFlags(withDocumentFlags(command))
    .argument('[spec]')
    .action(async (_, flags: SpecFlags) => {
      const { selection, diagnostics, pageCount } = await selectFromOperands(command);
      const { length } = selection;
      const pages = selection.toSet();
      // What this command prints is always in physical pages, so only `#36-#9` needs its marks, to raise no doubt.
      const spec = String(selection).replace(/#(\d+)(?:-#(\d+))?/g, (item, first: string, last?: string) =>
        Number(last) < Number(first) ? item : item.replaceAll('#', ''),
      );
      if (flags.json) {
        outJson({ ok: true, spec, length, ranges: pages, diagnostics });
        return;
      }
      const distinct = pages.size < length ? ` (${pages.size} different)` : '';
      const total = pageCount === undefined ? '' : ` of ${pageCount}`;
      const last = pageCount ?? pages.last;
      const lines = [spec, countOf(length, 'page') + distinct + total, last && pageMap(pages, last)];
      out(`${lines.filter(Boolean).join('\n')}\n`);
    });
}

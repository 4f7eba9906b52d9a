import type { Command } from 'commander';
import { collated, collateOption, type CollateFlag } from '../collate.js';
import { addCommand } from '../flags.js';
import { out, toJson, warn } from '../io/terminal.js';
import { selectFromOperands, withDocumentFlags, withSpecFlags, type SpecFlags } from '../spec-input.js';

interface ListFlags extends SpecFlags, CollateFlag {
  readonly reverse?: true;
  readonly zeroBased?: true;
}

const BATCH = 10_000;

/** Writes in batches, and stops when the reader does. */
function outNumbers(pages: Iterable<number>, shift: number, separator: string): void {
  let batch: number[] = [];
  for (const page of pages) {
    if (batch.length === BATCH) {
      if (!out(batch.join(separator) + separator)) return;
      batch = [];
    }
    batch.push(page + shift);
  }
  out(batch.join(separator));
}

export function addList(program: Command): void {
  const command = addCommand(program, 'list', 'Print the selected pages, one a line', [
    '"2-9 odd"',
    'all --count 4 --reverse --zero-based',
  ])
    .addOption(collateOption())
    .option('--reverse', 'from the last to the first')
    .option('--zero-based', 'print indices, which start at 0');
  withSpecFlags(withDocumentFlags(command))
    .argument('[spec]')
    .action(async (_, flags: ListFlags) => {
      const { selection, diagnostics } = await selectFromOperands(command);
      const { pages, warnings } = collated(selection, flags);
      for (const { message } of warnings) warn(message);
      if (flags.json) out(`{"ok":true,"diagnostics":${toJson(diagnostics)},"pages":[`);
      outNumbers(flags.reverse ? pages.backward() : pages, flags.zeroBased ? -1 : 0, flags.json ? ',' : '\n');
      if (flags.json) out(']}\n');
      else if (pages.length > 0) out('\n');
    });
}

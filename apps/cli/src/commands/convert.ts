import { SpecError, type Dialect, type PageSelection } from '@pages/parser';
import { formatSpec } from '@pages/parser/dialects';
import type { Command } from 'commander';
import { addCommand, dialectNamed, dialectOption } from '../flags.js';
import { out, outJson } from '../io/terminal.js';
import { selectFromOperands, withDocumentFlags, withSpecFlags, type SpecFlags } from '../spec-input.js';
import { UserError } from '../user-error.js';

interface ConvertFlags extends SpecFlags {
  readonly to: string;
}

function convert(selection: PageSelection, dialect: Dialect): string {
  try {
    return formatSpec(selection, dialect);
  } catch (error) {
    if (!(error instanceof SpecError) || error.code !== 'order-not-supported') throw error;
    throw new UserError(error.code, `${error.message} To accept the loss, add --order sort --repeats drop.`);
  }
}

export function addConvert(program: Command): void {
  const command = addCommand(program, 'convert', "Write a spec in another tool's spelling", [
    '"1-3, 5" --to mutool',
    'z-1 --from qpdf --to pdftk --count 10',
  ]).addOption(dialectOption('--to <dialect>', 'the tool to write for').makeOptionMandatory());
  withSpecFlags(withDocumentFlags(command))
    .argument('[spec]')
    .action(async (_, flags: ConvertFlags) => {
      const { selection, diagnostics } = await selectFromOperands(command);
      const spec = convert(selection, dialectNamed(flags.to)!);
      if (flags.json) outJson({ ok: true, diagnostics, spec });
      else out(`${spec}\n`);
    });
}

import { SpecError } from '@pages/parser';
import { CommanderError, type Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addCheck } from './commands/check.js';
import { addConvert } from './commands/convert.js';
import { addExtract } from './commands/extract.js';
import { addHas } from './commands/has.js';
import { addInfo } from './commands/info.js';
import { addList } from './commands/list.js';
import { addMeasure } from './commands/measure.js';
import { addSplit } from './commands/split.js';
import { PagesCommand } from './flags.js';
import { err, out, outJson, plain } from './io/terminal.js';
import { BadSpec } from './spec-input.js';
import { EXIT_BAD_INPUT, EXIT_YES, UserError } from './user-error.js';

const ABOUT = `Turn a page spec into pages, or point at the mistake.

Examples:
  pages check "1-3, 5"
  pages list "all except last" --count 10
  pages extract book.pdf "ii-iv, [A-1]-last" -o out.pdf`;

function createProgram(): Command {
  const program = new PagesCommand('pages')
    .description(ABOUT)
    .version(manifest.version)
    .enablePositionalOptions()
    .exitOverride()
    // Errors are written by `fail`, which escapes what they quote.
    .configureOutput({ writeOut: out, writeErr: err, outputError: () => undefined });
  for (const add of [addCheck, addList, addHas, addConvert, addInfo, addExtract, addSplit, addMeasure])
    add(program);
  return program;
}

function fail(code: string, message: string, json: boolean, pages?: readonly number[]): void {
  err(`error: ${plain(message)}\n`);
  if (json) outJson({ ok: false, diagnostics: [], error: { code, message, pages } });
}

/** Tells the user what went wrong, and gives the exit code. */
function explain(error: unknown, json: boolean): number {
  if (error instanceof BadSpec) {
    if (json) outJson({ ok: false, diagnostics: error.diagnostics });
    else if (error.advice) err(`\n${plain(error.advice)}\n`);
  } else if (error instanceof UserError || error instanceof SpecError) {
    fail(error.code, error.message, json, error instanceof UserError ? error.pages : undefined);
  } else if (error instanceof CommanderError) {
    if (error.exitCode === EXIT_YES) return EXIT_YES;
    if (error.code !== 'commander.help')
      fail('usage', error.message.replace(/^error: /, '').replace('\n(Did', ' (Did'), json);
  } else {
    // A fault of ours. Exit 1 would read as "no".
    err(`${error instanceof Error ? error.stack! : String(error)}\n`);
  }
  return EXIT_BAD_INPUT;
}

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = explain(error, process.argv.includes('--json'));
  })
  // Standard output itself has failed, and `fail` has said so.
  .catch(() => {
    process.exitCode = EXIT_BAD_INPUT;
  });

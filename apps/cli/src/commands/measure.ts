import { Option, type Command } from 'commander';
import { addCommand, usageError, wholeNumber, type JsonFlag } from '../flags.js';
import { nameOf, readText } from '../io/read.js';
import { out, outJson, warn } from '../io/terminal.js';
import { quote, readAmount } from '../measure/amount.js';
import type { NamedCup } from '../measure/cups-file.js';
import { describeResult } from '../measure/describe.js';
import { EXIT_NO, UserError } from '../user-error.js';

interface MeasureFlags extends JsonFlag {
  readonly cups?: string;
  readonly cupsFile?: string;
  readonly target: string;
  readonly maxPours?: number;
  readonly maxWork?: number;
}

/** Tens of thousands of cups. */
const MAX_CUPS_FILE_BYTES = 2 ** 20;

async function cupsOf({ cups, cupsFile }: MeasureFlags): Promise<NamedCup[]> {
  if (cups !== undefined) {
    if (/\d,0\d/.test(cups)) throw usageError('--cups has commas between cups only; write 1000 or 1.05');
    return cups.split(',').map((text, i) => readAmount(text, `--cups, cup ${i + 1}`));
  }
  if (cupsFile === undefined) throw usageError('give the cups with --cups or --cups-file');
  const { readCups } = await import('../measure/cups-file.js');
  const text = readText(cupsFile, MAX_CUPS_FILE_BYTES, () =>
    warn(`${nameOf(cupsFile)} is read as Windows-1252; if names look wrong, save it as UTF-8`),
  );
  const file = readCups(text, nameOf(cupsFile));
  if (file.ignored.length > 0)
    warn(`${nameOf(cupsFile)}: these columns are not used: ${file.ignored.map(quote).join(', ')}`);
  return file.cups;
}

export function addMeasure(program: Command): void {
  addCommand(
    program,
    'measure',
    'Find the fewest pours that are sure to land in a target: exit 1 if there are none',
    [
      '--cups 200-210,450-465,800-850 --target 2100-2300',
      '--cups-file examples/gauge-blocks.csv --target 87.357',
    ],
  )
    .addOption(
      new Option('--cups <amounts>', 'such as 200-210, 9±0.016 or 0.15, with commas between').conflicts(
        'cupsFile',
      ),
    )
    .option('--cups-file <file>', 'a CSV file with name, low, high, stock or name, size, tolerance, stock')
    .requiredOption('--target <amount>', 'the amount to land in')
    .option('--max-pours <n>', 'allow at most this many pours', wholeNumber(0))
    .option('--max-work <steps>', 'search this long before giving up', wholeNumber(0))
    .action(async (flags: MeasureFlags) => {
      const target = readAmount(flags.target, '--target');
      const cups = await cupsOf(flags);
      const { MeasureError, planPours } = await import('@pages/measure');
      try {
        const result = planPours(cups, target.low, target.high, {
          maxPours: flags.maxPours,
          maxWork: flags.maxWork,
        });
        if (flags.json) outJson(result);
        else out(describeResult(result, cups, target));
        if (!result.possible) process.exitCode = EXIT_NO;
      } catch (error) {
        if (!(error instanceof MeasureError)) throw error;
        throw new UserError(
          error.code,
          error.message
            .replace(/(options\.)?maxPours/g, '--max-pours')
            .replace(/(options\.)?maxWork/g, '--max-work'),
        );
      }
    });
}

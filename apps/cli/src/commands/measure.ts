import { Option, type Command } from 'commander';
import { addCommand, usageError, wholeNumber, type JsonFlag } from '../flags.js';
import { encodingOption, readText, type EncodingFlag } from '../io/read-text.js';
import { nameOf } from '../io/read.js';
import { out, outJson, warn } from '../io/terminal.js';
import { describeAnswer } from '../measure/describe.js';
import { EXIT_NO, UserError } from '../user-error.js';

interface MeasureFlags extends JsonFlag, EncodingFlag {
  readonly cups?: readonly string[];
  readonly cupsFile?: readonly string[];
  readonly target: readonly string[];
  readonly maxPours?: number;
  readonly maxWork?: number;
}

/** Tens of thousands of cups. */
const MAX_CUPS_FILE_BYTES = 2 ** 20;

/** Gathers a repeated flag. A value given twice counts once, so that a file's stock is not doubled. */
function gather(text: string, earlier: readonly string[] = []): readonly string[] {
  return earlier.includes(text) ? earlier : [...earlier, text];
}

async function measure(flags: MeasureFlags): Promise<void> {
  const { cups, cupsFile, target: targets, maxPours, maxWork, json } = flags;
  const [target = '', second] = targets;
  if (second !== undefined)
    throw usageError('--target is given twice; write a range as one, such as 200-210');
  if (!cups && !cupsFile) throw usageError('give the cups with --cups or --cups-file');
  const { ask, CupsError, joinSets, MeasureError, readList, readTable, solve } = await import('@pages/cups');
  try {
    const sets = cups ? [readList(cups, '--cups', target)] : [];
    for (const path of cupsFile ?? [])
      sets.push(readTable(await readText(path, MAX_CUPS_FILE_BYTES, flags), nameOf(path)));
    const set = joinSets(sets);
    set.warnings.forEach(warn);
    const question = ask(set, target, '--target');
    const answer = solve(question, { maxPours, maxWork });
    if (json) outJson(answer.result);
    else out(describeAnswer(answer, question.target.text));
    if (!answer.result.possible) process.exitCode = EXIT_NO;
  } catch (error) {
    if (error instanceof CupsError) throw new UserError(error.code, error.message);
    if (error instanceof MeasureError)
      throw new UserError(error.code, error.message.replace('maxWork', '--max-work'));
    throw error;
  }
}

export function addMeasure(program: Command): void {
  addCommand(
    program,
    'measure',
    'Find the fewest pours that are sure to land in a target: exit 1 if there are none',
    [
      '--cups 200-210,450-465,800-850 --target 2100-2300',
      '--cups "1 cup, 1/3 cup, 1 tbsp" --target "1 3/4 cups"',
      '--cups-file examples/gauge-blocks.csv --target 87.357',
    ],
  )
    .addOption(
      new Option('--cups <amounts>', 'such as 200-210, 9±0.016, 100±5%, 1/3 or 250 ml, with commas between')
        .argParser(gather)
        .conflicts('cupsFile'),
    )
    .option(
      '--cups-file <file>',
      'a table with name, low, high, stock or name, size, tolerance, stock',
      gather,
    )
    .addOption(encodingOption())
    .requiredOption('--target <amount>', "the amount to land in; without a unit, it has the cups'", gather)
    .option('--max-pours <n>', 'allow at most this many pours', wholeNumber(0))
    .option('--max-work <steps>', 'search this long before giving up', wholeNumber(0))
    .action(measure);
}

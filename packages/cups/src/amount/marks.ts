// `1,250` is a thousand and a quarter in one country, and one and a quarter in the next. Only the numbers written
// beside it can say which.

type Mark = '.' | ',';
type Use = 'decimal' | 'thousands';

/** How some number was seen to use a mark, or that a table's style leaves the point in doubt. */
export type Clue = `${Use} ${Mark}` | 'doubtful .';

/** What each mark means in a number that could be read both ways. Undefined where nothing settles it. */
export type Marks = Readonly<Record<Mark, Use | undefined>> & {
  /** Whether `1 250` is one number. Outside a cell it may be two. */
  readonly spacesGroup: boolean;
  /** The decimal mark of a few cells that differ from the rest. Those cells are refused. */
  readonly stray?: Mark;
};

const NUMBER = /(?:(?<!\.)[.,])?\d(?:[\d,]|\.(?!\.))*/g;

export function readsBothWays(digits: string): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
}

/** The last mark, unless it comes twice. */
export function decimalMarkOf(digits: string): Mark | undefined {
  const mark = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
  return digits.includes(mark) && digits.indexOf(mark) === digits.lastIndexOf(mark) ? mark : undefined;
}

function numbersIn(texts: readonly string[]): string[] {
  return texts.flatMap((text) => (/[.,]/.test(text) ? (text.match(NUMBER) ?? []) : []));
}

export function cluesIn(texts: readonly string[]): Set<Clue> {
  const clues = new Set<Clue>();
  for (const digits of numbersIn(texts).filter((number) => !readsBothWays(number))) {
    const decimal = decimalMarkOf(digits);
    for (const mark of ['.', ','] as const) {
      if (digits.includes(mark)) clues.add(`${mark === decimal ? 'decimal' : 'thousands'} ${mark}`);
    }
  }
  return clues;
}

/**
 * For the cells of a table. Its separator is a clue too: spreadsheets use semicolons where the comma is decimal.
 * A typed table may mix both decimal marks, so `0.5` does not prove that `1,250` has thousands. In a file separated
 * by commas it does: that `"1,250"` was quoted by a spreadsheet, which never mixes them.
 */
export function tableMarks(clues: ReadonlySet<Clue>, separator = ''): Marks {
  const commas = clues.has('decimal ,') || clues.has('thousands .');
  const points = clues.has('decimal .') || clues.has('thousands ,');
  if (commas && points) return { '.': undefined, ',': undefined, spacesGroup: true };
  if (commas || (!points && separator === ';')) {
    return { ',': 'decimal', '.': clues.has('thousands .') ? 'thousands' : undefined, spacesGroup: true };
  }
  const grouped = clues.has('thousands ,') || (points && separator === ',');
  return { '.': 'decimal', ',': grouped ? 'thousands' : undefined, spacesGroup: true };
}

/** As `tableMarks`, but a lone `1,12` among decimal points is refused, in place of every number like `1.001`. */
export function cellMarks(texts: readonly string[], clues: ReadonlySet<Clue>, separator = ''): Marks {
  const marks = tableMarks(clues, separator);
  const numbers = texts.some((text) => text.includes(',')) ? numbersIn(texts) : [];
  const having = (mark: Mark): string[] => numbers.filter((digits) => decimalMarkOf(digits) === mark);
  // A number that can be read only one way counts twice.
  const weigh = (mark: Mark): number => having(mark).reduce((sum, n) => sum + (readsBothWays(n) ? 1 : 2), 0);
  const lead = weigh('.') - weigh(',');
  const [usual, stray] = lead > 0 ? (['.', ','] as const) : ([',', '.'] as const);
  if (lead === 0 || marks[usual] || clues.has(`thousands ${usual}`)) return marks;
  const without = tableMarks(cluesIn(having(usual)), separator);
  return without[usual] && having(usual).some(readsBothWays) ? { ...without, stray } : marks;
}

/** For a flag, where a point is decimal unless there are signs of decimal commas. */
export function flagMarks(clues: ReadonlySet<Clue>): Marks {
  const marks = tableMarks(clues);
  const isDecimal = marks['.'] === 'decimal' && !clues.has('doubtful .');
  return { ...marks, '.': isDecimal ? 'decimal' : undefined, spacesGroup: false };
}

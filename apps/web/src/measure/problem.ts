// A cup problem as it is typed, and as the solver takes it.

/** Text, so that a half-typed number survives in the form and in a link. */
export type CupRow = readonly [name: string, low: string, high: string, stock: string];

export interface Problem {
  readonly cups: readonly CupRow[];
  readonly target: readonly [low: string, high: string];
}

export interface Amount {
  readonly low: number;
  readonly high: number;
}

export interface Question {
  readonly cups: readonly (Amount & { readonly name: string; readonly stock: number | undefined })[];
  readonly target: Amount;
}

export const KITCHEN: Problem = {
  cups: [
    ['Small cup', '200', '210', ''],
    ['Mug', '450', '465', ''],
    ['Jug', '800', '850', ''],
  ],
  target: ['2100', '2300'],
};

/** `count` sizes in millimetres, given in tenths of a micrometre so that they stay exact. */
function blocks(first: number, step: number, count: number): CupRow[] {
  return Array.from({ length: count }, (_, i) => {
    const size = `${(first + i * step) / 10_000}`;
    return [`${size} mm`, size, size, '1'];
  });
}

/** The standard 87-piece metric set. */
export const GAUGE_BLOCKS: Problem = {
  cups: [
    blocks(10_005, 0, 1),
    blocks(10_010, 10, 9),
    blocks(10_100, 100, 49),
    blocks(5000, 5000, 19),
    blocks(100_000, 100_000, 9),
  ].flat(),
  target: ['87.357', '87.357'],
};

/** The amount, or what is wrong with it. An empty high is the same as the low. */
function readAmount(owner: string, lowText: string, highText: string): Amount | string {
  const texts = [lowText.trim(), highText.trim() || lowText.trim()];
  const bad = texts.findIndex((text) => !/^(\d+\.?\d{0,6}|\.\d{1,6})$/.test(text));
  if (bad >= 0)
    return `${owner}: the ${bad === 0 ? 'low' : 'high'} must be a number such as 200 or 0.15, with at most six decimals.`;
  const [low = 0, high = 0] = texts.map(Number);
  return low <= high ? { low, high } : `${owner}: the low is above the high.`;
}

/** The question, or the first thing that is wrong with the form. Blank rows are skipped. */
export function toQuestion(problem: Problem): Question | string {
  const cups: Question['cups'][number][] = [];
  for (const [index, row] of problem.cups.entries()) {
    if (row.every((text) => text.trim() === '')) continue;
    const [name, low, high, stock] = row;
    const owner = `Cup ${index + 1}`;
    const amount = readAmount(owner, low, high);
    if (typeof amount === 'string') return amount;
    if (!/^\d{0,15}$/.test(stock.trim()))
      return `${owner}: the stock must be a whole number, or empty for no limit.`;
    cups.push({
      ...amount,
      name: name.trim() || owner,
      stock: stock.trim() === '' ? undefined : Number(stock),
    });
  }
  if (cups.length === 0) return 'Add a cup.';
  const target = readAmount('Target', ...problem.target);
  return typeof target === 'string' ? target : { cups, target };
}

export function amountText({ low, high }: Amount): string {
  return low === high ? `${low}` : `${low} to ${high}`;
}

import { readFile } from 'node:fs/promises';

/** One question for the solvers. Every amount is a whole number. */
export interface Case {
  readonly family: string;
  readonly cups: readonly { readonly low: number; readonly high: number; readonly stock?: number }[];
  readonly target: { readonly low: number; readonly high: number };
}

/** The cases that the tests of `@pages/measure` hold it to. */
export async function readCases(): Promise<Case[]> {
  const file = new URL('test/cases/cups.json', import.meta.resolve('@pages/measure/package.json'));
  return JSON.parse(await readFile(file, 'utf8')) as Case[];
}

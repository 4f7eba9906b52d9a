import { MeasureError, planPours, type MeasureResult } from '@pages/measure';
import { expose } from 'comlink';
import type { Question } from './problem.js';

function solve({ cups, target }: Question): MeasureResult {
  try {
    return planPours(cups, target.low, target.high);
  } catch (error) {
    if (!(error instanceof MeasureError)) throw error;
    // The library words these for a programmer. The form has already ruled out every other bad argument.
    const message =
      error.code === 'too-complex'
        ? 'This is too hard to settle here. Use fewer cups or decimals, or widen the target.'
        : 'These amounts have too many digits to add up exactly.';
    throw new Error(message, { cause: error });
  }
}

const api = { solve };
export type SolverApi = typeof api;
expose(api);

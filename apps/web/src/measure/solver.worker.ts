import type { Scaled } from '@pages/cups';
import { MeasureError, planPours, type MeasureResult } from '@pages/measure';
import { expose } from 'comlink';

function solve({ cups, low, high }: Scaled): MeasureResult {
  try {
    return planPours(cups, low, high);
  } catch (error) {
    if (!(error instanceof MeasureError)) throw error;
    // The library words this for a programmer. The reader has already ruled out every bad argument.
    throw new Error('This is too hard to settle here. Use fewer cups or decimals, or widen the target.', {
      cause: error,
    });
  }
}

const api = { solve };
export type SolverApi = typeof api;
expose(api);

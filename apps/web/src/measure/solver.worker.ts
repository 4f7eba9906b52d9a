import { planPours, type MeasureResult } from '@pages/measure';
import { expose } from 'comlink';
import type { Question } from './problem.js';

function solve({ cups, target }: Question): MeasureResult {
  return planPours(cups, target.low, target.high);
}

const api = { solve };
export type SolverApi = typeof api;
expose(api);

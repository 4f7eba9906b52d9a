export { canMeasure } from './can-measure.js';
export { MeasureError } from './error.js';
export { planPours } from './plan-pours.js';
export type { Cup, MeasureOptions, MeasureResult, Plan } from './types.js';

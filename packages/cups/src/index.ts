// What `solve` throws. A bundle of this package has its own copy of the class, which `instanceof` must be given.
export { MeasureError } from '@pages/measure';
export { type Answer, type PlanText, toAnswer } from './answer.js';
export { type CupSet, joinSets } from './cup.js';
export { CupsError } from './error.js';
export { type Form, type FormRow, readForm, toFormRows } from './form.js';
export { readList } from './list.js';
export { ask, type Question, type Scaled } from './question.js';
export { solve } from './solve.js';
export { readTable, splitPlainRows } from './table/read-table.js';

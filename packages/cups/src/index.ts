export { type Answer, type PlanText, toAnswer } from './answer.js';
export { type CupSet, joinSets } from './cup.js';
export { CupsError } from './error.js';
export { type Form, type FormRow, readForm, toFormRows } from './form.js';
export { readList } from './list.js';
export { ask, type Question, type Scaled } from './question.js';
export { readTable, splitPlainRows } from './table/read-table.js';

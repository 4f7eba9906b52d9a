// What `solve` throws. A bundle of this package has its own copy of the class, which `instanceof` must be given.
export { MeasureError } from '@pages/measure';
export { type Answer, type PlanText, toAnswer } from './answer.js';
export { type CupSet, joinSets } from './cup.js';
export { CupsError } from './error.js';
export { type Form, type FormRow, isBlankRow, joinRange, readForm } from './form.js';
export { readList } from './list.js';
export { ask, type Question, type Scaled } from './question.js';
export { solve } from './solve.js';
export { type TableInForm, tableToForm } from './table-to-form.js';
export { splitPlainRows } from './table/plain-rows.js';
export { readTable } from './table/read-table.js';

// The items of a description in a document's printed labels.

import { SpecError } from '../errors.js';
import { bracket, type Labels } from '../settings/labels.js';
import { NOTATION } from '../language/spellings.js';
import { pagesOf, type Run } from '../selection/run.js';
import { systemsOf } from './numbering.js';
import { rangeText, type Abbreviation } from './range-text.js';

/** The pages from one to another, up or down, whose labels follow one another. */
type Stretch = readonly [from: number, to: number];

const EVERY_SYSTEM = ~0;

/** The label by which a page can be found, if it has one. */
function labelOf(page: number, labels: Labels): string | undefined {
  if (page > labels.count)
    throw new SpecError('past-end', `Page ${page} has no label: there are ${labels.count}.`);
  const label = labels.at(page);
  return label.trim() !== '' && labels.find(label).length === 1 ? label : undefined;
}

/** The numbering systems in which a page and the next one follow. Two pages without labels follow by position. */
function systemsAfter(page: number, labels: Labels): number {
  const [label, next] = [labelOf(page, labels), labelOf(page + 1, labels)];
  if (label !== undefined && next !== undefined) return systemsOf(label, next);
  return label === next ? EVERY_SYSTEM : 0;
}

/** Cuts a run wherever it skips a page, or no one system numbers it any further. */
function* stretchesOf(run: Run, labels: Labels): Generator<Stretch> {
  let [from, to, systems] = [run.first, run.first, EVERY_SYSTEM];
  for (const page of pagesOf({ ...run, first: run.first + run.step, count: run.count - 1 })) {
    systems &= Math.abs(run.step) === 1 ? systemsAfter(Math.min(to, page), labels) : 0;
    if (systems === 0) {
      yield [from, to];
      [from, systems] = [page, EVERY_SYSTEM];
    }
    to = page;
  }
  yield [from, to];
}

/** `#7`, or `#07` where the document has a label `#7`. */
function positionOf(page: number, labels: Labels): string {
  let digits = `${page}`;
  while (labels.find(`#${digits}`).length > 0) digits = `0${digits}`;
  return `#${digits}`;
}

/** In brackets only if it would read as something else, as `A-1` and `last` would, or `a` among Spanish `joiners`. */
export function bareIfSafe(label: string, joiners: ReadonlySet<string>): string {
  const lower = label.toLowerCase();
  const isWord = NOTATION.test(lower) || joiners.has(lower.replace(/\d+$/, ''));
  return /^\d+$/.test(label) || (/^[a-z\d]+$/i.test(label) && !isWord) ? label : bracket(label);
}

export function labelledItems(
  runs: readonly Run[],
  labels: Labels,
  write: (label: string) => string,
  abbreviate?: Abbreviation,
): string[] {
  const nameOf = (page: number): string => {
    const label = labelOf(page, labels);
    return label === undefined ? positionOf(page, labels) : write(label);
  };
  return runs
    .flatMap((run) => [...stretchesOf(run, labels)])
    .map(([from, to]) => (from === to ? nameOf(from) : rangeText(nameOf(from), nameOf(to), abbreviate)));
}

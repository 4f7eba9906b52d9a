import { PageSet, type PageRange } from '@pages/core';
import { baseOf, hold, isPageSet, RUNS, show, stateOf } from '@pages/core/internal';
import { checkArgument, invalid } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import { lookupOf, Mask, partsOf, type Lookup } from './mask.js';
import type { PageRun, Pages, PageSelection } from './page-selection.js';
import { pagesAt, positionsIn } from './positions.js';
import { lastOf, rangesOf, type Run } from './run.js';
import { runsOf } from './runs-of.js';
import { Runs } from './runs.js';
import { sortRuns } from './sort.js';
import {
  canonical,
  checkArrayLength,
  cut,
  expand,
  itemsIn,
  locate,
  runsIn,
  whole,
  type Stretch,
} from './stretch.js';
import { selectionText, type Marks } from './text.js';
import { itemsOf, tidy } from './tidy.js';

/** Up to this many runs, listing them at once costs less than defining a getter that would. */
const FEW_RUNS = 8;

/** The runs as typed. The optional fields are worked out on first use. */
interface State extends Stretch {
  readonly sorts: boolean;
  readonly marks: Marks;
  sorted?: Stretch;
  mask?: Mask;
  groups?: readonly PageSelection[];
}

function open(selection: Selection): State {
  return stateOf(selection) as State;
}

export function marksOf(selection: Selection): Marks {
  return open(selection).marks;
}

function ordered(stretch: Stretch, sorts: boolean): Stretch {
  return sorts ? whole(sortRuns(stretch.runs, stretch.from, stretch.to)) : stretch;
}

function inOrder(selection: Selection): Stretch {
  const state = open(selection);
  return state.sorts ? (state.sorted ??= ordered(state, true)) : state;
}

function maskOf(runs: Iterable<Run>): Mask {
  const mask = new Mask();
  for (const run of runs) mask.add(run);
  return mask;
}

function indexOf(selection: Selection): Mask {
  const state = open(selection);
  return (state.mask ??= maskOf(runsIn(state)));
}

function lookupFor(pages: Pages): Lookup {
  if (pages instanceof Selection) return indexOf(pages);
  return isPageSet(pages) ? lookupOf(pages) : maskOf(runsOf(pages));
}

function lazyRuns(this: Selection): number[] {
  return canonical(inOrder(this));
}

export class Selection implements PageSelection {
  /** The contents, as `value.ts` in @pages/core explains them. */
  declare readonly _runs: readonly number[];

  constructor(runs: Runs, sorts: boolean, marks: Marks, { from, to, length } = whole(runs)) {
    const state = { runs, from, to, length, sorts, marks };
    hold(this, state);
    if (sorts || to - from > FEW_RUNS) show(this, '_runs', lazyRuns);
    else this._runs = canonical(state);
  }

  get length(): number {
    return open(this).length;
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  get groups(): readonly PageSelection[] {
    const state = open(this);
    return (state.groups ??= Object.freeze(
      Array.from(itemsIn(state), (item) => new Selection(item.runs, state.sorts, state.marks, item)),
    ));
  }

  has(page: number): boolean {
    checkArgument(typeof page === 'number', 'page', 'a number', page);
    return Number.isInteger(page) && page >= 1 && page <= MAX_PAGE && indexOf(this).has(page);
  }

  at(index: number): number | undefined {
    checkArgument(Number.isSafeInteger(index), 'index', 'an integer within ±(2^53-1)', index);
    const { length } = this;
    if (index < -length || index >= length) return undefined;
    const stretch = inOrder(this);
    const [found, skipped] = locate(stretch, index < 0 ? index + length : index);
    const { first, step } = stretch.runs.get(found);
    return first + skipped * step;
  }

  slice(start = 0, end = Infinity): PageSelection {
    const { length, marks } = open(this);
    const position = (name: string, index: number): number => {
      checkArgument(typeof index === 'number' && Math.trunc(index) === index, name, 'an integer', index);
      return index < 0 ? Math.max(index + length, 0) : Math.min(index, length);
    };
    return new Selection(cut(inOrder(this), position('start', start), position('end', end)), false, marks);
  }

  filter(pages: Pages): PageSelection {
    const wanted = lookupFor(pages);
    const kept = new Runs();
    for (const run of runsIn(inOrder(this)))
      for (const part of partsOf(run, wanted, true)) kept.addPart(part, run);
    return new Selection(kept, false, marksOf(this));
  }

  pick(positions: Pages): PageSelection {
    const picked = pagesAt(inOrder(this), runsOf(positions, 'positions'));
    return new Selection(itemsOf(picked), false, marksOf(this));
  }

  positionsOf(pages: Pages): PageSet {
    return positionsIn(inOrder(this), lookupFor(pages));
  }

  chunks(size: number): IterableIterator<PageSelection> {
    // Outside the generator, so that a mistake throws where it is made.
    checkArgument(Number.isInteger(size) && size >= 1, 'size', 'an integer of at least 1', size);
    return (function* (all: Selection): Generator<PageSelection> {
      for (let start = 0; start < all.length; start += size) yield all.slice(start, start + size);
    })(this);
  }

  collate(): PageSelection {
    const state = open(this);
    const [first] = itemsIn(state);
    if (first?.length === state.length) return this;
    checkArrayLength(state.length);
    let piles = Array.from(itemsIn(state), (item) => expand(ordered(item, state.sorts), 0));
    const runs = new Runs();
    for (let turn = 0; piles.length > 0; turn++) {
      for (const pile of piles) runs.add(pile[turn]!, 1, 1, 0, 0, false);
      piles = piles.filter((pile) => pile.length > turn + 1);
    }
    return new Selection(runs, false, state.marks);
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const { first, count, step } of this[RUNS]()) {
      for (let i = 0; i < count; i++) yield first + i * step;
    }
  }

  *runs(): IterableIterator<PageRun> {
    for (const run of tidy(this[RUNS]()))
      yield { first: run.first, last: lastOf(run), step: run.count > 1 ? run.step : 1 };
  }

  *backward(): IterableIterator<number> {
    const { runs, from, to } = inOrder(this);
    for (let index = to - 1; index >= from; index--) {
      const { first, count, step } = runs.get(index);
      for (let i = count - 1; i >= 0; i--) yield first + i * step;
    }
  }

  toArray(): number[] {
    return expand(inOrder(this), 0);
  }

  toIndices(): number[] {
    return expand(inOrder(this), -1);
  }

  toRanges(options: { readonly base?: 0 | 1 | undefined } = {}): PageRange[] {
    const base = baseOf(options, invalid);
    let most = 0;
    for (const { count, step } of this[RUNS]()) most += step === 1 ? 1 : count;
    checkArrayLength(most);
    return rangesOf(this[RUNS](), base);
  }

  toSet(): PageSet {
    return new PageSet(this);
  }

  toString(): string {
    return selectionText(this[RUNS](), marksOf(this));
  }

  toJSON(): string {
    return this.toString();
  }

  [RUNS](inAnyOrder = false): Iterable<Run> {
    return runsIn(inAnyOrder ? open(this) : inOrder(this));
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `PageSelection(${this.length}) { ${this.toString().replace(/^(.{500}).+/, '$1…')} }`;
  }
}

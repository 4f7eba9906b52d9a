import { PageSet } from '@pages/core';
import { MAX_ARRAY_LENGTH, mustBe } from '@pages/core/internal';
import { checkArgument, SpecError } from '../errors.js';
import { MAX_PAGE } from '../limits.js';
import { Mask } from './mask.js';
import type { PageSelection } from './page-selection.js';
import { lastOf, pagesOf, type Run, type Runs } from './runs.js';
import { sortRuns } from './sort.js';
import { endsText, joinTexts, parityOf, tidy } from './tidy.js';

/** Part of a list of runs, none of them empty. */
interface Stretch {
  readonly runs: Runs;
  readonly from: number;
  readonly to: number;
}

/** What is worked out on first use. */
interface Derived {
  sorted?: Stretch;
  mask?: Mask;
  /** How many pages come before each run. */
  offsets?: Float64Array;
  groups?: readonly PageSelection[];
}

function runText(run: Run): string {
  const step = Math.abs(run.step);
  if (run.count === 1 || step === 1) return endsText(run);
  return `${endsText(run)} ${step === 2 ? parityOf(run.first) : `step ${step}`}`;
}

export class Selection implements PageSelection {
  readonly #typed: Stretch;
  readonly #length: number;
  readonly #sorts: boolean;
  #derived: Derived | undefined;

  constructor(runs: Runs, sorts: boolean, from = 0, to = runs.size, length = runs.pages) {
    this.#typed = { runs, from, to };
    this.#length = length;
    this.#sorts = sorts;
  }

  /** The pages as runs, in their final order. */
  static runsOf(selection: Selection): Iterable<Run> {
    const { runs, from, to } = selection.#ordered();
    return runs.slice(from, to);
  }

  get length(): number {
    return this.#length;
  }

  get groups(): readonly PageSelection[] {
    return ((this.#derived ??= {}).groups ??= Object.freeze(this.#split()));
  }

  has(page: number): boolean {
    checkArgument(typeof page === 'number', 'page', 'a number', page);
    return (
      Number.isInteger(page) &&
      page >= 1 &&
      page <= MAX_PAGE &&
      ((this.#derived ??= {}).mask ??= this.#toMask()).has(page)
    );
  }

  at(index: number): number | undefined {
    checkArgument(Number.isSafeInteger(index), 'index', 'an integer within ±(2^53-1)', index);
    if (index < 0) index += this.#length;
    if (index < 0 || index >= this.#length) return undefined;
    const { runs, from, to } = this.#ordered();
    let before = 0;
    const offsets = ((this.#derived ??= {}).offsets ??= new Float64Array(to - from).map((_, i) =>
      i === 0 ? 0 : (before += runs.get(from + i - 1).count),
    ));
    let low = 0;
    for (let high = offsets.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (offsets[middle]! <= index) low = middle;
      else high = middle;
    }
    const { first, step } = runs.get(from + low);
    return first + (index - offsets[low]!) * step;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (const { first, count, step } of Selection.runsOf(this)) {
      for (let i = 0; i < count; i++) yield first + i * step;
    }
  }

  *backward(): IterableIterator<number> {
    const { runs, from, to } = this.#ordered();
    for (let index = to - 1; index >= from; index--) {
      const { first, count, step } = runs.get(index);
      for (let i = count - 1; i >= 0; i--) yield first + i * step;
    }
  }

  toArray(): number[] {
    return this.#expand(0);
  }

  toIndices(): number[] {
    return this.#expand(-1);
  }

  toSet(): PageSet {
    const { runs, from, to } = this.#typed;
    const set = new PageSet();
    for (const run of runs.slice(from, to)) {
      if (Math.abs(run.step) === 1) set.addRange(run.first, lastOf(run));
      else for (const page of pagesOf(run)) set.add(page);
    }
    return set;
  }

  toString(): string {
    return joinTexts(tidy(Selection.runsOf(this)), runText, ', ');
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `PageSelection(${this.#length}) { ${this.toString().replace(/^(.{500}).+/, '$1…')} }`;
  }

  #ordered(): Stretch {
    if (!this.#sorts) return this.#typed;
    const derived = (this.#derived ??= {});
    if (!derived.sorted) {
      const runs = sortRuns(this.#typed.runs, this.#typed.from, this.#typed.to);
      derived.sorted = { runs, from: 0, to: runs.size };
    }
    return derived.sorted;
  }

  #expand(shift: number): number[] {
    if (this.#length > MAX_ARRAY_LENGTH) {
      throw new SpecError(
        'too-large',
        mustBe('the length for an array', `at most ${MAX_ARRAY_LENGTH}`, this.#length),
      );
    }
    const { runs, from, to } = this.#ordered();
    const pages = new Array<number>(this.#length);
    for (let index = from, filled = 0; index < to; index++) {
      const { first, count, step } = runs.get(index);
      for (let i = 0; i < count; i++) pages[filled++] = first + i * step + shift;
    }
    return pages;
  }

  #toMask(): Mask {
    const { runs, from, to } = this.#typed;
    const mask = new Mask();
    for (const run of runs.slice(from, to)) mask.add(run);
    return mask;
  }

  #split(): PageSelection[] {
    const { runs, from, to } = this.#typed;
    const groups: PageSelection[] = [];
    for (let low = from, high = from; low < to; low = high) {
      let length = 0;
      while (high < to && runs.get(high).start === runs.get(low).start) length += runs.get(high++).count;
      groups.push(new Selection(runs, this.#sorts, low, high, length));
    }
    return groups;
  }
}

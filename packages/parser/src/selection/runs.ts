/** `count` pages from `first`, `step` apart. The step is negative going down, and 0 for one page repeated. */
export interface Run {
  readonly first: number;
  readonly count: number;
  readonly step: number;
}

/** A run, and the span of the item that it came from. Runs of one item stand together and have the same `start`. */
export interface ItemRun extends Run {
  readonly start: number;
  readonly end: number;
  readonly removes: boolean;
}

const FIELDS = 6;
/** Room for this many integers is cut from a shared pool, as a typed array of its own costs more than a whole parse. */
const POOL_LENGTH = 4096;
let pool = /* @__PURE__ */ new Int32Array(0);
let poolUsed = 0;

/** A list of runs, packed into integers because a spec can have millions of items. */
export class Runs implements Iterable<ItemRun> {
  size = 0;
  /** The pages of all runs together. */
  pages = 0;
  private data = pool;
  private offset = poolUsed;
  private capacity = 0;

  add(first: number, count: number, step: number, start: number, end: number, removes: boolean): void {
    if (this.size === this.capacity) this.grow();
    const at = this.offset + this.size++ * FIELDS;
    const { data } = this;
    data[at] = first;
    data[at + 1] = count;
    data[at + 2] = step;
    data[at + 3] = start;
    data[at + 4] = end;
    data[at + 5] = Number(removes);
    this.pages += count;
  }

  /** Adds the pages of `run` as part of the same item as `origin`, unless there are none. */
  addPart({ first, count, step }: Run, { start, end, removes }: ItemRun): void {
    if (count > 0) this.add(first, count, step, start, end, removes);
  }

  pop(): ItemRun {
    const run = this.get(--this.size);
    this.pages -= run.count;
    return run;
  }

  get(index: number): ItemRun {
    const { data } = this;
    const at = this.offset + index * FIELDS;
    return {
      first: data[at]!,
      count: data[at + 1]!,
      step: data[at + 2]!,
      start: data[at + 3]!,
      end: data[at + 4]!,
      removes: data[at + 5] === 1,
    };
  }

  *slice(from: number, to: number): Generator<ItemRun> {
    for (let index = from; index < to; index++) yield this.get(index);
  }

  [Symbol.iterator](): Generator<ItemRun> {
    return this.slice(0, this.size);
  }

  private grow(): void {
    const { data, offset } = this;
    const used = this.size * FIELDS;
    // The newest list in the pool grows where it is.
    if (data === pool && offset + used === poolUsed && poolUsed + 4 * FIELDS <= pool.length) {
      this.capacity += 4;
      poolUsed += 4 * FIELDS;
      return;
    }
    this.capacity = this.size < 256 ? 4 * this.size + 4 : 2 * this.size;
    const length = this.capacity * FIELDS;
    if (length > POOL_LENGTH / 2) {
      [this.data, this.offset] = [new Int32Array(length), 0];
      this.data.set(data.subarray(offset, offset + used));
      return;
    }
    if (poolUsed + length > pool.length) [pool, poolUsed] = [new Int32Array(POOL_LENGTH), 0];
    this.data = pool;
    this.offset = poolUsed;
    for (let i = 0; i < used; i++) pool[poolUsed + i] = data[offset + i]!;
    poolUsed += length;
  }
}

export function lastOf({ first, count, step }: Run): number {
  return first + (count - 1) * step;
}

export function reversed(run: Run): Run {
  return { first: lastOf(run), count: run.count, step: -run.step };
}

export function ascending(run: Run): Run {
  return run.step < 0 ? reversed(run) : run;
}

export function* pagesOf({ first, count, step }: Run): Generator<number> {
  for (let i = 0; i < count; i++) yield first + i * step;
}

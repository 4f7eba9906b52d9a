// The form that both engines work on. Every amount in it that is a number is a safe integer.

export interface Item {
  /** The index of the caller's cup. */
  readonly cup: number;
  readonly low: number;
  readonly high: number;
  /** How often it may be poured; Infinity for no cap. */
  readonly stock: number;
}

/** What some pours must meet: lows that reach `low`, highs within `high`, and no more than `pours` of them. */
export interface Goal {
  readonly low: number;
  readonly high: number;
  readonly pours: number;
}

/** A goal whose high may be of any size. */
export interface WideGoal {
  readonly low: number;
  readonly high: bigint;
  readonly pours: number;
}

export interface Pour {
  readonly item: Item;
  readonly count: number;
}

/** The pours nearest to a goal that cannot be met. Either is absent when no pours qualify. */
export interface Misses {
  below?: Pour[] | undefined;
  above?: Pour[] | undefined;
}

export function widen({ low, high, pours }: Goal): WideGoal {
  return { low, high: BigInt(high), pours };
}

/** The same cup with another stock. */
export function withStock({ cup, low, high }: Item, stock: number): Item {
  return { cup, low, high, stock };
}

export function total(pours: readonly Pour[], line: 'low' | 'high'): bigint {
  return pours.reduce((sum, { item, count }) => sum + BigInt(count) * BigInt(item[line]), 0n);
}

export function countPours(pours: readonly Pour[]): number {
  return pours.reduce((sum, { count }) => sum + count, 0);
}

/** The fewest pours that reach the goal's low whatever their high, if any do. */
export function largestFirst(items: readonly Item[], goal: WideGoal): Pour[] | undefined {
  const pours: Pour[] = [];
  let { low, pours: left } = goal;
  for (const item of items.toSorted((a, b) => b.low - a.low)) {
    const count = Math.min(item.stock, left, item.low > 0 && low > 0 ? Math.ceil(low / item.low) : 1);
    if (count === 0) continue;
    pours.push({ item, count });
    low -= count * item.low;
    left -= count;
    if (low <= 0) return pours;
  }
  return undefined;
}

// The form that the solver works on. Every amount in it is a safe integer.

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

export interface Pour {
  readonly item: Item;
  readonly count: number;
}

/** The same cup with another stock. */
export function withStock({ cup, low, high }: Item, stock: number): Item {
  return { cup, low, high, stock };
}

// The longest tables repeat themselves, and the solver would weigh every copy of a cup against the rest.
import { type MeasureOptions, type MeasureResult, type Plan, planPours } from '@pages/measure';
import { mapPlans } from './answer.js';
import type { Scaled } from './question.js';

/** Equal cups as one, with all their stock. */
interface Pool {
  readonly low: number;
  readonly high: number;
  stock: number;
  /** Indices of cups, in their order. */
  readonly members: number[];
}

/** Shorter tables are not pooled, so that they get the same plan as the library gives. */
const MAX_UNPOOLED = 10_000;

export function poolsOf(cups: Scaled['cups']): Pool[] {
  const pools = new Map<string, Pool>();
  for (const [index, { low, high, stock = Infinity }] of cups.entries()) {
    const key = cups.length > MAX_UNPOOLED ? `${low} ${high}` : `${index}`;
    const pool = pools.get(key);
    if (!pool) pools.set(key, { low, high, stock, members: [index] });
    else if (pool.stock !== Infinity) {
      pool.members.push(index);
      // No plan has more pours than are safe to count.
      pool.stock = Number.isSafeInteger(pool.stock + stock) ? pool.stock + stock : Infinity;
    }
  }
  return [...pools.values()];
}

/** As `planPours`. In a pool, the first is used up before the next. */
export function planPooled({ cups, low, high }: Scaled, options: MeasureOptions): MeasureResult {
  const pools = poolsOf(cups);
  const shareOut = ({ cup: pool, count: wanted }: Plan['pours'][number]): Plan['pours'] => {
    let left = wanted;
    return pools[pool]!.members.flatMap((cup) => {
      const count = Math.min(left, cups[cup]!.stock ?? Infinity);
      left -= count;
      return count > 0 ? { cup, count } : [];
    });
  };
  return mapPlans(planPours(pools, low, high, options), (plan) => ({
    ...plan,
    pours: plan.pours.flatMap(shareOut).sort((a, b) => a.cup - b.cup),
  }));
}

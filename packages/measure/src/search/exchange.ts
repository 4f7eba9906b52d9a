// Caps that follow from exchanging pours, and so do not depend on the size of the target.
//
// Draw each cup as the point (high, low), and take the upper hull of the origin and the cups that cannot run
// out. A cup on or under an edge is matched by a mix of that edge's two ends:
//
//   low |      b ______ c        (b.high - a.high) pours of x have the same high as
//       |   a /  x               (b.high - x.high) of a with (x.high - a.high) of b,
//       |   /                    which are as many pours and have at least the same low.
//       | o________________ high
//
// So if any plan meets the goal, one does that pours x fewer times than that.
import { gcd, productAtMost } from '../problem/arithmetic.js';
import { type Goal, type Item, withStock } from '../problem/model.js';

type Point = Pick<Item, 'low' | 'high'>;

/** The items that can help to meet the goal, each with a finite stock that loses no answer. O(n log n). */
export function capStocks(items: readonly Item[], goal: Goal): Item[] {
  const fit = (item: Item): number => Math.min(Math.floor(goal.high / item.high), goal.pours);
  const useful = items
    .filter((item) => item.low > 0 && item.high <= goal.high)
    .sort((a, b) => a.high - b.high || b.low - a.low);
  const hull = upperHull(useful.filter((item) => item.stock >= fit(item)));
  let edge = 0;
  return useful.map((item) => {
    while (edge + 1 < hull.length && hull[edge + 1]!.high <= item.high) edge++;
    const cap = exchangeCap(item, hull[edge]!, hull[edge + 1]);
    return withStock(item, Math.min(item.stock, fit(item), Math.ceil(goal.low / item.low), cap));
  });
}

/** The corners of the hull from the origin to the greatest low, of points sorted by high. */
function upperHull(points: readonly Point[]): Point[] {
  const hull: Point[] = [{ low: 0, high: 0 }];
  for (const point of points) {
    if (point.low <= hull.at(-1)!.low) continue;
    while (hull.length > 1 && isUnder(hull.at(-1)!, hull.at(-2)!, point)) hull.pop();
    hull.push(point);
  }
  return hull;
}

function exchangeCap(item: Point, left: Point, right: Point | undefined): number {
  if (item === left) return Infinity;
  if (item.low <= left.low) return 0;
  if (!right || !isUnder(item, left, right)) return Infinity;
  const width = right.high - left.high;
  return width / gcd(width, item.high - left.high) - 1;
}

function isUnder(point: Point, left: Point, right: Point): boolean {
  return productAtMost(
    point.low - left.low,
    right.high - left.high,
    right.low - left.low,
    point.high - left.high,
  );
}

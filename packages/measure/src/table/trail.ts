// A table forgets its earlier passes, but notes two bits for each total that it tried. They lead back to the pours.
import type { Pour } from '../problem/model.js';

/** The total had the pass's pours added to it, rather than being carried over as it was. */
export const POURED = 1;
export const KEPT = 2;

/** The pours that one pass could add, and where its counters stood when it ended. */
export interface Pass extends Pour {
  /** The positions of the totals that it kept. Those of the pass before end at `start`. */
  readonly start: number;
  readonly end: number;
  /** The position after the last total that it added its pours to. */
  readonly source: number;
  /** The length of the trail. */
  readonly tried: number;
}

/** The pours that make the total at a position of the last pass. It runs the passes backwards. */
export function retrace(trail: Uint8Array, passes: readonly Pass[], at: number): Pour[] {
  return passes.toReversed().map(({ item, count, start, end, source, tried }) => {
    let times = 0;
    for (let plain = start; at >= start;) {
      const bits = trail[--tried >> 2]! >> (2 * (tried & 3));
      const from = bits & POURED ? --source : --plain;
      if (bits & KEPT && --end === at) {
        at = from;
        times += bits & POURED;
      }
    }
    return { item, count: times * count };
  });
}

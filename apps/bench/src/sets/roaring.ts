import type { RoaringBitmap32 } from 'roaring-wasm';
import type { Contender } from './contender.js';

const NAMES = { union: 'or', intersection: 'and', difference: 'andNot', symmetricDifference: 'xor' } as const;

/** The two packages agree on all that is used here, but for how a set is freed. */
export function roaring(
  name: string,
  Bitmap: typeof RoaringBitmap32,
  free: 'dispose' | 'clear',
): Contender<RoaringBitmap32> {
  return {
    name,
    fromRanges(ends) {
      const set = new Bitmap();
      for (let i = 0; i < ends.length; i += 2) set.addRange(ends[i], ends[i + 1]! + 1);
      return set;
    },
    fromPages: (pages) => new Bitmap(pages),
    clone: (set) => set.clone(),
    spend(set) {
      const { size } = set;
      set[free]();
      return size;
    },
    add: (set, page) => set.add(page),
    deleteRanges(set, ends) {
      for (let i = 0; i < ends.length; i += 2) set.removeRange(ends[i], ends[i + 1]! + 1);
      return set.size;
    },
    countHits: (set, pages) => pages.reduce((hits, page) => hits + Number(set.has(page)), 0),
    sumRanks: (set, pages) => pages.reduce((sum, page) => sum + set.rank(page), 0),
    sumAt: (set, indexes, edits) =>
      indexes.reduce((sum, index) => {
        if (edits) set.addRange(3 * index, 3 * index + 10);
        return sum + set.select(index);
      }, 0),
    combine: (operation, a, b) => Bitmap[NAMES[operation]](a, b),
    isSubset: (a, b) => a.isSubset(b),
  };
}

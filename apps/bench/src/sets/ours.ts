import { PageBitset } from '@pages/bitset';
import { PageSet } from '@pages/core';
import type { Contender } from './contender.js';

export const pageSet: Contender<PageSet | PageBitset> = {
  name: 'PageSet',
  fromRanges(ends) {
    const set = new PageSet();
    for (let i = 0; i < ends.length; i += 2) set.addRange(ends[i]!, ends[i + 1]!);
    return set;
  },
  fromPages: (pages) => new PageSet(pages),
  clone: (set) => set.clone(),
  spend: (set) => set.size,
  add: (set, page) => set.add(page),
  deleteRanges(set, ends) {
    for (let i = 0; i < ends.length; i += 2) set.deleteRange(ends[i]!, ends[i + 1]!);
    return set.size;
  },
  countHits: (set, pages) => pages.reduce((hits, page) => hits + Number(set.has(page)), 0),
  sumRanks: (set, pages) => pages.reduce((sum, page) => sum + set.rank(page), 0),
  sumAt: (set, indexes, edits) =>
    indexes.reduce((sum, index) => {
      if (edits) set.addRange(3 * index, 3 * index + 9);
      return sum + set.at(index)!;
    }, 0),
  combine: (operation, a, b) => a[operation](b),
  isSubset: (a, b) => a.isSubsetOf(b),
};

export const pageBitset: typeof pageSet = {
  ...pageSet,
  name: 'PageBitset',
  fromPages: (pages) => PageBitset.from(pages, 999_999),
};

// What users stored opens whole, and is written the same. Each file of samples is named for the commit that wrote it.

import { PageSet, RangeSet } from '@pages/core';
import { describe, expect, it } from 'vitest';
import { PageBitset } from '../src/index.js';
import second from './stored/744fc21.json' with { type: 'json' };
import first from './stored/a762d7c.json' with { type: 'json' };

describe.each([
  ['a762d7c', first],
  ['744fc21', second],
])('what %s wrote', (_, stored) => {
  it.each(stored.pageSets)('opens the JSON of a PageSet of $size pages', ({ json, size, text }) => {
    const set = PageSet.fromJSON(JSON.parse(json));
    expect([set.size, set.toString(), JSON.stringify(set)]).toEqual([size, text, json]);
  });

  it.each(stored.rangeSets)('opens the JSON of a RangeSet of length $length', ({ json, length, ranges }) => {
    const set = RangeSet.fromJSON(JSON.parse(json));
    expect([set.length, [...set], JSON.stringify(set)]).toEqual([length, ranges, json]);
  });

  it.each(stored.bitsets)(
    'opens the bytes of a PageBitset for $pageCount pages',
    ({ base64, pageCount, text }) => {
      const set = PageBitset.fromBytes(Buffer.from(base64, 'base64'), pageCount);
      expect([set.toString(), Buffer.from(set.toBytes()).toString('base64')]).toEqual([text, base64]);
      expect(PageBitset.fromJSON(JSON.parse(JSON.stringify(set)), pageCount)).toEqual(set);
    },
  );
});

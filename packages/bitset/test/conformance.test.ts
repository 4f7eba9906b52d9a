// Core's suite, for a PageBitset alone and mixed with a PageSet.

import { PageSet } from '@pages/core';
import { describeKind, describePair, PAGE_COUNT, type Kind } from '../../core/test/conformance.js';
import { PageBitset } from '../src/index.js';

const bitset: Kind = {
  name: 'PageBitset',
  make: (items = []) => PageBitset.from(items, PAGE_COUNT),
  fromJSON: (json) => PageBitset.fromJSON(json, PAGE_COUNT),
};
const pageSet: Kind = {
  name: 'PageSet',
  make: (items) => new PageSet(items),
  fromJSON: (json) => PageSet.fromJSON(json),
};

describeKind(bitset);
describePair(bitset, bitset);
describePair(bitset, pageSet);
describePair(pageSet, bitset);

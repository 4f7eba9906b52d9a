import { PageSet } from '../src/index.js';
import { describeKind, describePair, PAGE_COUNT, type Kind } from './conformance.js';

const pageSet: Kind = {
  name: 'PageSet',
  make: (items) => new PageSet(items),
  fromJSON: (json) => PageSet.fromJSON(json),
  complement: (set) => (set as PageSet).complement(PAGE_COUNT),
};

describeKind(pageSet);
describePair(pageSet, pageSet);

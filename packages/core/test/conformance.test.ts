import { PageSet } from '../src/index.js';
import { describeKind, describePair, type Kind } from './conformance.js';

const pageSet: Kind = {
  name: 'PageSet',
  make: (items) => new PageSet(items),
  fromJSON: (json) => PageSet.fromJSON(json),
};

describeKind(pageSet);
describePair(pageSet, pageSet);

// Tables and lists from kitchens, labs and workshops. The expected pours are model-labelled.
import { expect, it } from 'vitest';
import { CupsError, readList } from '../src/index.js';
import cases from './cases/everyday.json' with { type: 'json' };
import { fewest } from './solve.js';

it.each(cases)('gives $pours for $target from $cups', ({ cups, target, pours }) => {
  const answer = () => fewest(cups.includes('\n') ? cups : readList([cups], 'cups', target), target);
  if (pours === 'refused') expect(answer).toThrow(CupsError);
  else expect(answer()).toBe(pours);
});

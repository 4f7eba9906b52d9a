import { readForm, solve } from '@pages/cups';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromHash, toHash } from '../src/link.js';
import { KITCHEN } from '../src/measure/problem.js';
import stored from './cases/stored-links.json' with { type: 'json' };

// People store links, so each must keep its meaning. `by` names the commit that wrote and solved it.
it.each(stored)('opens stored link %# of $by', ({ hash, view, spec, language, outline, cups, result }) => {
  const { state, damaged } = fromHash(hash, 'ja');
  expect({ ...state, damaged }).toMatchObject({
    view,
    spec,
    language,
    outline: outline ?? undefined,
    damaged: [],
  });
  expect(state.problem.cups).toHaveLength(cups);
  const now = solve(readForm(state.problem).question!).result;
  expect(now.possible ? now.plan : { below: now.below?.low, above: now.above?.high }).toMatchObject(result);
  expect(fromHash(toHash(state)).state).toEqual(state);
});

it('opens a link as people have stored it', () => {
  const hash =
    '#view=measure&spec=ii%2C+2-&count=2&labels=["i","ii"]&cups=[["a","1","2.5",""]]&target=["2","5"]';
  expect(fromHash(hash)).toEqual({
    damaged: [],
    state: {
      view: 'measure',
      spec: 'ii, 2-',
      language: 'en',
      outline: { pageCount: 2, labels: ['i', 'ii'] },
      problem: { cups: [['a', '1', '2.5', '']], target: '2-5' },
    },
  });
});

it('carries any text whole', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(
      text,
      fc.array(text, { minLength: 1 }),
      fc.array(fc.tuple(text, text, text, text)),
      (spec, labels, cups) => {
        const state = {
          view: 'pages',
          spec,
          language: 'ja',
          outline: { pageCount: labels.length, labels },
          problem: { ...KITCHEN, cups },
        } as const;
        expect(fromHash(new URL(toHash(state), 'https://example.com').hash)).toEqual({ state, damaged: [] });
      },
    ),
  );
});

it('names the parts that are damaged, and keeps the rest', () => {
  expect(fromHash('#spec=1&count=0&cups=[["a"')).toMatchObject({
    damaged: ['count', 'cups'],
    state: { spec: '1' },
  });
});

it('says that a link is cut, wherever after its spec that is, and asks nothing else of its cups', () => {
  const problem = { cups: [['a', '100', '', '']], target: '300' } as const;
  const hash = toHash({ view: 'measure', spec: '1', language: 'en', outline: undefined, problem });
  for (let end = hash.indexOf('&cups'); end < hash.length; end++) {
    const { state, damaged } = fromHash(hash.slice(0, end));
    expect([damaged, state.problem]).toEqual(
      end < hash.indexOf('&target') ? [['cups'], KITCHEN] : [['target'], { ...problem, target: '' }],
    );
  }
});

it.each([
  ['', 'de', []],
  ['#view=measure', 'de', []],
  ['#spec=1', 'en', []],
  ['#spec=1&lang=fr', 'fr', []],
  ['#spec=1&lang=constructor', 'en', ['lang']],
])('reads %j in a German browser as %s', (hash, language, damaged) => {
  expect(fromHash(hash, 'de')).toMatchObject({ state: { language }, damaged });
});

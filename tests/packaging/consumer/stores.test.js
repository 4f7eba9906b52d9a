// Immer and MobX miss an edit in place, and see an edited clone that is assigned.

import assert from 'node:assert';
import { test } from 'node:test';
import { PageSet } from '@pages/core';
import { produce } from 'immer';
import { autorun, observable, runInAction } from 'mobx';

test('Immer', () => {
  const state = produce({}, () => ({ pages: new PageSet([1]) }));
  const edited = produce(state, (draft) => void draft.pages.add(2));
  assert.strictEqual(edited, state);
  const assigned = produce(state, (draft) => void (draft.pages = draft.pages.clone().add(3)));
  assert.deepStrictEqual([String(state.pages), String(assigned.pages)], ['1-2', '1-3']);
});

test('MobX', () => {
  const state = observable({ pages: new PageSet([1]) });
  const seen = [];
  autorun(() => seen.push(String(state.pages)));
  runInAction(() => state.pages.add(2));
  runInAction(() => (state.pages = state.pages.clone().add(3)));
  assert.deepStrictEqual(seen, ['1', '1-3']);
});

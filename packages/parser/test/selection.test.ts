import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { parsePagesOrThrow } from '../src/index.js';

it.each([
  ['1,2,3,5', '1-3, 5'],
  ['1 3 4 5', '1, 3-5'],
  ['1,3,5', '1, 3, 5'],
  ['9,1,3,5,7', '9, 1-7 odd'],
  ['5,4,3,3', '5-3, 3'],
  ['all except 5', '1-4, 6-999999'],
  ['all except odd', '2-999998 even'],
  ['z-1 even, !10-20', '999998-22 even, 8-2 even'],
  ['all step 100', '1-999901 step 100'],
])('writes %j as %j', (text, tidy) => {
  expect(parsePagesOrThrow(text, { pageCount: 999_999 }).toString()).toBe(tidy);
});

it('holds five billion pages without expanding them', () => {
  const selection = parsePagesOrThrow(`${'all,'.repeat(10_000)} !even`, {
    pageCount: 999_999,
    maxPages: 1e11,
  });
  expect([selection.length, selection.at(-1), selection.has(77), selection.has(78)]).toEqual([
    5e9,
    999_999,
    true,
    false,
  ]);
  expect(thrownCode(() => selection.toArray())).toBe('too-large');
});

it('has no number that is no page, and throws on a fractional index', () => {
  const selection = parsePagesOrThrow('1-9');
  expect([0, 1.5, NaN, 2 ** 32 + 5].some((page) => selection.has(page))).toBe(false);
  expect(thrownCode(() => selection.at(0.5))).toBe('invalid-argument');
});

it('cannot be changed through what it hands out', () => {
  const selection = parsePagesOrThrow('1-3');
  selection.toSet().clear();
  selection.toArray().pop();
  expect(Object.isFrozen(selection.groups)).toBe(true);
  expect(JSON.stringify({ selection })).toBe('{"selection":"1-3"}');
  expect(inspect(selection)).toBe('PageSelection(3) { 1-3 }');
});

// The loops that take a word at a time, or use arithmetic in place of `if`, each beside a plain twin on booleans.

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { and, andNot, BLOCK_WORDS, or, xor } from '../src/algebra.js';
import { Bits } from '../src/bits.js';
import { Counts } from '../src/counts.js';
import {
  countBits,
  fillBits,
  findBackward,
  findForward,
  meets,
  rangeStarts,
  selectBit,
} from '../src/words.js';

fc.configureGlobal({
  ...fc.readConfigureGlobal(),
  numRuns: Math.ceil(Number(process.env.RUNS ?? 5000) / 50),
});

const BLOCK_BITS = 32 * BLOCK_WORDS;

const word = fc.oneof(fc.constantFrom(0, 0, -1, -1, 1, 1 << 31), fc.noBias(fc.integer()));
const block = fc.oneof(
  fc.array(word, { minLength: BLOCK_WORDS, maxLength: BLOCK_WORDS }),
  word.map((same) => new Array<number>(BLOCK_WORDS).fill(same)),
);
const anyWords = fc
  .array(block, { minLength: 1, maxLength: 6 })
  .map((blocks) => Int32Array.from(blocks.flat()));

/** Words, and a stretch of their bits that is not empty. */
const anyStretch = anyWords.chain((words) => {
  const bit = fc.nat(32 * words.length - 1);
  return fc.tuple(bit, bit).map(([a, b]) => ({ words, start: Math.min(a, b), end: Math.max(a, b) + 1 }));
});

const plain = (words: Int32Array) =>
  Array.from({ length: 32 * words.length }, (_, bit) => ((words[bit >> 5]! >> (bit % 32)) & 1) === 1);
const positions = (bits: boolean[]) => bits.flatMap((isSet, bit) => (isSet ? [bit] : []));
const count = (bits: boolean[]) => positions(bits).length;

it('counts and selects', () => {
  fc.assert(
    fc.property(anyStretch, ({ words, start: n, end }) => {
      const bits = plain(words);
      const starts = bits.map((isSet, bit) => isSet && !bits[bit - 1]);
      expect(countBits(words, 0, end)).toBe(count(bits.slice(0, end)));
      expect(selectBit(words, 0, n)).toBe(positions(bits)[n] ?? -1);
      expect(selectBit(words, 0, n % 99, rangeStarts)).toBe(positions(starts)[n % 99] ?? -1);
    }),
  );
});

it('searches', () => {
  fc.assert(
    fc.property(anyStretch, fc.constantFrom('set', 'clear'), ({ words, start, end }, wanted) => {
      const bits = plain(words).slice(0, end);
      const next = bits.indexOf(wanted === 'set', start);
      expect(findForward(words, start, end, wanted)).toBe(next < 0 ? end : next);
      expect(findBackward(words, end, wanted)).toBe(bits.lastIndexOf(wanted === 'set'));
    }),
  );
});

it('fills', () => {
  fc.assert(
    fc.property(anyStretch, fc.boolean(), ({ words, start, end }, set) => {
      const [bits, filled] = [plain(words), words.slice()];
      const changed = bits.slice(start, end).filter((isSet) => isSet !== set).length;
      expect(fillBits(filled, start, end, set)).toBe(changed);
      expect(String(plain(filled))).toBe(String(bits.fill(set, start, end)));
    }),
  );
});

it('sets and clears one bit as it fills one', () => {
  const steps = fc.array(fc.tuple(fc.nat(69), fc.boolean()), { size: 'max', maxLength: 90 });
  fc.assert(
    fc.property(steps, (list) => {
      const [fast, twin] = [new Bits(70), new Bits(70)];
      for (const [bit, set] of list) {
        expect(set ? fast.set(bit) : fast.unset(bit)).toBe(twin.fill(bit, bit + 1, set));
        expect(fast.rank(fast.end)).toBe(twin.rank(twin.end));
      }
      expect(fast).toEqual(twin);
    }),
  );
});

it('finds the block of each set bit', () => {
  fc.assert(
    fc.property(anyWords, (words) => {
      const counts = new Counts(words);
      const blocks = positions(plain(words)).map((bit) => Math.floor(bit / BLOCK_BITS));
      expect(String(blocks.map((_, n) => counts.find(n)))).toBe(String(blocks));
    }),
  );
});

it.each([
  { fast: or, twin: (a: boolean, b: boolean) => a || b },
  { fast: and, twin: (a: boolean, b: boolean) => a && b },
  { fast: andNot, twin: (a: boolean, b: boolean) => a && !b },
  { fast: xor, twin: (a: boolean, b: boolean) => a !== b },
])('combines with $fast.name', ({ fast, twin }) => {
  fc.assert(
    fc.property(anyWords, anyWords, (a, b) => {
      const [result, other] = [a.slice(), plain(b)];
      fast(result, b);
      expect(String(plain(result))).toBe(
        String(plain(a).map((isSet, bit) => twin(isSet, other[bit] ?? false))),
      );
    }),
  );
});

it('tells whether two arrays meet', () => {
  fc.assert(
    fc.property(
      anyWords,
      anyWords,
      fc.constantFrom('set', 'clear'),
      fc.boolean(),
      (a, b, wanted, isApart) => {
        // Random words nearly always meet.
        const words = a.slice();
        if (isApart) (wanted === 'set' ? andNot : and)(words, b);
        const other = plain(b);
        const expected = plain(words).some(
          (isSet, bit) => isSet && (other[bit] ?? false) === (wanted === 'set'),
        );
        expect(meets(words, b, wanted)).toBe(expected);
      },
    ),
  );
});

import { parsePages, type ParseOptions } from '@pages/parser';
import { de } from '@pages/parser/locales';
import { parsePages as parseMini } from '@pages/parser/mini';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { createPagesField, type PagesField, type PagesFieldConfig } from '../src/headless/index.js';
import { parseWithPrintedPages } from '../src/with-printed-pages.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pause = () => vi.advanceTimersByTime(1000);

/** The text of each diagnostic that is shown. */
function shownOf(field: PagesField) {
  const { shown, text } = field.getState();
  return shown.map(({ start, end }) => text.slice(start, end));
}

/** The starts of `text` at which something is shown, when it is typed key by key. */
function alarmsOf(field: PagesField, text: string) {
  return Array.from(text, (_, i) => text.slice(0, i + 1)).filter((start) => {
    field.input(start);
    return field.getState().shown.length > 0;
  });
}

describe.each([
  ['the full parser', parsePages],
  ['mini', parseMini as typeof parsePages],
])('with %s', (_, parse) => {
  const create = (config: Partial<PagesFieldConfig> = {}) =>
    createPagesField({ parse, options: { pageCount: 30 }, ...config });

  it('reads its first value, and shows its mistakes', () => {
    const { selection, ...rest } = create({ value: '1-3, 5' }).getState();
    expect(selection?.toArray()).toEqual([1, 2, 3, 5]);
    expect(rest).toEqual({
      text: '1-3, 5',
      diagnostics: [],
      shown: [],
      summary: '1-3, 5 · 4 pages',
      isValid: true,
    });
    expect(shownOf(create({ value: '1, 99' }))).toEqual(['99']);
  });

  it.each([
    '10-15, 20-25, last',
    '1..9 odd; 12-20 step 4',
    'all, !3, !7-9',
    '１０ー１２、２０ー２５',
    '10-15، 20-25',
  ])('shows nothing while %s is typed', (text) => {
    const field = create();
    expect([alarmsOf(field, text), field.getState().isValid]).toEqual([[], true]);
  });

  it('shows nothing while any plain list is typed', () => {
    const page = fc.integer({ min: 1, max: 900 });
    const item = fc
      .uniqueArray(page, { minLength: 1, maxLength: 2 })
      .map((ends) => ends.sort((a, b) => a - b).join('-'));
    fc.assert(
      fc.property(fc.array(item, { maxLength: 5 }), (items) => {
        expect(alarmsOf(create({ options: { pageCount: 900 } }), items.join(', '))).toEqual([]);
      }),
    );
  });

  it('waits with the item at the caret until a pause, but is invalid at once', () => {
    const field = create();
    field.input('0, 99');
    expect(shownOf(field)).toEqual(['0']);
    expect(field.getState()).toMatchObject({
      isValid: false,
      selection: undefined,
      summary: '',
      diagnostics: { length: 2 },
    });
    vi.advanceTimersByTime(999);
    field.input('0, 999');
    vi.advanceTimersByTime(999);
    expect(shownOf(field)).toEqual(['0']);
    vi.advanceTimersByTime(1);
    expect(shownOf(field)).toEqual(['0', '999']);
  });

  it.each([
    [1, ['99']],
    [5, ['0']],
    [null, ['0']],
  ])('goes by the caret at %s', (caret, shown) => {
    const field = create();
    field.input('0, 99', { caret });
    expect(shownOf(field)).toEqual(shown);
  });

  it('shows everything on commit, and leaves no timer behind', () => {
    const field = create();
    field.input('99');
    field.commit();
    expect([shownOf(field), vi.getTimerCount()]).toEqual([['99'], 0]);
  });

  it('calls a required field empty only on commit', () => {
    const field = create({ required: true, options: { allowEmpty: true } });
    expect(field.getState()).toMatchObject({
      isValid: false,
      shown: [],
      diagnostics: [{ code: 'empty-spec' }],
    });
    field.input('1');
    field.input('');
    pause();
    expect(field.getState().shown).toEqual([]);
    field.commit();
    expect(field.getState().shown).toMatchObject([{ code: 'empty-spec' }]);
  });

  it('takes blank text where none is required', () => {
    expect(create({ value: ' ' }).getState()).toMatchObject({
      isValid: true,
      diagnostics: [],
      selection: undefined,
    });
    expect(create({ options: { allowEmpty: true } }).getState()).toMatchObject({ summary: '0 pages' });
    expect(create({ value: ',' }).getState().isValid).toBe(false);
  });

  it('keeps its state, and tells nobody, until something changes', () => {
    const { getState, subscribe, input, commit, setOptions } = create({ value: '1-3' });
    const listener = vi.fn();
    const unsubscribe = subscribe(listener);
    const before = getState();
    input('1-3');
    pause();
    commit();
    setOptions({ pageCount: 31 });
    expect(getState()).toBe(before);
    expect(listener).not.toHaveBeenCalled();
    input('99');
    pause();
    commit();
    expect(listener).toHaveBeenCalledTimes(2);
    expect(before.text).toBe('1-3');
    unsubscribe();
    input('1');
    expect(listener).toHaveBeenCalledTimes(2);
  });

  it('lets a listener edit, and subscribe again', () => {
    const field = create();
    const seen: string[] = [];
    let unsubscribe = field.subscribe(function listener() {
      unsubscribe();
      unsubscribe = field.subscribe(listener);
      seen.push(field.getState().text);
      if (seen.length === 1) field.input('2');
    });
    field.input('1');
    expect([seen, field.getState().text]).toEqual([['1', '2'], '2']);
  });

  it('applies a fix, also from a copy of its diagnostic', () => {
    const field = create({ value: '0-3, 8-99' });
    field.fix(structuredClone(field.getState().shown[0]!));
    expect([field.getState().text, shownOf(field)]).toEqual(['1-3, 8-99', ['99']]);
  });

  it('ignores a fix of an earlier text, and a diagnostic without one', () => {
    const field = create({ value: '0-3' });
    const [stale] = field.getState().diagnostics;
    field.input('12, %%');
    const before = field.getState();
    field.fix(stale!);
    field.fix(before.diagnostics[0]!);
    expect(field.getState()).toBe(before);
  });

  it('replaces its options, without ending the wait', () => {
    const field = create();
    field.input('last');
    field.setOptions({ pageCount: 7 });
    expect(field.getState().summary).toBe('7 · 1 page');
    field.setOptions({});
    expect(field.getState()).toMatchObject({ diagnostics: [{ code: 'needs-page-count' }], shown: [] });
  });

  it('refuses bad arguments, and stays as it was', () => {
    expect(thrownCode(() => create({ options: { pageCount: 0 } }))).toBe('invalid-argument');
    expect(thrownCode(() => create({ value: 5 as never }))).toBe('invalid-argument');
    const field = create({ value: 'last' });
    expect(thrownCode(() => field.setOptions({ pageCount: 0 }))).toBe('invalid-argument');
    expect(thrownCode(() => field.input(null as never))).toBe('invalid-argument');
    expect(field.getState().text).toBe('last');
    field.input('29-');
    expect(field.getState().summary).toBe('29-30 · 2 pages');
  });

  it.each<[object, string]>([
    [{ pageCount: 10 }, 'pageCount'],
    [{ require: true }, 'require'],
    [{ options: { pagecount: 10 } }, 'pagecount'],
  ])('refuses the unknown option in %j, and names it', (config, name) => {
    expect(thrownCode(() => create(config))).toBe('invalid-argument');
    expect(() => create(config)).toThrow(name);
  });

  it('refuses an unknown option later too', () => {
    expect(() => create().setOptions({ pagecount: 10 } as never)).toThrow('pagecount');
    expect(() => create().input('1', { carret: 1 } as never)).toThrow('carret');
  });

  it.each(['123-45', '123-45, 5-'])('gives no pages for the doubt in %s, and is invalid', (value) => {
    expect(create({ value, options: {}, allowOpen: true }).getState()).toMatchObject({
      isValid: false,
      selection: undefined,
      summary: '',
      shown: [{ code: 'looks-abbreviated', severity: 'error' }],
    });
  });

  it('reads the text once for each key, though the same options come again', () => {
    const texts: string[] = [];
    const options = { pageCount: 30 };
    const field = create({ options, parse: (text, given) => (texts.push(text), parse(text, given)) });
    field.input('last');
    field.setOptions({ pageCount: 30 });
    pause();
    expect(texts.filter(Boolean)).toEqual(['last']);
    options.pageCount = 7;
    field.setOptions(options);
    expect(field.getState().summary).toBe('7 · 1 page');
  });

  describe('and allowOpen', () => {
    const open = (value: string) => create({ value, options: {}, allowOpen: true, required: true });

    it.each(['5-', 'last', 'odd', '!3', '1-3, 8-'])('takes %s until the count is known', (value) => {
      const field = open(value);
      expect(field.getState()).toEqual({
        text: value,
        selection: undefined,
        diagnostics: [],
        shown: [],
        summary: '',
        isValid: true,
      });
      field.setOptions({ pageCount: 9 });
      expect(field.getState().selection?.length).toBeGreaterThan(0);
    });

    it.each([
      ['5-, 0', 'page-zero'],
      ['%%, last', 'unexpected-text'],
      ['', 'empty-spec'],
    ])('refuses %j for %s alone', (value, code) => {
      expect(open(value).getState()).toMatchObject({ isValid: false, diagnostics: [{ code }] });
    });

    it('does not vouch for text past the last diagnostic that the parser gives', () => {
      expect(open(`${'last, '.repeat(150)}0`).getState().isValid).toBe(false);
    });

    it('judges the text once the count is known', () => {
      const field = open('5-');
      field.setOptions({ pageCount: 3 });
      expect(field.getState()).toMatchObject({ isValid: false, shown: [{ code: 'past-end' }] });
    });
  });

  describe('the summary', () => {
    const summaryOf = (value: string) =>
      create({ value, options: { pageCount: 999_999 } }).getState().summary;

    it.each([
      ['7', '7 · 1 page'],
      ['1-2, 4-10, 5', '1-2, 4-10, 5 · 10 pages'],
      ['9-8, 1-10 step 3', '9-8, 1-10 step 3 · 6 pages'],
      ['5, 5, 5, 5', '5, 5, 5, 5 · 4 pages'],
      ['all, !500000', '1-499999, 500001-999999 · 999998 pages'],
    ])('of %s is %s', (value, summary) => {
      expect(summaryOf(value)).toBe(summary);
    });

    it.each([
      ['1, 2, 3, 5', '1-3, 5', '1, 2, 3, 5', 4],
      ['1, 3, 4, 5', '1, 3-5', '1, 3, 4, 5', 4],
      ['9-8, 1-5 odd', '9-8, 1, 3, 5', '9-8, 1-5 step 2', 5],
      ['2, 1-9 odd', '2, 1-9 odd', '2, 1-9 step 2', 6],
      ['#20-#2 even, 1-10 step 3', '20-2 even, 1-10 step 3', '#20-#2 step 2, 1-10 step 3', 14],
      ['1-999999 odd', '1-999999 odd', '1-999999 step 2', 500_000],
    ])('of %s lists %s, or in mini %s', (value, full, mini, count) => {
      expect(summaryOf(value)).toBe(`${parse === parsePages ? full : mini} · ${count} pages`);
    });

    it('breaks off a long list, but counts all of it', () => {
      expect(summaryOf('1, 5, '.repeat(1000))).toMatch(/^1, 5, .{60,80}, … · 2000 pages$/);
    });

    it('visits no page', () => {
      const { selection } = create({ value: '1' }).getState();
      const walk = vi.spyOn(Object.getPrototypeOf(selection) as Iterable<number>, Symbol.iterator);
      expect([summaryOf('1-999999'), walk.mock.calls.length]).toEqual(['1-999999 · 999999 pages', 0]);
      walk.mockRestore();
    });

    it('names exactly the pages', () => {
      fc.assert(
        fc.property(fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 1, maxLength: 20 }), (pages) => {
          const [list] = summaryOf(pages.join(', ')).split(' · ');
          const result = parsePages(list!);
          expect(result.ok && result.selection.toArray()).toEqual(pages);
        }),
        { numRuns: 500 },
      );
    });
  });
});

describe('with what only the full parser has', () => {
  const create = (value: string, options: ParseOptions) =>
    createPagesField({ parse: parsePages, value, options });

  it.each(['1 to', '[1, 2'])('waits with the unfinished %s past a pause', (text) => {
    const field = create('', { pageCount: 9 });
    field.input(text);
    pause();
    expect(field.getState().shown).toEqual([]);
    field.commit();
    expect(field.getState().shown).toMatchObject([{ code: 'unexpected-text' }]);
  });

  it('waits with a mistake after the caret too, if it is in the same item', () => {
    const field = create('', { pageCount: 30 });
    field.input('1-210-15, 0', { caret: 3 });
    expect(shownOf(field)).toEqual(['0']);
    pause();
    expect(shownOf(field)).toContain('-15');
  });

  it('shows nothing while words are typed', () => {
    expect(alarmsOf(create('', { pageCount: 9 }), '1 to 3, last 2, all even')).toEqual([]);
  });

  it.each([
    ['1, 123-45', '1, 123-145 · 24 pages', '1, 123-45 · 80 pages'],
    ['last-1', '1999 · 1 page', '2000-1 · 2000 pages'],
    ['1,200', '1200 · 1 page', '1, 200 · 2 pages'],
    ['1-10, -5', '1-4, 6-10 · 9 pages', '1-10, 1-5 · 15 pages'],
  ])('takes either answer to the doubt in %s', (value, fixed, kept) => {
    for (const [answer, summary] of [
      ['fix', fixed],
      ['keep', kept],
    ] as const) {
      const field = create(value, { pageCount: 2000 });
      field[answer](structuredClone(field.getState().shown[0]!));
      expect(field.getState()).toMatchObject({ summary, diagnostics: [], isValid: true });
    }
  });

  it('ignores a keep of an earlier text, and a diagnostic without one', () => {
    const field = create('123-45', { pageCount: 200 });
    const [stale] = field.getState().diagnostics;
    field.input('7, 123-45, evn');
    const before = field.getState();
    field.keep(stale!);
    field.keep(before.diagnostics[1]!);
    expect(field.getState()).toBe(before);
  });

  it("is valid with a doubt under 'warn', and applies its fix when asked", () => {
    const field = create('123-45', { pageCount: 200, ambiguous: 'warn' });
    expect(field.getState()).toMatchObject({ isValid: true, shown: [{ severity: 'warning' }] });
    field.fix(field.getState().shown[0]!);
    expect(field.getState().summary).toBe('123-145 · 23 pages');
  });

  it('keeps the warnings of an open text', () => {
    const field = createPagesField({
      parse: parsePages,
      value: '123-45, 200-',
      allowOpen: true,
      options: { ambiguous: 'warn' },
    });
    expect(field.getState()).toMatchObject({ isValid: true, shown: [{ code: 'looks-abbreviated' }] });
  });

  it.each<[string, ParseOptions, string]>([
    ['ungerade, 10-1 step 3', { pageCount: 10, locale: de }, '1, 3, …, 9, 10, 7, …, 1 · 9 Seiten'],
    ['1-3, 5', { offset: 12 }, '#13-#15, #17 · 4 pages'],
    ['1-7 odd', { offset: 1 }, '#2-#8 step 2 · 4 pages'],
    ['1-2', { labels: ['i', '1', '2'], numbering: 'labels' }, '#2-#3 · 2 pages'],
    ['i-2', { labels: ['i', '1', '2'], ambiguous: 'warn' }, '1-2 · 2 pages'],
  ])('sums up %s', (value, options, summary) => {
    expect(create(value, options).getState().summary).toBe(summary);
  });
});

it.each([
  ['ii-iii, 1-2', 'ii–iii, 1–2 · 4 pages'],
  ['#2-#5', 'ii–iii, 1–2 · 4 pages'],
  [
    '1-99 step 2',
    '1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 33, 35, 37, 39, 41, 43, … · 50 pages',
  ],
  ['1-99, 1-99', '1–99, 1–99 · 198 pages'],
  ['1-99, '.repeat(102), `${'#4-#102, '.repeat(10)}… · 10098 pages`],
])("sums up %j in printed numbers with the full element's parser", (value, summary) => {
  const labels = ['i', 'ii', 'iii', ...Array.from({ length: 99 }, (_, i) => `${i + 1}`)];
  const field = createPagesField({
    parse: parseWithPrintedPages,
    options: { labels, numbering: 'labels' },
    value,
  });
  expect(field.getState().summary).toBe(summary);
});

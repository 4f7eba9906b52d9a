// Text with two likely meanings.

import { describe, expect, it } from 'vitest';
import type { Visitor } from './visitor.js';

export function doubts({ visit, show, run, click, press, fill, said, heard, state, violations }: Visitor) {
  const FORM = `<form id="stay"><pages-input name="p" aria-label="Pages" page-count="2000"></pages-input></form>`;
  const buttons = () => run(({ texts }) => texts('button'));
  const buttonsFor = async (value: string) => {
    await run(({ host }, text) => (host.value = text), value);
    return buttons();
  };

  describe('with a doubt', () => {
    it.each(['after', 'mini'] as const)('does not submit on Enter, and says why (%s)', async (script) => {
      await show(FORM, script);
      await fill('123-45');
      await press('Enter');
      expect(await heard()).toEqual(['input 123-45', 'change 123-45']);
      expect(await state()).toEqual({ value: '123-45', codes: ['looks-abbreviated'], isValid: false });
      expect(await said()).toEqual([
        expect.stringContaining(await run(({ host }) => host.validationMessage)),
      ]);
    });

    it.each([
      [['Tab'], '123-145'],
      [['Tab', 'Tab'], '#123-#45'],
    ])('takes the answer that %j reach, and submits %s', async (keys, text) => {
      await show(FORM);
      await fill('123-45');
      await press(...keys);
      expect(await violations()).toEqual([]);
      await press('Enter', 'Enter');
      expect((await heard()).slice(2)).toEqual([`input ${text}`, `change ${text}`, `submit p=${text}`]);
      await press('Control+z');
      expect(await state()).toMatchObject({ value: '123-45', isValid: false });
    });

    it('has both buttons in mini too', async () => {
      await show(FORM, 'mini');
      expect(await buttonsFor('last-1')).toEqual(['1999', 'last-#1']);
      expect(await buttonsFor('5, 1,200')).toEqual(['1200', '1, 200']);
      await click('[part~=keep]');
      expect(await state()).toMatchObject({ value: '5, 1, 200', isValid: true });
    });

    it('says what each reading selects', async () => {
      await show(FORM);
      for (const [text, ...expected] of [
        ['123-45', '123-145 (23 pages)', '#123-#45 (123, 122, …, 45 · 79 pages)'],
        ['1,200', '1200 (1 page)', '1, 200 (2 pages)'],
        ['5, last-1', 'r2 (5, 1999 · 2 pages)', 'r1-1 (5, 2000, 1999, …, 1 · 2001 pages)'],
        ['1-10, -5', '!5 (1-4, 6-10 · 9 pages)', '#1-#5 (1-10, 1-5 · 15 pages)'],
        // Beside another mistake each is read alone, which a removal cannot be.
        ['123-45, evn', '123-145 (23 pages)', '#123-#45 (123, 122, …, 45 · 79 pages)', 'even'],
        ['1-10, -5, 1,200', '!5', '#1-#5', '1200 (1 page)', '1, 200 (2 pages)'],
      ])
        expect(await buttonsFor(text!)).toEqual(expected);
    });

    it('follows the page count, and has no buttons while read-only', async () => {
      await show(FORM);
      await buttonsFor('last-1');
      await run(({ host }) => host.setAttribute('page-count', '9'));
      expect(await buttons()).toEqual(['r2 (8 · 1 page)', 'r1-1 (9, 8, …, 1 · 9 pages)']);
      await run(({ host }) => (host.readOnly = true));
      expect(await buttons()).toEqual([]);
    });

    it("says it in the locale's words", async () => {
      await visit('german');
      expect(await buttonsFor('last-1')).toEqual(['r2 (9 · 1 Seite)', 'r1-1 (10, 9, …, 1 · 10 Seiten)']);
    });

    it("submits under ambiguous: 'warn', and still offers both", async () => {
      await show(FORM);
      await run(({ host }) => (host.options = { ambiguous: 'warn' }));
      await fill('123-45');
      await press('Enter');
      expect([(await heard()).at(-1), (await said())[0]]).toEqual(['submit p=123-45', '123-45 · 79 pages']);
      await click('[part~=keep]');
      expect(await state()).toMatchObject({ value: '#123-#45', codes: [] });
    });
  });
}

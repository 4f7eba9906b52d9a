// The element's own behaviour: in a form, while a person types, and under a framework.

import { describe, expect, it } from 'vitest';
import { parsePages } from '@pages/parser';
import { de } from '@pages/parser/locales';
import { eventually, type Visitor } from './visitor.js';

export function inAForm({
  arrivalAt,
  visit,
  show,
  run,
  click,
  type,
  press,
  fill,
  said,
  heard,
  state,
}: Visitor) {
  describe('in a form', () => {
    it('takes the focus from its label, says what it understood, and submits its text', async () => {
      await visit('plain');
      expect(await said()).toEqual([]);
      await click('label');
      await type('1 to 3');
      await press('Shift+Enter', '5');
      expect(await said()).toEqual(['1-3, 5 · 4 pages']);
      await press('Enter');
      await arrivalAt('plain.html?pages=1+to+3%0D%0A5');
    });

    it('holds the form back while it is empty or wrong', async () => {
      await visit('plain');
      await click('label');
      await press('Tab');
      expect(await said()).toEqual([]);
      await click('button');
      expect(await said()).toEqual([expect.stringContaining('No pages are given')]);
      expect(await run(({ host }) => host.validity.valueMissing)).toBe(true);
      await type('12');
      await press('Enter');
      expect(await run(({ host }) => host.validationMessage)).toContain('the last page is 10');
      expect(await heard()).toEqual(['input 1', 'input 12', 'change 12']);
    });

    it('resets, and follows its attributes', async () => {
      await visit('plain');
      const set = (name: string, value: string) =>
        run(({ host }, ...pair) => host.setAttribute(...pair), name, value);
      await set('value', 'last');
      await fill('evn');
      await run(({ form }) => form.reset());
      expect([await run(({ data }) => data()), await said()]).toEqual(['pages=last', ['10 · 1 page']]);
      await set('page-count', '2000');
      expect(await said()).toEqual(['2000 · 1 page']);
      await set('page-count', 'many');
      await fill('1');
      expect(await state()).toEqual({ value: '1', codes: [], isValid: false });
      expect(await said()).toEqual([expect.stringContaining('pageCount must be')]);
      await set('page-count', '3');
      expect(await state()).toEqual({ value: '1', pages: '1', codes: [], isValid: true });
    });

    it('joins a form by its id, which React gives as a property', async () => {
      await show('<form id="print"></form><pages-input></pages-input>');
      const owners = await run(({ host }) =>
        ['print', undefined].map((form) => Object.assign(host, { form }).form),
      );
      expect(owners.map(Boolean)).toEqual([true, false]);
    });

    it('is valid when blank unless required, and when it only has a warning', async () => {
      await visit('plain');
      await run(({ host }) => (host.options = { allowEmpty: true }));
      expect(await state()).toMatchObject({ codes: ['empty-spec'], isValid: false });
      await run(({ host }) => void Object.assign(host, { required: false, options: {} }));
      expect(await state()).toEqual({ value: '', codes: [], isValid: true });
      await run(({ host }) => (host.options = { ambiguous: 'warn' }));
      await fill('last-1');
      expect(await state()).toMatchObject({ codes: ['looks-like-subtraction'], isValid: true });
    });

    it('prefers labels to page-count, and refuses bad options whole', async () => {
      await visit('plain');
      await run(({ host }) => (host.options = { labels: ['i', 'ii', '1'] }));
      await expect(run(({ host }) => (host.options = { pageCount: 0 }))).rejects.toThrow('pageCount');
      await fill('ii-last');
      expect(await state()).toMatchObject({ pages: '2-3' });
    });

    it.each(['after', 'mini'] as const)('takes an open end with allow-open (%s)', async (script) => {
      await show('<form id="stay"><pages-input name="p" allow-open required></pages-input></form>', script);
      await fill('5-');
      await press('Enter');
      expect(await heard()).toEqual(['input 5-', 'change 5-', 'submit p=5-']);
      expect([await state(), await said()]).toEqual([{ value: '5-', codes: [], isValid: true }, []]);
      await run(({ host }) => (host.allowOpen = false));
      expect(await state()).toMatchObject({ codes: ['needs-page-count'], isValid: false });
      await run(({ host }) => void Object.assign(host, { allowOpen: true, options: { pageCount: 7 } }));
      expect(await said()).toEqual(['5-7 · 3 pages']);
      await run(({ host }) => (host.value = '9-'));
      expect(await state()).toMatchObject({ codes: ['past-end'], isValid: false });
    });

    it('reads only the notation as mini, and repairs it', async () => {
      await show('<pages-input page-count="10"></pages-input>', 'mini');
      await fill('all except 3');
      expect(await state()).toMatchObject({ codes: ['unexpected-text'], isValid: false });
      await fill('0-3, 5');
      await click('[part=fix]');
      expect(await said()).toEqual(['1-3, 5 · 4 pages']);
    });

    it("keeps the text's error when a custom message is cleared", async () => {
      await show('<pages-input value="0"></pages-input>');
      const messages = await run(({ host }) =>
        ['Taken.', ''].map((message) => (host.setCustomValidity(message), host.validationMessage)),
      );
      expect(messages).toEqual(['Taken.', expect.stringContaining('count from 1')]);
    });

    it('names an unknown option, and is invalid if that came before it was defined', async () => {
      await show('<pages-input><input value="99"></pages-input>', 'never');
      const misspell = () => run(({ host }) => void Object.assign(host, { options: { pagecount: 7 } }));
      await misspell();
      await run(({ load }) => load('/full.js'));
      expect(await state()).toEqual({ value: '99', codes: [], isValid: false });
      expect(await said()).toEqual([expect.stringContaining('pagecount')]);
      await expect(misspell()).rejects.toThrow('pagecount');
    });

    it('keeps properties that were set before it was defined', async () => {
      await show('<pages-input value="2" required></pages-input>', 'never');
      await run(({ host, load }) => {
        Object.assign(host, { value: 'last', options: { pageCount: 7 }, required: false, readOnly: true });
        return load('/full.js');
      });
      expect(await said()).toEqual(['7 · 1 page']);
      expect(await run(({ host }) => host.getAttributeNames())).toEqual(['value', 'readonly']);
    });
  });
}

export function whileTyping({ visit, run, click, type, press, fill, said, marks, heard, state }: Visitor) {
  describe('while a person types', () => {
    it('waits with the item at the caret, but not with those before it', async () => {
      await visit('plain');
      // As a page does that keeps its button disabled.
      await run(({ form }) => form.addEventListener('input', () => form.checkValidity()));
      await click('label');
      for (const key of '1 to 3, last 2') {
        await type(key);
        expect([key, await marks()]).toEqual([key, []]);
      }
      await type(', 0, ev');
      expect([await marks(), (await state()).codes.length]).toEqual([['0'], 2]);
      await run(({ endPause }) => endPause());
      expect(await marks()).toEqual(['0', 'ev']);
      await fill('1 to');
      await run(({ endPause }) => endPause());
      expect(await said()).toEqual([]);
      await click('h1');
      expect([(await said()).length, await run(({ box }) => box.ariaInvalid)]).toEqual([1, 'true']);
    });

    it('repairs and undoes with the keyboard alone', async () => {
      await visit('plain');
      await fill('1, evn');
      await press('Tab', 'Enter');
      expect(await said()).toEqual(['1, 2-10 even · 6 pages']);
      await press('Control+z');
      expect(await marks()).toEqual(['evn']);
      expect(await heard()).toEqual([
        'input 1, evn',
        'change 1, evn',
        'input 1, even',
        'change 1, even',
        'input 1, evn',
      ]);
    });

    it('takes a click on one fix while another mistake is still waiting', async () => {
      await visit('plain');
      await fill('0-3, evn');
      await click('[part=fix]');
      await click('[part=fix]');
      expect(await run(({ box }) => box.value)).toBe('1-3, even');
    });

    it('underlines all of two mistakes that overlap', async () => {
      await visit('plain');
      await run(({ host }) => void Object.assign(host, { options: { pageCount: 50 }, value: '36-9, even' }));
      expect(await marks()).toEqual(['36-9', ', even']);
    });

    it('keeps markup as text, and lists five messages', async () => {
      await visit('plain');
      await run(({ host }) => (host.options = { labels: ['<img src=x>', '<img src=x>'] }));
      await fill(Array(8).fill('[<img src=x>]').join(', '));
      await click('h1');
      expect([await run(({ texts }) => texts('img')), (await marks()).length]).toEqual([[], 8]);
      expect((await said()).slice(4)).toEqual([expect.stringContaining('<img src=x>'), '+3']);
    });

    it('reads, shows and announces a locale, with no English', async () => {
      await visit('german');
      await fill('1 bis 3, 5');
      expect(await said()).toEqual(['1-3, 5 · 4 Seiten']);
      await fill('0-5');
      await press('Tab');
      const { message } = parsePages('0-5', { pageCount: 10, locale: de }).diagnostics[0]!;
      expect(await said()).toEqual([`${message}1-5`]);
      expect(await run(({ host }) => host.validationMessage)).toBe(message);
      expect(await run(({ texts }) => texts('[lang=de] button'))).toEqual(['1-5']);
    });
  });
}

export function underFrameworks({ browser, visit, run, click, type, press, said, violations }: Visitor) {
  const textOf = (selector: string) => run(({ find }, wanted) => find(wanted).textContent.trim(), selector);
  const rendered = () => eventually(() => run(() => !!document.querySelector('label'))).toBe(true);

  describe.each(['react', 'vue'])('in %s', (name) => {
    it('is a controlled field', async () => {
      await visit(`${name}-element`);
      await rendered();
      expect(await said()).toEqual(['1-3 · 3 pages']);
      await click('label');
      await press('Home');
      // The caret must stay where it is through each render.
      await type('evn, ');
      await click('[part=fix]');
      await eventually(() => textOf('button')).toBe('Not even, 1-3 but all');
      await press('Control+z');
      await eventually(() => textOf('button')).toBe('Not evn, 1-3 but all');
      await click('button');
      await eventually(said).toEqual(['1-10 · 10 pages']);
    });

    it("gives the store's behaviour to a plain input", async () => {
      const isInvalid = () => run(({ find }) => find('input').ariaInvalid);
      const description = () =>
        run(({ find }) => find('input').ariaDescribedByElements![0]!.textContent.trim());
      await visit(`${name}-store`);
      await rendered();
      expect(await browser().isNamed(`probe.find('input')`, 'Pages')).toBe(true);
      await click('label');
      for (const key of '10-15, 20-25, last') {
        await type(key);
        expect([key, await isInvalid()]).toEqual([key, 'false']);
      }
      expect(await description()).toBe('10-15, 20-25, 30 · 13 pages');
      await press('Home');
      await type('0-2');
      expect(await isInvalid()).toBe('false');
      await type(', ');
      expect([await isInvalid(), await description()]).toEqual([
        'true',
        expect.stringContaining('count from 1'),
      ]);
      expect(await violations()).toEqual([]);
      await click('[type=button]');
      await eventually(description).toBe('1-2, 10-15, 20-25, 30 · 15 pages');
      expect(
        await run(({ find }) => [find<HTMLInputElement>('input').value, find('input').matches(':focus')]),
      ).toEqual(['1-2, 10-15, 20-25, last', true]);
      await press('End');
      await type('x');
      await click('h1');
      await eventually(isInvalid).toBe('true');
      await click('label');
      await press('Control+a');
      await type('17-8, ');
      await click('[type=button]:last-child');
      await eventually(description).toBe('17-8 · 10 pages');
    });
  });
}

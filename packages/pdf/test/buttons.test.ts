import fc from 'fast-check';
import { expect, test } from 'vitest';
import { annotation, extract, radioGroup } from './build.js';

const OPTIONS = ['Small', 'Medium', 'Large'];

test('a radio group keeps its value for any pages, or is off if the chosen button is gone', async () => {
  const page = fc.integer({ min: 1, max: 3 });
  const property = fc.asyncProperty(fc.array(page, { minLength: 1 }), page, async (numbers, chosen) => {
    const { catalog, pages, at, show, keys } = await extract(radioGroup(OPTIONS, chosen - 1), numbers);
    const field = at(catalog, 'AcroForm Fields 0');
    const exported = (state = '') => (state === '/Off' ? 'off' : show(field, `Opt ${state.slice(1)}`));
    const value = numbers.includes(chosen) ? `(${OPTIONS[chosen - 1]!})` : 'off';
    expect([exported(show(field, 'V')), exported(show(field, 'DV'))]).toEqual([value, value]);
    numbers.forEach((number, i) => {
      const widget = at(pages[i], 'Annots 0');
      const [state] = keys(widget, 'AP N');
      expect(exported(`/${state!}`)).toBe(`(${OPTIONS[number - 1]!})`);
      expect(keys(widget, 'AP D')).toEqual([state, 'Off']);
      expect(show(widget, 'AS')).toBe(number === chosen ? show(field, 'V') : '/Off');
    });
  });
  await fc.assert(property);
});

test('buttons that turn on together still do', async () => {
  const parts = radioGroup(['No', 'Yes', 'Yes'], 1, ['0', '1', '1']);
  const { catalog, pages, show, keys } = await extract(parts, [2, 3]);
  expect(show(catalog, 'AcroForm Fields 0 V')).toBe('/0');
  expect(pages.map((page) => keys(page, 'Annots 0 AP N')[0])).toEqual(['0', '0']);
});

test.each([[['s', 'm', 'l']], [['1', '2', '3']]])('the states %j are no places, and stay', async (states) => {
  const { catalog, list, show } = await extract(radioGroup(OPTIONS, 1, states), [2]);
  expect(show(catalog, 'AcroForm Fields 0 V')).toBe(`/${states[1]!}`);
  expect(list(catalog, 'AcroForm Fields 0 Opt').join()).toBe('(Medium)');
});

test('a widget without a parent is given none', async () => {
  const { catalog, pages, at } = await extract(
    {
      catalog: '/AcroForm<</Fields[@box]>>',
      pages: ['/Annots[@tick]'],
      objects: { box: '<</FT/Btn/T(box)/Kids[@tick]>>', tick: annotation('Widget', '/AS/Yes') },
    },
    [1],
  );
  expect(at(pages[0], 'Annots 0 Parent')).toBeUndefined();
  expect(at(catalog, 'AcroForm Fields 0 Kids 0')).toBe(at(pages[0], 'Annots 0'));
});

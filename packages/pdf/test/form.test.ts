import { describe, expect, test } from 'vitest';
import { annotation, extract, stream } from './build.js';

const widget = (entries: string) => annotation('Widget', entries);

test('a repeated widget is another kid of the same field', async () => {
  const { catalog, pages, at, show, keys } = await extract(
    {
      catalog: '/AcroForm<</Fields[@total]/CO[@total]>>',
      pages: ['/Annots[@total]'],
      objects: {
        total: widget('/FT/Tx/T(total)/V(3)/AA<</C @script/Fo @script>>'),
        script: '<</S/JavaScript>>',
      },
    },
    [1, 1],
  );
  const field = at(catalog, 'AcroForm Fields 0');
  expect([show(field, 'T'), show(field, 'V'), keys(field, 'AA')]).toEqual(['(total)', '(3)', ['C']]);
  expect(at(catalog, 'AcroForm CO 0')).toBe(field);
  pages.forEach((page, i) => {
    expect(at(field, `Kids ${i}`)).toBe(at(page, 'Annots 0'));
    expect(at(page, 'Annots 0 Parent')).toBe(field);
    expect([at(page, 'Annots 0 T'), keys(page, 'Annots 0 AA')]).toEqual([undefined, ['Fo']]);
  });
});

test('radio buttons keep their own export values', async () => {
  const { catalog, list, secrets } = await extract(
    {
      catalog: '/AcroForm<</Fields[@radio]>>',
      pages: ['/Annots[@a]', '/Annots[@b]'],
      objects: {
        radio: '<</FT/Btn/T(choice)/Kids[@a @b]/Opt[(SECRET)(b)]>>',
        a: widget('/Parent @radio'),
        b: widget('/Parent @radio'),
      },
    },
    [2, 2],
  );
  expect(secrets).toEqual([]);
  expect(list(catalog, 'AcroForm Fields 0 Opt').join('')).toBe('(b)(b)');
  expect(list(catalog, 'AcroForm Fields 0 Kids')).toHaveLength(2);
});

test('hidden fields that a kept one may send stay, as do used fonts, and the calculation order loses dropped fields', async () => {
  const { catalog, list, show, keys, secrets } = await extract(
    {
      catalog: `/AcroForm<</Fields[@hidden @gone]/CO[@gone @hidden]/DA(/Default 0 Tf)
        /DR<</Font<</Default<<>>/Used<<>>/SECRET<<>>>>>>>>`,
      pages: ['/Annots[@unlisted]', '/Annots[@gone]'],
      objects: {
        hidden: '<</FT/Tx/T(hidden)>>',
        unlisted: widget('/FT/Tx/T(unlisted)/DA(/Used 9 Tf)/A<</S/SubmitForm>>'),
        gone: widget('/FT/Tx/T(SECRET)/DA(/SECRET 9 Tf)'),
      },
    },
    [1],
  );
  expect(secrets).toEqual([]);
  expect(list(catalog, 'AcroForm Fields').map((field) => show(field, 'T'))).toEqual([
    '(hidden)',
    '(unlisted)',
  ]);
  expect(list(catalog, 'AcroForm CO')).toHaveLength(1);
  expect(keys(catalog, 'AcroForm DR Font')).toEqual(['Default', 'Used']);
});

test('a widget outside any form does not bring its siblings along', async () => {
  const objects = {
    top: '<</T(top)/Kids[@a @b]>>',
    a: widget('/Parent @top'),
    b: '<</Parent @top/V(SECRET)>>',
  };
  const { secrets, pages, show } = await extract({ pages: ['/Annots[@a]', '/Annots[@b]'], objects }, [1]);
  expect([secrets, show(pages[0], 'Annots 0 Parent T')]).toEqual([[], '(top)']);
});

test.each([1, 2])('a signature is voided with a warning when page %i is taken', async (page) => {
  const { secrets, warnings } = await extract(
    {
      catalog: '/AcroForm<</Fields[@field]/SigFlags 3>>/DSS<</Certs[(SECRET)]>>',
      pages: ['/Annots[@field]', ''],
      objects: { field: widget('/FT/Sig/T(s)/V<</ByteRange[0 1 2 3]/Contents(SECRET)>>') },
    },
    [page],
  );
  expect([secrets, warnings]).toEqual([[], ['signature-voided']]);
});

test('static XFA is dropped with a warning', async () => {
  const catalog = '/NeedsRendering false/AcroForm<</Fields[]/XFA[(datasets)(SECRET)]>>';
  const { secrets, warnings } = await extract({ catalog, pages: [''] }, [1]);
  expect([secrets, warnings]).toEqual([[], ['xfa-dropped']]);
});

describe('a dynamic XFA form', () => {
  const parts = {
    catalog: '/NeedsRendering true/AcroForm<</Fields[]/XFA[(datasets)@data]>>',
    pages: ['', ''],
    objects: { data: stream('<xfa:datasets/>') },
  };

  test('is kept whole', async () => {
    const { catalog, show, text, warnings } = await extract(parts, [1, 2]);
    expect([show(catalog, 'NeedsRendering'), show(catalog, 'AcroForm XFA 0'), warnings]).toEqual([
      'true',
      '(datasets)',
      [],
    ]);
    expect(text).toContain('<xfa:datasets/>');
  });

  test.each([[[1]], [[2, 1]], [[1, 1]], [[1, 2, 2]]])('is refused for the pages %j', async (pages) => {
    await expect(extract(parts, pages)).rejects.toMatchObject({ name: 'PdfError', code: 'dynamic-form' });
  });
});

test.each([
  ['/UR3<<>>', ['usage-rights-removed']],
  ['/UR<<>>', ['usage-rights-removed']],
  ['/DocMDP<<>>/UR3<<>>', ['signature-voided', 'usage-rights-removed']],
])('the permissions %s are reported as what they are', async (permissions, codes) => {
  expect((await extract({ catalog: `/Perms<<${permissions}>>`, pages: [''] }, [1])).warnings).toEqual(codes);
});

describe('a template that a script may show', () => {
  const parts = (type: string) => ({
    catalog: '/AcroForm<</Fields[@row @gone]>>/Names<</Templates<</Names[(SECRET)@p2(extra)@extra]>>>>',
    pages: ['/AA<</O<</S/JavaScript>>>>', '/Annots[@gone]'],
    objects: {
      extra: `<</Type/${type}/Annots[@row]/Contents @c/Resources<</Font<</Used<<>>/SECRET<<>>>>>>>>`,
      c: stream('/Used 9 Tf'),
      row: widget('/FT/Tx/T(row)/V(hello)/P @extra'),
      gone: widget('/FT/Tx/T(SECRET)'),
    },
  });

  test.each([
    ['Template', [1, 2]],
    ['Template', [1]],
    ['Page', [2, 1]],
  ])('of type %s keeps its fields with the pages %j', async (type, pages) => {
    const { catalog, at, show, list } = await extract(parts(type), pages);
    const template = list(catalog, 'Names Templates Names').at(-1);
    expect(show(template, 'Annots 0 V')).toBe('(hello)');
    expect(at(template, 'Annots 0')).toBe(at(catalog, 'AcroForm Fields 0'));
    expect(at(template, 'Annots 0 P')).toBe(template);
  });

  test('brings nothing of a dropped page', async () => {
    expect((await extract(parts('Template'), [1])).secrets).toEqual([]);
  });
});

test('a widget that its page does not list keeps its value when no page is dropped', async () => {
  const parts = {
    catalog: '/AcroForm<</Fields[@field]>>',
    pages: ['', ''],
    objects: { field: widget('/FT/Tx/T(a)/V(SECRET)/P @p2') },
  };
  expect((await extract(parts, [2, 1])).secrets).toEqual(['SECRET']);
  expect((await extract(parts, [1])).secrets).toEqual([]);
});

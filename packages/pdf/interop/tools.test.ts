// Holds the output to qpdf, pdftk and poppler. A missing tool fails these tests.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { numberedPdf, samplePdf } from '@pages/samples';
import {
  annotation,
  build,
  bytesOf,
  fixture,
  form,
  latin1,
  radioGroup,
  richBook,
  stream,
} from '../test/build.js';
import { converted, run, save } from './files.js';

/** Writes the pages, decrypted and with the attachments, to a file that qpdf accepts without a warning. */
async function take(bytes: Uint8Array, pages: number[], password?: string) {
  const path = save(
    (await (await openPdf(bytes, { password })).write(pages, { decrypt: true, keepAttachments: true })).bytes,
  );
  expect(run('qpdf', '--check', path)).toContain('No syntax or stream encoding errors');
  return path;
}

const texts = (path: string) => run('pdftotext', path, '-').split('\f').slice(0, -1);
const picture = (path: string, page: number) =>
  run('pdftoppm', '-r', '20', '-hide-annotations', '-f', `${page}`, '-l', `${page}`, path);
const expanded = (path: string) => run('qpdf', '--qdf', '--object-streams=disable', path, '-');

interface Summary {
  pages: { label: Record<string, unknown> }[];
  outlines: { title: string; destpageposfrom1: number }[];
  acroform: { fields: { fullname: string; value: string; pageposfrom1: number }[] };
  attachments: object;
}
const summary = (path: string) => JSON.parse(run('qpdf', '--json', path)) as Summary;

const canaries = readdirSync(new URL('../test/files', import.meta.url)).filter((name) =>
  /canary|broken/.test(name),
);

test.each(canaries)('%s leaves no secret and keeps the rest', async (name) => {
  const original = save(fixture('canary.pdf'));
  const pages = [6, 1, 1, 2];
  const path = await take(fixture(name), pages, 'pw');
  expect(expanded(path)).not.toContain('SECRET_');
  expect(texts(path).map((text) => /Kept page (\d)/.exec(text)?.[1])).toEqual(pages.map(String));
  pages.forEach((page, i) => expect(picture(path, i + 1)).toBe(picture(original, page)));
  const { outlines, acroform, attachments, pages: labelled } = summary(path);
  expect(outlines.map((entry) => `${entry.title}: ${entry.destpageposfrom1}`)).toEqual([
    'Chapter 1: 2',
    'Chapter 2: 4',
    'Chapter 6: 1',
  ]);
  expect(acroform.fields.map((field) => `${field.fullname} ${field.value} ${field.pageposfrom1}`)).toEqual([
    'name u:kept value 2',
    'name u:kept value 3',
    'group.a u:kept a 4',
  ]);
  const labels = summary(original).pages;
  expect(labelled.map(({ label }) => label)).toEqual(pages.map((page) => labels[page - 1]!.label));
  expect(Object.keys(attachments)).toEqual(['a.txt']);
  expect(run('pdfinfo', path)).toMatch(/Title: +Canary title[^]*Tagged: +yes/);
  expect(run('pdfinfo', '-struct-text', path)).toContain('Kept page 6');
});

test.each([
  '--linearize',
  '--object-streams=generate',
  '--linearize --object-streams=generate',
  '--qdf',
  '--encrypt pässe owner 40 --',
  '--encrypt pässe owner 128 --use-aes=n --',
  '--encrypt pässe owner 128 --use-aes=n --force-V4 --',
  '--encrypt pässe owner 128 --use-aes=y --cleartext-metadata --',
  '--encrypt pässe owner 256 --force-R5 --',
  '--encrypt pässe owner 256 --cleartext-metadata -- --object-streams=generate --linearize',
])('a file saved with %s is read', async (options) => {
  const bytes = converted(fixture('canary.pdf'), ...options.split(' '));
  for (const password of ['pässe', 'owner']) {
    const text = expanded(await take(bytes, [6, 1], password));
    for (const kept of ['(Kept page 6)', '(Canary title)', '<x:xmpmeta', 'attached'])
      expect(text).toContain(kept);
    expect(text).not.toContain('SECRET_');
  }
});

test('a password in PDFDocEncoding opens its file', async () => {
  const bytes = converted(numberedPdf(2), '--encrypt', '€’œ', 'owner', '128', '--use-aes=y', '--');
  expect(texts(await take(bytes, [2], '€’œ'))[0]).toContain('Page 2');
});

test.each(['x-enc-pdftk.pdf', 'x-streams.pdf'])(
  '%s keeps its text and the bytes of its attachment',
  async (name) => {
    const path = await take(fixture(name), [1, 1], 'pw');
    expect(texts(path).map((text) => text.trim())).toEqual(['Visible text', 'Visible text']);
    expect(run('qpdf', '--show-attachment=a', path)).toBe('binary\0\x01\r');
  },
);

test.each([100, 200_000])('a stream of %i bytes is decrypted by the cipher for streams', async (length) => {
  const data = '0123456789'.repeat(length / 10);
  const options = '--stream-data=preserve --encrypt pw pw 128 --use-aes=y --'.split(' ');
  const file = latin1(
    converted(build({ pages: ['/Data @data'], objects: { data: stream(data) } }), ...options),
  );
  expect(file).toContain('/StrF /StdCF');
  const path = await take(bytesOf(file.replace('/StrF /StdCF', '/StrF /Identity')), [1], 'pw');
  expect(latin1(readFileSync(path))).toContain(`stream\n${data}\nendstream`);
});

test('the sample is valid, and its pages look the same after a write', async () => {
  const original = save(samplePdf());
  expect(run('qpdf', '--check', original)).toContain('No syntax');
  const path = await take(samplePdf(), [12, 3, 3]);
  [12, 3, 3].forEach((page, i) => expect(picture(path, i + 1)).toBe(picture(original, page)));
});

test('a long file with object streams is reversed, and stays compact', async () => {
  const pages = Array.from({ length: 500 }, (_, i) => 500 - i);
  const bytes = converted(numberedPdf(500), '--object-streams=generate');
  const path = await take(bytes, pages);
  expect(texts(path).map((text) => text.trim())).toEqual(pages.map((page) => `Page ${page}`));
  expect(readFileSync(path).length).toBeLessThan(1.2 * bytes.length);
});

test('a book with every kind of part stays valid', async () => {
  const path = await take(richBook(20), [20, 1, 1, 7]);
  expect(new Set(expanded(path).match(/own\d+_/g))).toEqual(new Set(['own20_', 'own1_', 'own7_']));
});

test.each([
  ['SaSLprep', 'owner', 'S\u00aaSL\u00adprep'],
  ['user', '', undefined],
])('AES-256 with the passwords %j and %j opens', async (user, owner, typed) => {
  const bytes = converted(numberedPdf(2), '--encrypt', user, owner, '256', '--allow-insecure', '--');
  expect(texts(await take(bytes, [2], typed))[0]).toContain('Page 2');
});

test.each([[[2, 3]], [[3, 2, 2]], [[1, 1, 2]]])(
  'pdftk reads the same radio value in the pages %j',
  async (pages) => {
    const path = await take(build(radioGroup(['Small', 'Medium', 'Large'], 1)), pages);
    expect(run('pdftk', path, 'dump_data_fields')).toContain('FieldValue: Medium');
  },
);

test('poppler draws the tick of a widget that names no parent', async () => {
  const bytes = build({
    catalog: '/AcroForm<</Fields[@box]/NeedAppearances true/DR<</Font @fonts>>>>',
    pages: ['/Annots[@tick]'],
    objects: {
      box: '<</FT/Btn/T(box)/V/Yes/Kids[@tick]/DA(/Ticks 0 Tf)/DR<</Font<</Ticks @font>>>>>>',
      tick: annotation('Widget', '/AS/Yes/AP<</N<</Yes @look/Off @look>>>>'),
      look: form(''),
      fonts: '<</Ticks @font>>',
      font: '<</Type/Font/Subtype/Type1/BaseFont/ZapfDingbats>>',
    },
  });
  const tick = latin1(Buffer.from('✓'));
  expect(texts(save(bytes))[0]).toContain(tick);
  expect(texts(await take(bytes, [1]))[0]).toContain(tick);
});

test('huge reals and a font name with a space give a valid file that keeps its text', async () => {
  const huge = `4${'0'.repeat(38)}.0`;
  const bytes = build({
    pages: ['/Contents @content/Resources<</XObject<</X @x>>>>'],
    objects: {
      content: stream('/X Do'),
      x: form(
        'BT /F 9 Tf 9 9 Td (Kept) Tj ET',
        `/BBox[-${huge} -${huge} ${huge} ${huge}]/Resources<</Font<</F @font>>>>`,
      ),
      font: '<</Type/Font/Subtype/Type1/BaseFont/Helvetica Neue>>',
    },
  });
  expect(texts(await take(bytes, [1]))[0]).toContain('Kept');
});

test(
  'the parts of a real manual, cut at its top bookmarks, are valid and hold their pages',
  { timeout: 300_000 },
  async () => {
    const manual = '/usr/share/R/doc/manual/refman.pdf';
    const pdf = await openPdf(readFileSync(manual));
    const starts = [
      ...new Set([1, ...pdf.bookmarks().flatMap(({ level, page }) => (level === 1 && page ? page : []))]),
    ];
    expect(starts.length).toBeGreaterThan(10);
    const textOf = (path: string, page: number) =>
      run('pdftotext', '-f', `${page}`, '-l', `${page}`, path, '-');
    for (const [i, start] of starts.entries()) {
      const length = (starts[i + 1] ?? pdf.pageCount + 1) - start;
      const { bytes, warnings } = await pdf.write(Array.from({ length }, (_, offset) => start + offset));
      const path = save(bytes);
      expect(run('qpdf', '--check', path)).toContain('No syntax or stream encoding errors');
      expect([textOf(path, length), warnings]).toEqual([textOf(manual, start + length - 1), []]);
    }
  },
);

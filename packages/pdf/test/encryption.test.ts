import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { annotation, bytesOf, extract, fixture, latin1, stream } from './build.js';
import { aes256, aes256Settings, rc4Security, withSettings } from './encrypt.js';

const OWN_FILTER = '/Filter[/Crypt]/DecodeParms[<</Name/StdCF>>]';
const ONLY_FILES = `${aes256Settings('pw', 'owner')}/StmF/Identity/StrF/Identity/EFF/StdCF`;

const withFile = (file: string, settings: string, content = stream('page')) =>
  withSettings(
    {
      catalog: '/Names<</EmbeddedFiles<</Names[(a)@spec]>>>>/AF[@spec]',
      pages: ['/Contents @content', ''],
      objects: { content, spec: '<</F(a)/EF @files>>', files: '<</F @file>>', file },
    },
    settings,
  );

const withContent = (content: string, settings: string) =>
  withSettings({ pages: ['/Contents @content'], objects: { content: stream(content) } }, settings);

describe('an attachment', () => {
  test.each([
    ['its own crypt filter', OWN_FILTER],
    ['the filter for files', '/Type/EmbeddedFile'],
    ['the filter for files, and no type', ''],
  ])('is decrypted with %s', async (_, entries) => {
    const { text, warnings } = await extract(
      withFile(stream(aes256('attached'), entries), ONLY_FILES),
      [1, 2],
      'pw',
    );
    expect(text).toContain('stream\nattached\n');
    expect(text).toContain('stream\npage\n');
    expect(text).not.toContain('Crypt');
    expect(warnings).toEqual(['password-removed']);
  });

  test('is left alone where only the other streams are encrypted', async () => {
    const settings = `${aes256Settings('pw', 'owner')}/StmF/StdCF/EFF/Identity`;
    const { text } = await extract(
      withFile(stream('attached'), settings, stream(aes256('page'))),
      [1, 2],
      'pw',
    );
    expect(text.match(/(?<=\nstream\n)\w+/g)).toEqual(['page', 'attached']);
  });

  test('with an unknown crypt filter is left out with a warning', async () => {
    const file = withFile(stream('SECRET', OWN_FILTER.replace('StdCF', 'Other')), ONLY_FILES);
    const { secrets, warnings } = await extract(file, [1, 2], 'pw');
    expect([secrets, warnings]).toEqual([[], ['password-removed', 'unreadable-object']]);
  });
});

describe('a file in which only attachments need the password', () => {
  const file = withFile(stream(aes256('attached'), OWN_FILTER), ONLY_FILES);

  test('gives some of its pages without it, and says what is left out', async () => {
    const { text, warnings, catalog, keys, at } = await extract(file, [1]);
    expect(text.match(/(?<=\nstream\n).*/g)).toEqual(['page']);
    expect([keys(catalog, 'Names'), at(catalog, 'AF')]).toEqual([[], undefined]);
    expect(warnings).toEqual(['password-removed', 'attachments-left-out']);
    expect((await openPdf(file)).attachmentBytes()).toBe(0);
  });

  test('asks for it if the attachments are to be kept', async () => {
    const pdf = await openPdf(file);
    for (const write of [() => pdf.write([2, 1]), () => pdf.write([1], { keepAttachments: true })])
      await expect(write()).rejects.toMatchObject({
        code: 'password-needed',
        message: "the PDF's attachments need a password",
      });
  });

  test('loses a comment that holds one, and warns only if its page is kept', async () => {
    const objects = {
      note: annotation('FileAttachment', '/FS<</EF<</F @file>>>>'),
      popup: annotation('Popup', '/Parent @note'),
      file: stream(aes256('attached')),
    };
    const bytes = withSettings({ pages: ['/Annots[@popup @note]', ''], objects }, ONLY_FILES);
    const { pages, at, warnings } = await extract(bytes, [1]);
    expect([at(pages[0], 'Annots'), warnings]).toEqual([
      undefined,
      ['password-removed', 'attachment-locked'],
    ]);
    expect((await extract(bytes, [2])).warnings).toEqual(['password-removed']);
  });

  test('refuses a wrong password', async () => {
    await expect(openPdf(file, { password: 'other' })).rejects.toMatchObject({ code: 'wrong-password' });
  });

  test('asks for it if a page turns out to be encrypted too', async () => {
    const bytes = withFile(stream(''), ONLY_FILES, stream(aes256('page'), OWN_FILTER));
    await expect(extract(bytes, [1])).rejects.toMatchObject({ code: 'password-needed' });
    expect((await extract(bytes, [1], 'pw')).text).toContain('stream\npage\n');
  });
});

test.each([
  ['a soft hyphen', 'pass\u00adword', 'password'],
  ['a no-break space', 'two\u00a0words', 'two words'],
  ['compatibility forms', '\ufb01n\u2168é', 'finIXé'],
  ['no preparation by its writer', '\ufb01n', '\ufb01n'],
])('an AES-256 password with %s opens its file', async (_, typed, stored) => {
  const file = withContent(aes256('page'), `${aes256Settings(stored, 'owner')}/StmF/StdCF`);
  expect((await extract(file, [1], typed)).text).toContain('stream\npage\n');
});

test('an empty owner password opens a file', async () => {
  const { settings, encrypt } = rc4Security('user', '', 16);
  for (const file of [
    withContent(aes256('page'), `${aes256Settings('user', '')}/StmF/StdCF`),
    withContent(encrypt('page', 4), settings),
  ]) {
    expect((await extract(file, [1])).text).toContain('stream\npage\n');
  }
});

test('a short key in version 4 is filled up with zeros', async () => {
  const { settings, encrypt } = rc4Security('', 'owner', 5);
  expect((await extract(withContent(encrypt('page', 4), settings), [1])).text).toContain('stream\npage\n');
});

test.each([
  ['/Encrypt', ' Encrypt'],
  ['/Encrypt', '/Encrypt x/Other'],
  ['/StmF/StdCF', '/StmF StdCF'],
  ['/StmF/StdCF', '/StmF/Other'],
  ['/AESV3', '/AESV9'],
  ['/UE', '/XX'],
  ['/Standard', '/Adobe.PubSec'],
])('damage to %s is refused, since the pages would come out as noise', async (intact, broken) => {
  const settings = `${aes256Settings('', 'owner')}/StmF/StdCF`;
  const parts = {
    pages: ['/Contents @c'],
    objects: { c: stream(aes256('page')), key: `<</Filter/Standard${settings}>>` },
  };
  const file = latin1(withSettings(parts, settings));
  const at = file.lastIndexOf(intact);
  const bytes = bytesOf(file.slice(0, at) + file.slice(at).replace(intact, broken));
  await expect(openPdf(bytes)).rejects.toMatchObject({ code: 'damaged' });
});

describe('the output of an encrypted file', () => {
  const AES = aes256Settings('pw', 'owner');
  const written = async (file: Uint8Array, pages = [1]) =>
    (await (await openPdf(file, { password: 'pw' })).write(pages)).bytes;

  test.each([
    'canary-rc4-pw.pdf',
    'canary-aes128-objstm-pw.pdf',
    'canary-aes256-objstm-pw.pdf',
    'x-enc-pdftk.pdf',
  ])('of %s needs the password, and holds what a decrypted one does', async (name) => {
    const bytes = await written(fixture(name));
    await expect(openPdf(bytes)).rejects.toMatchObject({ code: 'password-needed' });
    expect(latin1(bytes)).not.toMatch(/Kept page|Visible|xmpmeta|43616e617279/);
    const [again, direct] = [await extract(bytes, [1], 'pw'), await extract(fixture(name), [1], 'pw')];
    expect(again.document.getTitle()).toBe(direct.document.getTitle());
    expect(String(again.at(again.pages[0], 'Contents'))).toBe(String(direct.at(direct.pages[0], 'Contents')));
  });

  test('has a fresh vector for each string, and parts of exactly the size that was measured', async () => {
    const text = `<${Buffer.from(aes256('same'), 'latin1').toString('hex')}>`;
    const file = withSettings({ pages: Array<string>(4).fill(`/A${text}/C${text}`) }, `${AES}/StrF/StdCF`);
    const pdf = await openPdf(file, { password: 'pw' });
    const [one, two] = [(await pdf.write([1, 2])).bytes, (await pdf.write([1, 2])).bytes];
    expect(new Set((latin1(one) + latin1(two)).match(/(?<=\/[AC] <)\w{32}/g)).size).toBe(8);
    for (const [maxBytes, count] of [
      [one.length, 2],
      [one.length - 1, 1],
    ])
      expect((await pdf.writeParts([1, 2, 3, 4], { maxBytes }).next()).value).toMatchObject({
        pages: { length: count },
      });
  });

  test('keeps its attachments locked where its pages are not', async () => {
    const bytes = await written(withFile(stream(aes256('attached')), ONLY_FILES), [2, 1]);
    expect([latin1(bytes).includes('stream\npage\n'), latin1(bytes).includes('attached')]).toEqual([
      true,
      false,
    ]);
    await expect((await openPdf(bytes)).write([1, 2])).rejects.toMatchObject({ code: 'password-needed' });
    expect((await extract(bytes, [1, 2], 'pw')).text).toContain('stream\nattached\n');
  });

  test('packs no encrypted string into an object stream that is clear', async () => {
    const title = `<${Buffer.from(aes256('SECRET'), 'latin1').toString('hex')}>`;
    const parts = {
      pages: [`/Title${title}`],
      objects: { packed: stream('9 0 null', '/Type/ObjStm/N 1/First 4') },
    };
    const file = bytesOf(latin1(withSettings(parts, `${AES}/StrF/StdCF`)).replace('startxref', 'lost'));
    const text = latin1(await written(file));
    expect([text.includes('/ObjStm'), /\/Title <\w{64}>/.test(text)]).toEqual([false, true]);
  });

  test('opens if the input has no identifier', async () => {
    const file = latin1(withContent(aes256('page'), `${AES}/StmF/StdCF`)).replace(/\/ID\[.*?\]/, '');
    expect((await extract(await written(bytesOf(file)), [1], 'pw')).text).toContain('stream\npage\n');
  });

  test.each([
    ['encrypted', aes256, ''],
    ['left clear', (text: string) => text, ''],
    ['compressed and left clear', (text: string) => latin1(deflateSync(text)), '/Filter/FlateDecode'],
  ])("with clear metadata keeps a page's that was %s", async (_, store, filter) => {
    const objects = {
      root: stream('<x:xmpmeta>root</x:xmpmeta>', '/Type/Metadata'),
      own: stream(store('<x:xmpmeta>page</x:xmpmeta>'), `/Type/Metadata${filter}`),
    };
    const parts = { catalog: '/Metadata @root', pages: ['/Metadata @own'], objects };
    const bytes = await written(withSettings(parts, `${AES}/StmF/StdCF/EncryptMetadata false`));
    expect(latin1(bytes).match(/>(root|page)</g)).toEqual(
      store === aes256 || filter ? ['>root<'] : ['>page<', '>root<'],
    );
    expect((await extract(bytes, [1], 'pw')).text).toContain(
      filter ? store('<x:xmpmeta>page</x:xmpmeta>') : '>page<',
    );
  });

  test("with clear metadata names the filter of a page's that lost its thumbnails, or qpdf takes it for clear", async () => {
    const own = stream(aes256('<x:xmpmeta>page<xmp:Thumbnails/></x:xmpmeta>'), '/Type/Metadata');
    const parts = { pages: ['/Metadata @own', ''], objects: { own } };
    const pdf = await openPdf(withSettings(parts, `${AES}/StmF/StdCF/EncryptMetadata false`), {
      password: 'pw',
    });
    const { bytes } = await pdf.write([1]);
    expect(latin1(bytes)).toContain('/Name /StdCF');
    expect((await extract(bytes, [1], 'pw')).text).toContain('>page</x:xmpmeta>');
  });
});

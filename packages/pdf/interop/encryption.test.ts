// Holds encrypted outputs to qpdf, mutool, poppler and pdf.js, under both passwords.
import { readFileSync } from 'node:fs';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { describe, expect, test } from 'vitest';
import { openPdf } from '../src/index.js';
import { fixture, latin1, stream } from '../test/build.js';
import { aes256, aes256Settings, withSettings } from '../test/encrypt.js';
import { converted, run, save } from './files.js';

// pdf.js uses this, and Node 20 lacks it.
if (!('withResolvers' in Promise)) {
  const withResolvers = () => {
    const settlers = {};
    return Object.assign(settlers, {
      promise: new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject })),
    });
  };
  Object.assign(Promise, { withResolvers });
}

async function written(input: Uint8Array, pages: number[], password: string) {
  const pdf = await openPdf(input, { password });
  return save((await pdf.write(pages, { keepAttachments: true })).bytes);
}

async function inPdfJs(path: string, password: string) {
  const task = getDocument({ data: new Uint8Array(readFileSync(path)), password, verbosity: 0 });
  try {
    const document = await task.promise;
    const { items } = await (await document.getPage(1)).getTextContent();
    return {
      text: items.map((item) => ('str' in item ? item.str : '')).join(''),
      ...(await document.getMetadata()),
      bookmarks: (await document.getOutline()).map(({ title }) => title),
      permissions: await document.getPermissions(),
    };
  } finally {
    await task.destroy();
  }
}

describe.each([
  ['revision 2', '40 --print=n --'],
  ['revision 3', '128 --use-aes=n --extract=n --'],
  ['revision 3 and object streams', '128 --use-aes=n --extract=n -- --object-streams=generate'],
  ['revision 4 and RC4', '128 --use-aes=n --force-V4 --modify=none --'],
  ['revision 4 and AES', '128 --use-aes=y --print=low -- --object-streams=generate'],
  ['revision 4 and clear metadata', '128 --use-aes=y --cleartext-metadata --print=none --'],
  ['revision 5', '256 --force-R5 --annotate=n --'],
  ['revision 6', '256 --assemble=n -- --object-streams=generate --linearize'],
  ['revision 6 and clear metadata', '256 --cleartext-metadata --form=n --'],
])('an excerpt of a file with %s', (_, options) => {
  test.each([
    ['user', 'owner', '-opw'],
    ['owner', 'user', '-upw'],
  ])('that was opened as the %s opens as the %s', async (opener, password, popplerFlag) => {
    const input = converted(fixture('canary.pdf'), '--encrypt', 'user', 'owner', ...options.split(' '));
    const [original, path] = [save(input), await written(input, [6, 1], opener)];
    const qpdf = (file: string, ...args: string[]) => run('qpdf', `--password=${password}`, file, ...args);
    expect(() => run('qpdf', '--check', path)).toThrow(/invalid password/);
    expect(latin1(readFileSync(path)).includes('<x:xmpmeta')).toBe(options.includes('cleartext'));

    expect(qpdf(path, '--check')).toContain('No syntax or stream encoding errors');
    expect(qpdf(path, '--show-encryption')).toBe(qpdf(original, '--show-encryption'));
    const expanded = qpdf(path, '--qdf', '--decrypt', '--object-streams=disable', '-');
    for (const kept of ['(Kept page 6)', '(Canary title)', '(kept value)', '<x:xmpmeta', 'attached'])
      expect(expanded).toContain(kept);

    const mutool = (...args: string[]) => run('mutool', args[0]!, '-p', password, ...args.slice(1));
    expect(mutool('draw', '-F', 'txt', path, '1')).toContain('Kept page 6');
    expect(mutool('show', '-b', path, 'Root/Metadata', 'trailer/Info')).toMatch(/<x:xmpmeta[^]*Canary title/);

    expect(run('pdftotext', popplerFlag, password, path, '-')).toContain('Kept page 6');
    expect(run('pdfinfo', popplerFlag, password, path)).toMatch(/Title: +Canary title[^]*Encrypted: +yes/);
    expect(run('pdfinfo', popplerFlag, password, '-meta', path)).toContain('<x:xmpmeta');

    expect(await inPdfJs(path, password)).toMatchObject({
      text: expect.stringContaining('Kept page 6') as string,
      info: { Title: 'Canary title' },
      metadata: expect.anything() as unknown,
      bookmarks: ['Chapter 1', 'Chapter 6'],
      permissions: (await inPdfJs(original, password)).permissions,
    });
  });
});

test("with clear metadata, qpdf and mutool both read a page's own", async () => {
  const path = await written(fixture('x-clear-metadata.pdf'), [1], '');
  expect(latin1(readFileSync(path)).match(/\w+-XMP/g)).toEqual(['ROOT-XMP']);
  expect(run('qpdf', '--qdf', '--decrypt', path, '-')).toContain('PAGE-XMP');
  expect(run('mutool', 'show', '-b', path, 'pages/1/Metadata')).toContain('PAGE-XMP');
});

test('a key length in bytes is written in bits, without which poppler cannot open it', async () => {
  const input = fixture('x-key-length.pdf');
  const path = await written(input, [1], '');
  expect(run('pdftotext', path, '-')).toContain('Hello');
  expect(run('qpdf', '--show-encryption', path)).toBe(run('qpdf', '--show-encryption', save(input)));
});

test('where only attachments are encrypted, qpdf and mutool read them with the password', async () => {
  const input = withSettings(
    {
      catalog: '/Names<</EmbeddedFiles<</Names[(a)<</Type/Filespec/F(a)/EF<</F @file>>>>]>>>>',
      pages: [''],
      objects: { file: stream(aes256('attached'), '/Type/EmbeddedFile') },
    },
    `${aes256Settings('pw', 'owner')}/Length 256/StmF/Identity/StrF/Identity/EFF/StdCF`,
  );
  const path = await written(input, [1], 'pw');
  expect(latin1(readFileSync(path))).not.toContain('attached');
  // The test file's /Perms is not a real one.
  expect(run('qpdf', '--password=pw', '--warning-exit-0', '--show-attachment=a', path)).toBe('attached');
  expect(run('mutool', 'show', '-p', 'pw', '-b', path, 'Root/Names/EmbeddedFiles/Names/2/EF/F')).toContain(
    'attached',
  );
});

import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { openPdf } from '@pages/pdf';
import { numberedPdf, samplePdf } from '@pages/samples';
import { describe, expect, it } from 'vitest';
import { build, stream } from '../../../packages/pdf/test/build.js';
import { withBook } from './workspace.js';

/** The labels in each file. Where they are the numbers, they tell which pages it has. */
async function contents(cwd: string, files: string[]) {
  const pdfs = await Promise.all(files.map((file) => openPdf(readFileSync(join(cwd, file)))));
  return pdfs.map(({ labels }) => labels!.join(' '));
}

describe('several specs', () => {
  it('give a file each', async () => {
    const { cwd, json } = withBook();
    const { files, warnings } = json('split', 'book.pdf', '1, 2-3', '1, 4-5', '-ii', '-o', 'parts');
    expect([files, warnings]).toEqual([['parts/book-1.pdf', 'parts/book-2.pdf', 'parts/book-3.pdf'], []]);
    expect(await contents(cwd, files)).toEqual(['i ii iii', 'i iv 1', 'i ii']);
  });

  it('are all checked before anything is written', () => {
    const { run, json, files } = withBook();
    const args = ['split', 'book.pdf', '13', '1', '2, 14', '-o', 'parts'];
    expect(json(...args).diagnostics).toMatchObject([
      { code: 'past-end', specIndex: 0, start: 0 },
      { code: 'past-end', specIndex: 2, start: 3 },
    ]);
    expect(run(...args).stderr).toMatch(/\| 13\n[^]*\| 2, 14\n/);
    expect(files()).toEqual(['book.pdf']);
  });

  it.each([
    [['1-9', 'odd'], 0, /^warning: read as 2 specs.*"1-9 odd"\n$/],
    [['last', '3'], 0, /^warning: read as 2 specs.*"last 3"\n$/],
    [['all', 'except', '3'], 2, /put it in quotes: "all except 3"\n$/],
    [['odd', 'even'], 0, /^$/],
    [['1,2-3', '1,4-5', '--repeats', 'drop'], 0, /^$/],
  ])('are told apart from one that lost its quotes: %j', (specs, status, message) => {
    const result = withBook().run('split', 'book.pdf', ...specs, '-o', 'parts');
    expect(result.status).toBe(status);
    expect(result.stderr).toMatch(message);
  });
});

it.each([
  [
    ['--every', '5', '--offset', '4', '--max-selected', '3'],
    ['without a spec, these have no effect: --offset, --max-selected'],
  ],
  [['--by-outline', '--order', 'sort'], ['without a spec, these have no effect: --order']],
  [['--every', '5', '--password', 'pw', '--force'], []],
  [['1-2', '--offset', '4'], []],
])('names the flags that %j leaves unused', (args, messages) => {
  const { warnings } = withBook().json('split', 'book.pdf', ...args, '-o', 'parts');
  expect(warnings).toEqual(messages.map((message) => ({ code: 'unused-flags', message })));
});

describe('--by-outline', () => {
  type Entry = [title: string, page: number | null, ...children: Entry[]];

  /** Nine pages, labelled with their numbers. */
  function outlined(...top: Entry[]) {
    const objects: Record<string, string> = {};
    const add = (entries: Entry[], parent: string): string => {
      entries.forEach(([title, page, ...children], i) => {
        const text = Buffer.from(`\ufeff${title}`, 'utf16le').swap16().toString('hex');
        const next = i + 1 < entries.length ? `/Next @${parent}_${i + 1}` : '';
        const target = page === null ? '' : `/Dest[@p${page}/Fit]`;
        objects[`${parent}_${i}`] =
          `<</Title<${text}>/Parent @${parent}${next}${target}${add(children, `${parent}_${i}`)}>>`;
      });
      return entries.length > 0 ? `/First @${parent}_0/Last @${parent}_${entries.length - 1}` : '';
    };
    objects.outline = `<<${add(top, 'outline')}>>`;
    const catalog = '/Outlines @outline/PageLabels<</Nums[0<</S/D>>]>>';
    return build({ catalog, pages: Array<string>(9).fill(''), objects });
  }

  async function split(entries: Entry[], ...flags: string[]) {
    const { cwd, json } = withBook(outlined(...entries));
    const { files, warnings } = json('split', 'book.pdf', '--by-outline', ...flags, '-o', 'parts');
    const pages = await contents(cwd, files);
    return [
      ...files.map((file, i) => `${basename(file)}: ${pages[i]!}`),
      ...warnings.map(({ code }) => code),
    ];
  }

  const BOOK: Entry[] = [
    ['One', 3, ['1.1', 3], ['1.2', 4, ['Deep', 5]]],
    ['Two', 6, ['2.1', 8]],
    ['Index', 9],
  ];

  it('gives a file to each top-level bookmark, and to the pages before them', async () => {
    expect(await split(BOOK)).toEqual([
      'book-0.pdf: 1 2',
      'book-1-One.pdf: 3 4 5',
      'book-2-Two.pdf: 6 7 8',
      'book-3-Index.pdf: 9',
    ]);
  });

  it('goes deeper with --level', async () => {
    expect(await split(BOOK, '--level', '2')).toEqual([
      'book-0.pdf: 1 2',
      'book-1-1.1.pdf: 3',
      'book-2-1.2.pdf: 4 5',
      'book-3-Two.pdf: 6 7',
      'book-4-2.1.pdf: 8',
      'book-5-Index.pdf: 9',
    ]);
  });

  it('loses no page or bookmark of an untidy outline', async () => {
    const untidy: Entry[] = [
      ['Late', 8],
      ['Heading', null, ['Second', 6], ['Part', null, ['First', 4]]],
      ['Web site', null],
      ['Same', 1],
      ['Same', 1],
    ];
    expect(await split(untidy)).toEqual([
      'book-1-Same.pdf: 1',
      'book-2-Same.pdf: 1 2 3',
      'book-3-Heading.pdf: 4 5 6 7',
      'book-4-Late.pdf: 8 9',
      'bookmark-without-page',
    ]);
  });

  it('points to --level when one bookmark holds the rest', async () => {
    expect(await split([['Title', 1, ...BOOK]])).toEqual([
      'book-1-Title.pdf: 1 2 3 4 5 6 7 8 9',
      'one-bookmark',
    ]);
  });

  it('makes a harmless name of any title', () => {
    const names: [string, string][] = [
      ['../../up', '-up'],
      ['C:\\a/b*?.', '-C-a-b'],
      ['$(date) `id`; a|b > "c" &', '-date-id-a-b-c'],
      ['\x1b[1m\0new\nline\u202efdp.txt', '-1m-new-line-fdp.txt'],
      [' ... ', ''],
      ['2.1 What’s new in C++?', '-2.1-Whats-new-in-C++'],
      ['Cafe\u0301 第一章 می\u200cخواهم', '-Café-第一章-می\u200cخواهم'],
      ['a'.repeat(5000), `-${'a'.repeat(80)}`],
      ['𠮷'.repeat(100), `-${'𠮷'.repeat(61)}`],
    ];
    const { run, files } = withBook(outlined(...names.map(([title], i): Entry => [title, i + 1])));
    expect(run('split', 'book.pdf', '--by-outline', '-o', 'parts').status).toBe(0);
    expect(files('parts')).toEqual(names.map(([, name], i) => `book-${i + 1}${name}.pdf`));
    expect(files()).toEqual(['book.pdf', 'parts']);
  });

  it.each([
    ['{title}', ['book-0.pdf: 1', 'One.pdf: 2', 'Aux_.pdf: 3', 'book-3.pdf: 4 5 6 7 8 9']],
    ['{title} - {first}', ['1.pdf: 1', 'One - 2.pdf: 2', 'Aux - 3.pdf: 3', '4.pdf: 4 5 6 7 8 9']],
    ['{part}_{title}', ['0.pdf: 1', '1_One.pdf: 2', '2_Aux.pdf: 3', '3.pdf: 4 5 6 7 8 9']],
  ])('names parts with and without a title by %s', async (pattern, expected) => {
    expect(
      await split(
        [
          ['One', 2],
          ['Aux', 3],
          ['../', 4],
        ],
        '--name',
        pattern,
      ),
    ).toEqual(expected);
  });

  it('refuses titles that differ only in letter case', () => {
    const { run, files } = withBook(outlined(['Index', 1], ['INDEX', 2]));
    const { status, stderr } = run('split', 'book.pdf', '--by-outline', '--name', '{title}', '-o', 'parts');
    expect([status, files()]).toEqual([2, ['book.pdf']]);
    expect(stderr).toBe('error: parts 1 and 2 would both be INDEX.pdf; add {part} to --name\n');
  });

  it.each([
    [numberedPdf(2), /has no bookmarks/],
    [outlined(['Web site', null]), /no bookmark .* leads to a page/],
  ])('says when there is nothing to cut at: case %#', (bytes, message) => {
    const { run, files } = withBook(bytes);
    const { status, stderr } = run('split', 'book.pdf', '--by-outline', '-o', 'parts');
    expect([status, files()]).toEqual([2, ['book.pdf']]);
    expect(stderr).toMatch(message);
  });
});

describe('parts of an earlier run', () => {
  it('are named, and left alone', () => {
    const { cwd, run, files } = withBook();
    run('split', 'book.pdf', '--every', '3', '-o', '.');
    for (const other of ['book-notes.pdf', 'other-3.pdf']) writeFileSync(join(cwd, other), '');
    const before = files();
    expect(run('split', 'book.pdf', '--every', '6', '-o', '.', '--force').stderr).toMatch(
      /^warning: .*earlier run.*: book-3.pdf, book-4.pdf\n$/,
    );
    expect(files()).toEqual(before);
  });

  it('are found when their numbers are wider or they have titles, so that no name clashes', () => {
    const { run, json } = withBook();
    run('split', 'book.pdf', '--every', '1', '-o', 'parts');
    run('split', 'book.pdf', '--by-outline', '-o', 'parts');
    const { warnings } = json('split', 'book.pdf', '1, 2', '-o', 'parts');
    expect(warnings).toMatchObject([{ code: 'earlier-parts' }]);
    expect(warnings[0]!.message).toMatch(
      /parts\/book-02-Dedication.pdf, .* and 5 more, up to parts\/book-12.pdf$/,
    );
  });
});

it('leaves attachments out, or warns that they are copied into several files', () => {
  const { cwd, run, json } = withBook(
    build({
      catalog: '/Names<</EmbeddedFiles<</Names[(a)<</Type/Filespec/F(a)/EF<</F @data>>>>]>>>>',
      pages: ['', '', ''],
      objects: { data: stream('x'.repeat(500_000)) },
    }),
  );
  expect(run('split', 'book.pdf', '--every', '1', '-o', 'd').stderr).toMatch(
    /^warning: .*left out.*--keep-attachments.*\n$/,
  );
  expect(readFileSync(join(cwd, 'd/book-1.pdf')).length).toBeLessThan(1000);
  expect(run('split', 'book.pdf', '--every', '1', '--keep-attachments', '-o', 'a').stderr).toBe(
    'warning: the attachments are copied into all 3 files: 500 kB each, 1.5 MB in all\n',
  );
  expect(json('split', 'book.pdf', '1, 2', '--keep-attachments', '-o', 'b').warnings).toMatchObject([
    { code: 'attachments-copied' },
  ]);
  expect(json('split', 'book.pdf', '1-2', '--keep-attachments', '-o', 'c').warnings).toEqual([]);
});

it.each([
  ['نامه\u200cها', 'نامه\u200cها'],
  ['👩\u200d🔬', '👩\u200d🔬'],
  ['a\u202eb\u200bc', 'a_b_c'],
])('keeps the joiners of a name, and nothing else that is invisible: case %#', (name, stem) => {
  const { cwd, run, files } = withBook();
  writeFileSync(join(cwd, `${name}.pdf`), samplePdf());
  expect(run('split', `${name}.pdf`, '1', '-o', 'parts').stdout).toBe(`parts/${stem}-1.pdf: 1 page\n`);
  expect(files('parts')).toEqual([`${stem}-1.pdf`]);
});

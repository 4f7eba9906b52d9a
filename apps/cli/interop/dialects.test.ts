// Gives specs to the real tools, and reads the pages back from what they write.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  parsePages,
  parsePagesOrThrow,
  parseSpec,
  resolveSpec,
  SpecError,
  type Dialect,
} from '@pages/parser';
import { chromium, cups, formatSpec, ghostscript, mutool, pdfcpu, pdftk, qpdf } from '@pages/parser/dialects';
import { numberedPdf } from '@pages/samples';
import fc from 'fast-check';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { launchChromium } from '../../../tests/browser.js';
import { span } from '../../../tests/helpers.js';

const PAGE_COUNT = 24;
const numRuns = Number(process.env.RUNS ?? 25);
const folder = mkdtempSync(join(tmpdir(), 'pages-interop-'));
const [input, output] = [join(folder, 'in.pdf'), join(folder, 'out.pdf')];

const browser = await launchChromium();
const tab = await browser.newPage();

/** Gives every tool a document of so many pages. */
async function useDocument(pageCount: number) {
  writeFileSync(input, numberedPdf(pageCount));
  const pages = span(1, pageCount).map((page) => `<p style="break-after: page">Page ${page}</p>`);
  await tab.setContent(pages.join(''));
}

beforeEach(() => useDocument(PAGE_COUNT));

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** What the tool prints, or undefined if it refuses. A tool that is missing fails the test. */
function run(file: string, args: string[]) {
  const { error, status, stdout } = spawnSync(file, args, { maxBuffer: 2 ** 28 });
  if (error) throw error;
  return status === 0 ? stdout : undefined;
}

function writing(file: string, args: string[]) {
  rmSync(output, { force: true });
  return run(file, args) && existsSync(output) ? readFileSync(output) : undefined;
}

interface Tool {
  dialect: Dialect;
  command?: string;
  apply: (spec: string) => Buffer | undefined | Promise<Buffer | undefined>;
  sorts?: true;
  /** Pieces of the tool's own grammar, in which N stands for a page. */
  forms: string;
}

const TOOLS: Tool[] = [
  {
    dialect: qpdf,
    forms: 'N N-N z rN N-z rN-N z-rN N-N:odd N-z:even',
    apply: (spec) => writing('qpdf', [input, '--pages', '.', spec, '--', output]),
  },
  {
    dialect: pdftk,
    forms: 'N N-N end rend rN-N N-endodd N-Neven odd~N ~N N-N~N-N~rN ~rN-rN',
    apply: (spec) => writing('pdftk', [input, 'cat', ...spec.split(' '), 'output', output]),
  },
  {
    dialect: mutool,
    forms: 'N N-N -N N--N -N-N 0-N',
    apply: (spec) => writing('mutool', ['merge', '-o', output, input, spec]),
  },
  {
    dialect: ghostscript,
    sorts: true,
    forms: 'N N-N N- -N odd even odd:-N even:-N odd:N-N even:N- odd:N-',
    apply: (spec) => writing('gs', ['-q', '-sDEVICE=pdfwrite', `-sPageList=${spec}`, '-o', output, input]),
  },
  {
    dialect: chromium,
    sorts: true,
    forms: 'N N-N N- -N -',
    apply: (spec) => tab.pdf({ pageRanges: spec }).catch(() => undefined),
  },
  {
    dialect: cups,
    sorts: true,
    forms: 'N N-N N- -N',
    // The filter to which the scheduler hands page-ranges. It needs no printer.
    apply: (spec) =>
      run('/usr/lib/cups/filter/pdftopdf', ['1', 'user', 'title', '1', `page-ranges=${spec}`, input]),
  },
  ...['trim', 'collect'].map((command): Tool => ({
    dialect: pdfcpu,
    command,
    sorts: true,
    forms: 'N N-N N- -N l l-N l-N- N-l N-l-N -l-N odd even !N nN-N !N- !l !l-N-',
    apply: (spec) =>
      writing('pdfcpu', [command, '--conf', 'disable', '--offline', `--pages=${spec}`, input, output]),
  })),
];
const toolOf = (wanted: Dialect) => TOOLS.find(({ dialect }) => dialect === wanted)!;

async function pagesFrom({ apply }: Tool, spec: string) {
  const pdf = await apply(spec);
  if (!pdf) return undefined;
  writeFileSync(output, pdf);
  return pagesNamedIn(run('pdftotext', [output, '-']));
}

/** Ghostscript's output devices take only ascending lists. Without one, it names each page that it reads. */
function pagesInterpreted(spec: string) {
  return pagesNamedIn(run('gs', ['-dNOPAUSE', '-dBATCH', '-sDEVICE=nullpage', `-sPageList=${spec}`, input]));
}

function pagesNamedIn(text: Buffer | undefined) {
  return Array.from(String(text).matchAll(/Page (\d+)/g), ([, page]) => Number(page));
}

const page = fc.integer({ min: 1, max: PAGE_COUNT });
const item = fc
  .tuple(fc.constantFrom('', '', '', '!'), page, page, fc.constantFrom('', ' odd', ' even', ' step 3'))
  .map(([bang, from, to, filter]) => `${bang}${from}-${to}${filter}`);
const selection = fc
  .array(fc.oneof(item, page.map(String)), { minLength: 1, maxLength: 4 })
  .map((items) =>
    parsePagesOrThrow(items.join(), { pageCount: PAGE_COUNT, ambiguous: 'warn', allowEmpty: true }),
  )
  .filter(({ length }) => length > 0);
const EXAMPLES = ['odd', 'even', 'even except 10', '1-9 odd, 12, 14-24 even', 'z-1 odd', 'all', 'last'];

const OPEN = [
  ...[
    'all',
    '2-',
    '1, 3-',
    '!2',
    'odd',
    'even',
    '3- odd',
    '4- even',
    '1, 4- even',
    'odd, even',
    'odd except last',
  ],
  ...['last', 'r2', 'last 2', 'z-1', 'z-1 even', 'z-2', '!last', '2-r2', '1, last', 'even except last 2'],
];

function openText(text: string, dialect: Dialect) {
  const parsed = parseSpec(text);
  if (!parsed.ok) throw new Error(`${text} should parse`);
  try {
    return [{ spec: parsed.spec, written: formatSpec(parsed.spec, dialect) }];
  } catch (error) {
    if (error instanceof SpecError) return [];
    throw error;
  }
}

describe.each(TOOLS.map((tool) => [`${tool.dialect.name} ${tool.command ?? ''}`, tool] as const))(
  '%s',
  (_, tool) => {
    const { dialect } = tool;

    it('selects the pages that formatSpec was given', async () => {
      await fc.assert(
        fc.asyncProperty(selection, async (selected) => {
          const pages = tool.sorts ? selected.toSet() : selected;
          const spec = formatSpec(pages, dialect);
          expect(await pagesFrom(tool, spec), spec).toEqual([...pages]);
        }),
        { numRuns, examples: EXAMPLES.map((text) => [parsePagesOrThrow(text, { pageCount: PAGE_COUNT })]) },
      );
    });

    it.each([1, 2, 3, 4, 9])('selects the pages of an open Spec in a document of %i', async (pageCount) => {
      await useDocument(pageCount);
      const open = OPEN.flatMap((text) => openText(text, dialect));
      expect(open.length).toBeGreaterThan(2);
      for (const { spec, written } of open) {
        const meant = resolveSpec(spec, { pageCount, allowEmpty: true });
        if (meant.ok) expect((await pagesFrom(tool, written)) ?? [], written).toEqual([...meant.selection]);
      }
    });

    // The dialect reads text as `trim` does.
    if (tool.command === 'collect') return;

    it('selects the pages that parsePages reads in its own spelling', async () => {
      const numbers = fc.array(fc.integer({ min: 1, max: PAGE_COUNT + 3 }), { minLength: 6, maxLength: 6 });
      const form = fc.tuple(fc.constantFrom(...tool.forms.split(' ')), numbers).map(([text, values]) => {
        let used = 0;
        return text.replace(/N/g, () => `${values[used++]!}`);
      });
      await fc.assert(
        fc.asyncProperty(fc.array(form, { minLength: 1, maxLength: 3 }), async (items) => {
          const spec = items.join(dialect === pdftk ? ' ' : ',');
          const result = parsePages(spec, { dialect, pageCount: PAGE_COUNT });
          fc.pre(result.ok);
          const pages = dialect === ghostscript ? pagesInterpreted(spec) : await pagesFrom(tool, spec);
          expect(pages, spec).toEqual([...result.selection]);
        }),
        { numRuns },
      );
    });
  },
);

it.each(['odd', '2, 11-199 odd', '1, 11-199 odd, 204-206', '2-100 even, 101-201 odd', 'even except 100'])(
  'pdfcpu trim and collect agree on the short form of %j',
  async (text) => {
    await useDocument(210);
    const pages = parsePagesOrThrow(text, { pageCount: 210 });
    for (const tool of TOOLS.filter(({ dialect }) => dialect === pdfcpu))
      expect(await pagesFrom(tool, formatSpec(pages, pdfcpu))).toEqual([...pages]);
  },
);

describe('Ghostscript', () => {
  it('takes the longest list that formatSpec writes, and none longer', async () => {
    writeFileSync(input, numberedPdf(2218));
    const pages = parsePagesOrThrow('9, 1000-2218 step 3');
    const longest = formatSpec(pages, ghostscript);
    expect(await pagesFrom(toolOf(ghostscript), longest)).toEqual([...pages]);
    expect(await pagesFrom(toolOf(ghostscript), `0${longest}`)).toBeUndefined();
  });

  it.each([
    ['22-30', [22, 23, 24]],
    ['2,30-', [2, 24]],
  ])('writes pages for %j, which is past the end, and exits 0', async (spec, pages) => {
    expect(await pagesFrom(toolOf(ghostscript), spec)).toEqual(pages);
    expect(parsePages(spec, { dialect: ghostscript, pageCount: PAGE_COUNT }).diagnostics).toMatchObject([
      { code: 'past-end' },
    ]);
  });
});

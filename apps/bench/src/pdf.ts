// @pages/pdf beside the other libraries, inside one process. Each run opens the file and writes every part.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { openPdf } from '@pages/pdf';
import { LONG_MANUAL, type Manual, pathOf, SHORT_MANUAL } from './manuals.js';
import type { Side, Sides, Workload } from './workload.js';

/** The pages of each output, counted from 0. */
type Parts = readonly number[][];

type Extract = (file: Uint8Array, parts: Parts) => Promise<Uint8Array[]> | Uint8Array[];

async function inTurn(
  parts: Parts,
  write: (indices: number[]) => Promise<Uint8Array>,
): Promise<Uint8Array[]> {
  const outputs: Uint8Array[] = [];
  for (const indices of parts) outputs.push(await write(indices));
  return outputs;
}

const ours: Extract = async (file, parts) => {
  const pdf = await openPdf(file);
  return inTurn(parts, async (indices) => (await pdf.write(indices.map((index) => index + 1))).bytes);
};

// The peers are loaded on demand, since they would weigh on the heap of every other workload.

async function pdfLib(): Promise<Extract> {
  const { PDFDocument } = await import('pdf-lib');
  return async (file, parts) => {
    // By default it pauses for the event loop as it goes.
    const source = await PDFDocument.load(file, { parseSpeed: Infinity });
    return inTurn(parts, async (indices) => {
      const output = await PDFDocument.create();
      for (const page of await output.copyPages(source, indices)) output.addPage(page);
      return output.save({ objectsPerTick: Infinity });
    });
  };
}

async function libPdf(): Promise<Extract> {
  const { PDF } = await import('@libpdf/core');
  return async (file, parts) => {
    const source = await PDF.load(file);
    return inTurn(parts, async (indices) => (await source.extractPages(indices)).save());
  };
}

async function mupdf(): Promise<Extract> {
  const { PDFDocument } = await import('mupdf');
  return (file, parts) => {
    const source = new PDFDocument(file);
    const outputs = parts.map((indices) => {
      const output = new PDFDocument();
      const shared = output.newGraftMap();
      for (const index of indices) shared.graftPage(-1, source, index);
      const saved = output.saveToBuffer('');
      const bytes = saved.asUint8Array().slice();
      for (const native of [saved, shared, output]) native.destroy();
      return bytes;
    });
    source.destroy();
    return outputs;
  };
}

function textOf(input: Uint8Array): string {
  return execFileSync('pdftotext', ['-q', '-raw', '-', '-'], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

async function race(manual: Manual, parts: Parts): Promise<Sides> {
  const file = new Uint8Array(readFileSync(pathOf(manual)));
  const side = (name: string, extract: Extract): Side => ({
    name,
    isAsync: true,
    run: () => extract(file, parts),
    answer: (outputs) => (outputs as Uint8Array[]).map(textOf),
  });
  return {
    ours: side('@pages/pdf', ours),
    peers: [
      { ...side('pdf-lib', await pdfLib()), target: 2 },
      { ...side('@libpdf/core', await libPdf()), target: 1.2 },
      side('mupdf', await mupdf()),
    ],
  };
}

export function pdfWorkloads(): Workload[] {
  return [SHORT_MANUAL, LONG_MANUAL].flatMap((manual) => {
    const all = Array.from({ length: manual.pageCount }, (_, index) => index);
    const tenFrom = (start: number): number[] => all.slice(start, start + 10);
    const jobs = {
      'ten pages': [tenFrom(all.length >> 1)],
      reversed: [all.toReversed()],
      'parts of ten': all.filter((index) => index % 10 === 0).map(tenFrom),
    };
    return Object.entries(jobs).map(([job, parts]): Workload => ({
      group: 'pdf',
      name: `${manual.pageCount.toLocaleString('en')} pages: ${job}`,
      prepare: () => race(manual, parts),
    }));
  });
}

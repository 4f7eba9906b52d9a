import { decodePDFRawStream, PDFName, type PDFObject, PDFRawStream } from '@cantoo/pdf-lib';
import { PdfError } from '../errors.js';
import { CONTEXT } from '../objects.js';
import { Dict, List, Numeric, type Stream } from '../values.js';
import { inflateQuickly } from '../zlib.js';
import type { Budget } from './budget.js';
import type { Resolve } from './object-parser.js';
import { undoPredictor } from './predictor.js';

const ABBREVIATIONS = new Map([
  ['Fl', 'FlateDecode'],
  ['LZW', 'LZWDecode'],
  ['A85', 'ASCII85Decode'],
  ['AHx', 'ASCIIHexDecode'],
  ['RL', 'RunLengthDecode'],
]);

export interface Filter {
  name: string;
  parameters: Dict | undefined;
}

/** A stream's filters, in the order in which they are undone. */
export function filtersOf(dict: Dict, resolve: Resolve): Filter[] {
  const list = (key: string): (PDFObject | undefined)[] => {
    const value = resolve(dict.get(PDFName.of(key)));
    if (value instanceof List) return value.items.map(resolve);
    return value ? [value] : [];
  };
  const allParameters = list('DecodeParms');
  return list('Filter').map((filter, i) => {
    const name = filter instanceof PDFName ? filter.asString().slice(1) : '';
    const parameters = allParameters[i];
    return {
      name: ABBREVIATIONS.get(name) ?? name,
      parameters: parameters instanceof Dict ? parameters : undefined,
    };
  });
}

/** The plain bytes of a stream. Throws if a filter is unknown, the data is corrupt or the budget is spent. */
export function decodeStream(stream: Stream, resolve: Resolve, budget: Budget): Uint8Array {
  let data = stream.contents;
  for (const { name, parameters } of filtersOf(stream.dict, resolve)) {
    if (data.length === 0) break;
    const parameter = (key: string, fallback: number): number => {
      const value = resolve(parameters?.get(PDFName.of(key)));
      return value instanceof Numeric ? value.value : fallback;
    };
    const plain =
      (name === 'FlateDecode' ? inflateQuickly(data, budget.streamBytes) : undefined) ??
      decodeWithin(data, name, parameter('EarlyChange', 1), budget.streamBytes);
    budget.spendBytes(plain.length);
    data = undoPredictor(plain, parameter);
  }
  return data;
}

function decodeWithin(data: Uint8Array, filter: string, earlyChange: number, maxLength: number): Uint8Array {
  const dict = CONTEXT.obj({ Filter: filter, DecodeParms: { EarlyChange: earlyChange } });
  try {
    return decodePDFRawStream(PDFRawStream.of(dict, data), maxLength).decode();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new PdfError('too-large', 'the PDF decompresses to more data than the limit allows');
  }
}

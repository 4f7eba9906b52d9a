import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  PDFName,
  PDFNumber,
  type PDFObject,
  PDFRawStream,
} from '@cantoo/pdf-lib';
import { PdfError } from '../errors.js';
import { newDict } from '../objects.js';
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
  parameters: PDFDict | undefined;
}

/** A stream's filters, in the order in which they are undone. */
export function filtersOf(dict: PDFDict, resolve: Resolve): Filter[] {
  const list = (key: string): (PDFObject | undefined)[] => {
    const value = resolve(dict.get(PDFName.of(key)));
    if (value instanceof PDFArray) return value.asArray().map(resolve);
    return value ? [value] : [];
  };
  const allParameters = list('DecodeParms');
  return list('Filter').map((filter, i) => {
    const name = filter instanceof PDFName ? filter.asString().slice(1) : '';
    const parameters = allParameters[i];
    return {
      name: ABBREVIATIONS.get(name) ?? name,
      parameters: parameters instanceof PDFDict ? parameters : undefined,
    };
  });
}

/** The plain bytes of a stream. Throws if a filter is unknown, the data is corrupt or the budget is spent. */
export function decodeStream(stream: PDFRawStream, resolve: Resolve, budget: Budget): Uint8Array {
  let data = stream.contents;
  for (const { name, parameters } of filtersOf(stream.dict, resolve)) {
    if (data.length === 0) break;
    const parameter = (key: string, fallback: number): number => {
      const value = resolve(parameters?.get(PDFName.of(key)));
      return value instanceof PDFNumber ? value.asNumber() : fallback;
    };
    const dict = newDict({
      Filter: name,
      DecodeParms: newDict({ EarlyChange: parameter('EarlyChange', 1) }),
    });
    data = undoPredictor(decodeWithin(PDFRawStream.of(dict, data), budget), parameter);
  }
  return data;
}

function decodeWithin(stream: PDFRawStream, budget: Budget): Uint8Array {
  try {
    const data = decodePDFRawStream(stream, budget.streamBytes).decode();
    budget.spendBytes(data.length);
    return data;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new PdfError('too-large', 'the PDF decompresses to more data than the limit allows');
  }
}

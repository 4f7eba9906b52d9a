import { decodeAscii85, decodeHex } from '../codecs/ascii.js';
import { inflate, inflateStart } from '../codecs/flate.js';
import { decodeLzw } from '../codecs/lzw.js';
import { undoPredictor } from '../codecs/predictor.js';
import { decodeRunLength } from '../codecs/run-length.js';
import { damaged } from '../errors.js';
import { type Entries, newDict, unlessEmpty } from '../objects.js';
import { Dict, List, Name, type Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import type { Reader } from './reader.js';

const ABBREVIATIONS = new Map([
  ['Fl', 'FlateDecode'],
  ['LZW', 'LZWDecode'],
  ['A85', 'ASCII85Decode'],
  ['AHx', 'ASCIIHexDecode'],
  ['RL', 'RunLengthDecode'],
]);

/** The other filters are for images, which are only ever copied. */
const DECODERS = new Map<string, (data: Uint8Array, maxLength: number, earlyChange: number) => Uint8Array>([
  ['FlateDecode', inflate],
  ['LZWDecode', decodeLzw],
  ['ASCII85Decode', decodeAscii85],
  ['ASCIIHexDecode', decodeHex],
  ['RunLengthDecode', decodeRunLength],
]);

export interface Filter {
  name: string;
  parameters: Dict | undefined;
}

/** A stream's filters, in the order in which they are undone. */
export function filtersOf(reader: Reader, dict: Dict): Filter[] {
  const list = (key: string): (Value | undefined)[] => {
    const value = reader.get(dict, key);
    if (value instanceof List) return value.items.map((item) => reader.resolve(item));
    return value ? [value] : [];
  };
  const allParameters = list('DecodeParms');
  return list('Filter').map((filter, i) => {
    const name = filter instanceof Name ? filter.text : '';
    const parameters = allParameters[i];
    return {
      name: ABBREVIATIONS.get(name) ?? name,
      parameters: parameters instanceof Dict ? parameters : undefined,
    };
  });
}

/** The entries that give a stream these filters. */
export function filterEntries(filters: readonly Filter[]): Entries {
  return {
    Filter: unlessEmpty(filters.map(({ name }) => new Name(name))),
    DecodeParms: unlessEmpty(filters.map(({ parameters }) => parameters ?? newDict())),
  };
}

/**
 * The plain bytes of a stream. Throws if a filter is unknown, the data is corrupt or the budget is spent.
 * With `mayBeCut`, compressed data that lacks its end gives what it has.
 */
export function decodeStream(reader: Reader, stream: Stream, budget: Budget, mayBeCut = false): Uint8Array {
  let data = stream.contents;
  for (const { name, parameters } of filtersOf(reader, stream.dict)) {
    if (data.length === 0) break;
    const decode = mayBeCut && name === 'FlateDecode' ? inflateStart : DECODERS.get(name);
    if (!decode) throw damaged('a stream has an unknown filter');
    const parameter = (key: string, fallback: number): number => reader.number(parameters, key) ?? fallback;
    const plain = decode(data, budget.streamBytes, parameter('EarlyChange', 1));
    budget.spendBytes(plain.length);
    data = undoPredictor(plain, parameter);
  }
  return data;
}

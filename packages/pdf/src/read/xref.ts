// The cross-reference sections say where the current version of each object is, and which ones were deleted.
import { damaged } from '../errors.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { newDict } from '../objects.js';
import { Cursor } from '../syntax.js';
import { Dict, List, Numeric, Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { decodeStream } from './filters.js';
import { NumberMap } from './number-map.js';
import { headerAt, NEAR_BYTES, objectAt } from './object-at.js';
import { Reader } from './reader.js';
import { type Bytes, search, searchBack } from './span.js';

export type Location =
  | { kind: 'free' }
  | { kind: 'plain'; offset: number; generation: number }
  | { kind: 'packed'; container: number };

export interface CrossReference {
  /** By object number. */
  locations: NumberMap<Location>;
  trailer: Dict;
  /**
   * How an object lay in the file when that was written. Only locations from a search of the file have this, and then
   * an object without one is lost, not just unused.
   */
  layoutOf?: (number: number) => Layout;
}

export interface Layout {
  /** The number of the next object, if there was one. */
  readonly successor?: number | undefined;
  /** The distance to it in bytes, if a section tells. */
  readonly extent?: number;
}

const FREE: Location = { kind: 'free' };

/** An entry takes about twice the memory of a parsed value. */
const VALUES_PER_ENTRY = 2;

/** Follows the chain of sections from the end of the file. Throws unless every offset leads to its object. */
export function readCrossReference(bytes: Bytes, budget: Budget): CrossReference {
  const keyword = searchBack(bytes, 'startxref');
  if (keyword < 0) throw damaged('it has no cross-reference table');
  let locations: NumberMap<Location> | undefined;
  const trailer = newDict();
  const seen = new Set<number>();
  let offset: number | undefined = new Cursor(
    bytes.subarray(keyword, keyword + NEAR_BYTES),
    'startxref'.length,
  ).integer();
  do {
    seen.add(offset);
    const section = readSection(bytes, offset, budget);
    const hidden = numberAt(section.trailer, 'XRefStm');
    // A hybrid file lists its packed objects in a stream, and calls them free in the table that old readers use.
    if (hidden) {
      readSection(bytes, hidden, budget).locations.forEach((location, number) => {
        if ((section.locations.get(number) ?? FREE) === FREE) section.locations.set(number, location);
      });
    }
    locations = locations ? overlay(locations, section.locations) : section.locations;
    for (const [key, value] of section.trailer.entries()) if (!trailer.has(key)) trailer.set(key, value);
    offset = numberAt(section.trailer, 'Prev');
  } while (offset && !seen.has(offset));
  locations.forEach((location, number) => {
    if (location.kind === 'plain' && headerAt(bytes, location.offset)?.number !== number) {
      throw damaged('its cross-reference table is wrong');
    }
  });
  return { locations, trailer };
}

/** Merges into the larger map, since an update is small and a million entries are slow to copy. */
function overlay(newer: NumberMap<Location>, older: NumberMap<Location>): NumberMap<Location> {
  if (newer.size < older.size) {
    newer.forEach((location, number) => older.set(number, location));
    return older;
  }
  older.forEach((location, number) => newer.set(number, newer.get(number) ?? location));
  return newer;
}

/** Reads the one table or stream at `offset`. */
export function readSection(bytes: Bytes, offset: number, budget: Budget): CrossReference {
  const isInFile = Number.isInteger(offset) && offset >= 0;
  const section = isInFile && (tableAt(bytes, offset, budget) ?? streamAt(bytes, offset, budget));
  if (!section) throw damaged('a cross-reference section is missing');
  return section;
}

function tableAt(bytes: Bytes, offset: number, budget: Budget): CrossReference | undefined {
  const head = new Cursor(bytes.subarray(offset, offset + NEAR_BYTES), 0);
  if (!head.take('xref')) return undefined;
  const keyword = search(bytes, 'trailer', offset, Math.min(bytes.length, offset + MAX_FILE_BYTES));
  if (keyword < 0) return undefined;
  const end = keyword + 'trailer'.length;
  const cursor = new Cursor(bytes.subarray(offset, end), head.at);
  const locations = readTable(cursor, budget);
  const trailer = cursor.take('trailer') && objectAt(bytes, end, bytes.length, budget);
  return trailer instanceof Dict ? { locations, trailer } : undefined;
}

function streamAt(bytes: Bytes, offset: number, budget: Budget): CrossReference | undefined {
  const header = headerAt(bytes, offset);
  const stream = header && objectAt(bytes, header.end, bytes.length, budget);
  return stream instanceof Stream
    ? { locations: readStream(stream, budget), trailer: stream.dict }
    : undefined;
}

function readTable(cursor: Cursor, budget: Budget): NumberMap<Location> {
  const locations = new NumberMap<Location>();
  let number = 0;
  // Subsection counts are often wrong, so a pair without `n` or `f` after it starts the next subsection.
  for (let first = cursor.integer(); first >= 0; first = cursor.integer()) {
    budget.spendValues(VALUES_PER_ENTRY);
    const generation = cursor.integer();
    if (cursor.take('n'))
      locations.set(number++, first > 0 ? { kind: 'plain', offset: first, generation } : FREE);
    else if (cursor.take('f')) locations.set(number++, FREE);
    else number = first;
  }
  return locations;
}

function readStream(stream: Stream, budget: Budget): NumberMap<Location> {
  const [typeWidth = 0, secondWidth = 0, thirdWidth = 0] = numbersAt(stream.dict, 'W') ?? [];
  const widths = [typeWidth, secondWidth, thirdWidth];
  if (secondWidth < 1 || widths.some((width) => width < 0 || width > 8)) {
    throw damaged('a cross-reference stream has no valid layout');
  }
  const data = decodeStream(new Reader(), stream, budget);
  const subsections = numbersAt(stream.dict, 'Index') ?? [0, numberAt(stream.dict, 'Size') ?? 0];
  const locations = new NumberMap<Location>();
  let at = 0;
  /** Neighbours mostly lie in one container, and share its location. */
  let packed: Location & { kind: 'packed' } = { kind: 'packed', container: 0 };
  const field = (width: number): number => {
    let value = 0;
    for (let i = 0; i < width; i++) value = value * 256 + data[at++]!;
    return value;
  };
  for (let i = 0; i + 1 < subsections.length; i += 2) {
    const first = subsections[i]!;
    const count = Math.max(0, subsections[i + 1]!);
    if (at + count * (typeWidth + secondWidth + thirdWidth) > data.length) {
      throw damaged('a cross-reference stream is cut short');
    }
    budget.spendValues(VALUES_PER_ENTRY * count);
    for (let number = first; number < first + count; number++) {
      const type = typeWidth === 0 ? 1 : field(typeWidth);
      const second = field(secondWidth);
      const generation = field(thirdWidth);
      if (type === 2 && second !== packed.container) packed = { kind: 'packed', container: second };
      if (type === 1 && second > 0) locations.set(number, { kind: 'plain', offset: second, generation });
      else locations.set(number, type === 2 ? packed : FREE);
    }
  }
  return locations;
}

function toNumber(object: Value | undefined): number | undefined {
  return object instanceof Numeric ? object.value : undefined;
}

function numberAt(dict: Dict, key: string): number | undefined {
  return toNumber(dict.get(key));
}

function numbersAt(dict: Dict, key: string): number[] | undefined {
  const array = dict.get(key);
  return array instanceof List ? array.items.map((item) => toNumber(item) ?? 0) : undefined;
}

// Finds the objects of a file whose cross-reference sections are missing or wrong, by reading it from the top.
import { attempt } from '../errors.js';
import { newDict } from '../objects.js';
import { Cursor, findLastWord, findWord, hasWord, isDigit, isRegular } from '../syntax.js';
import { Compound, Dict, Numeric, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { NumberMap } from './number-map.js';
import { NEAR_BYTES, objectAt, streamEnd } from './object-at.js';
import { ObjectParser, streamStart } from './object-parser.js';
import { type CrossReference, type Layout, type Location, readSection } from './xref.js';

/** A trailer is a few short entries. The bound keeps many unclosed ones from each being read to the end. */
const MAX_TRAILER_BYTES = 4096;

type ReadSection = () => CrossReference | undefined;

export interface Recovered extends CrossReference {
  /** Every definition and deletion in file order, so that a later one overrides an earlier one. */
  history: { number: number; location: Location; isContainer: boolean }[];
  /** The number of an object that the file ends in, and that is therefore not in the history. */
  stump: number | undefined;
}

export function recoverObjects(bytes: Uint8Array, budget: Budget): Recovered {
  const history: Recovered['history'] = [];
  const trailer = newDict();
  const lastStreamEnd = findLastWord(bytes, 'endstream');
  let open: { entry: Recovered['history'][number]; start: number; body: number } | undefined;
  let table: number | undefined;
  const sections: ReadSection[] = [];

  const dictBetween = (start: number, end: number): Dict | undefined => {
    const object = attempt(() => new ObjectParser(bytes.subarray(start, end), budget).parseObject());
    return object instanceof Dict ? object : undefined;
  };

  const addSection = (dict: Dict, start: number | undefined, end: number): void => {
    for (const [key, value] of dict.entries()) trailer.set(key, value);
    if (start === undefined) return;
    const read: ReadSection = () => attempt(() => readSection(bytes.subarray(0, end), start, budget));
    sections.push(read);
    // Only an update deletes anything, and a hybrid table's free entries may stand for packed objects.
    if (!dict.has('Prev') || dict.has('XRefStm')) return;
    read()?.locations.forEach((location, number) => {
      if (location.kind === 'free') history.push({ number, location, isContainer: false });
    });
  };

  for (let at = 0; at < bytes.length; at++) {
    if (!isRegular(bytes[at]) || (isRegular(bytes[at - 1]) && !hasWord(bytes, 'endobj', at - 6))) continue;
    if (isDigit(bytes[at])) {
      const cursor = new Cursor(bytes, at);
      const header = cursor.objectHeader();
      // The store must find it again, and looks no further than this.
      if (!header || cursor.at - at > NEAR_BYTES) continue;
      budget.spendValues(2);
      const location: Location = { kind: 'plain', offset: at, generation: header.generation };
      open = { entry: { number: header.number, location, isContainer: false }, start: at, body: cursor.at };
      history.push(open.entry);
      at = cursor.at - 1;
    } else if (open && isStreamKeyword(bytes, at)) {
      // Stream data is stepped over, since an attached PDF has object headers of its own.
      const dict = dictBetween(open.body, at);
      const start = streamStart(bytes, at);
      if (isCutAttachment(bytes, start, dict?.get('Length'))) {
        history.pop();
        break;
      }
      if (dict && at < lastStreamEnd) {
        at = Math.max(at, streamEnd(bytes, start, bytes.length, dict.get('Length')));
        const type = dict.name('Type');
        open.entry.isContainer = type === 'ObjStm';
        if (type === 'XRef') addSection(dict, open.start, at + MAX_TRAILER_BYTES);
      }
      open = undefined;
    } else if (hasWord(bytes, 'xref', at)) {
      table = at;
    } else if (hasWord(bytes, 'trailer', at)) {
      const dict = dictBetween(at + 'trailer'.length, at + MAX_TRAILER_BYTES);
      if (dict) addSection(dict, table, at + MAX_TRAILER_BYTES);
      table = undefined;
    }
  }
  const endsInObject = open && open.entry === history.at(-1) && isCutShort(bytes.subarray(open.body), budget);
  const stump = endsInObject ? history.pop()?.number : undefined;
  const locations = new NumberMap<Location>();
  for (const { number, location } of history) locations.set(number, location);
  const highest = history.reduce((most, { number }) => Math.max(most, number), 0);
  // Only a stream with a wrong length raises the question.
  let layouts: Map<number, Layout> | undefined;
  const layoutOf = (number: number): Layout =>
    (layouts ??= layoutsIn(sections)).get(number) ?? { successor: number < highest ? number + 1 : undefined };
  return { history, trailer, locations, stump, layoutOf };
}

/** Wrong offsets still tell the order and the sizes of the objects. */
function layoutsIn(sections: readonly ReadSection[]): Map<number, Layout> {
  const layouts = new Map<number, Layout>();
  for (const read of sections) {
    const listed: { number: number; offset: number }[] = [];
    read()?.locations.forEach((location, number) => {
      if (location.kind === 'plain') listed.push({ number, offset: location.offset });
    });
    listed.sort((a, b) => a.offset - b.offset);
    listed.forEach(({ number, offset }, i) => {
      const next = listed[i + 1];
      layouts.set(number, next ? { successor: next.number, extent: next.offset - offset } : {});
    });
  }
  return layouts;
}

/** The last object may parse and yet be a stump: a number without its last digits, or a stream without its data. */
function isCutShort(body: Uint8Array, budget: Budget): boolean {
  if (findWord(body, 'endobj', 0) >= 0 || findWord(body, 'trailer', 0) >= 0) return false;
  const object = attempt(() => objectAt(body, 0, body.length, budget));
  return !(object instanceof Compound) || (object instanceof Dict && object.has('Length'));
}

/** An attached PDF that the file ends in. Its objects would be taken for later versions of the file's own. */
function isCutAttachment(bytes: Uint8Array, start: number, length: Value | undefined): boolean {
  return length instanceof Numeric && start + length.value > bytes.length && hasWord(bytes, '%PDF-', start);
}

function isStreamKeyword(bytes: Uint8Array, at: number): boolean {
  if (!hasWord(bytes, 'stream', at)) return false;
  let before = at - 1;
  while (before > 0 && bytes[before]! <= 0x20) before--;
  return hasWord(bytes, '>>', before - 1);
}

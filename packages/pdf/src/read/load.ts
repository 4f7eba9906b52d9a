import { hasFlateHeader } from '../codecs/flate.js';
import { attempt, lostKey, PdfError, tooLarge } from '../errors.js';
import { toLatin1 } from '../latin1.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { Dict, hasLostEntry, Reference, Stream, type Value } from '../values.js';
import { Budget } from './budget.js';
import { filtersOf } from './filters.js';
import { NumberMap } from './number-map.js';
import { ObjectStore } from './object-store.js';
import { pagesOf } from './page-tree.js';
import { recoverObjects } from './recover.js';
import { type Envelope, Source } from './source.js';
import { type Bytes, partOf, search } from './span.js';
import { isTruncated } from './truncation.js';
import { updatedNumbers } from './unfinished-update.js';
import { type Location, readCrossReference } from './xref.js';

/** Mail and HTTP headers end up in front of PDFs. Looking further would take an archive for its first member. */
const MAX_HEADER_OFFSET = 16_384;

/** Opens a file through its cross-reference sections, or by searching it if they lead to no pages. */
export function loadSource(file: Bytes, password: string): Source {
  const header = search(file, '%PDF-', 0, MAX_HEADER_OFFSET);
  if (header < 0)
    throw new PdfError('not-a-pdf', file.length === 0 ? 'the file is empty' : 'the file is not a PDF');
  // Offsets count from the header.
  const bytes = partOf(file, header);
  const version = /^%PDF-(\d\.\d)/.exec(toLatin1(bytes.subarray(0, 8)))?.[1] ?? '1.7';
  const envelope = { version, isTruncated: isTruncated(bytes) };
  try {
    return followSections(bytes, password, envelope) ?? recoverSource(bytes, password, envelope);
  } catch (error) {
    if (!(error instanceof PdfError && error.code === 'damaged' && envelope.isTruncated)) throw error;
    throw new PdfError('damaged', `${error.message}; the file seems to be cut off`);
  }
}

function followSections(bytes: Bytes, password: string, envelope: Envelope): Source | undefined {
  const budget = new Budget(bytes.length);
  const crossReference = attempt(() => readCrossReference(bytes, budget));
  if (!crossReference || hasLostEntry(crossReference.trailer)) return undefined;
  const store = new ObjectStore(bytes, crossReference, password, budget);
  return attempt(() => {
    const outdated = envelope.isTruncated
      ? updatedNumbers(bytes, crossReference, password, budget)
      : new Set<number>();
    return withPages(new Source(store, crossReference.trailer, { ...envelope, outdated }, budget));
  });
}

function recoverSource(bytes: Bytes, password: string, envelope: Envelope): Source {
  if (bytes.length > MAX_FILE_BYTES) {
    const fault = envelope.isTruncated ? 'cut off' : 'damaged';
    throw tooLarge(`the PDF is ${fault}, and repairing it would take`, MAX_FILE_BYTES / 2 ** 20, 'MiB');
  }
  const budget = new Budget(bytes.length);
  const recovered = recoverObjects(bytes.subarray(0, bytes.length), budget);
  const { history, trailer, stump } = recovered;
  // Object streams may be encrypted, so their members can be listed only once the plain objects are known.
  const plainObjects = new ObjectStore(bytes, { locations: recovered.locations, trailer }, password, budget);
  const locations = new NumberMap<Location>();
  for (const { number, location, isContainer } of history) {
    locations.set(number, location);
    if (!isContainer || recovered.locations.get(number) !== location) continue;
    for (const member of plainObjects.membersOf(number))
      locations.set(member, { kind: 'packed', container: number });
  }
  const store = new ObjectStore(bytes, { ...recovered, locations }, password, budget);
  const hasCatalog = isCatalog(store.get(trailer, 'Root'));
  if (!hasCatalog || hasLostEntry(trailer)) {
    const objects: (Value | undefined)[] = [];
    locations.forEach((location, number) =>
      objects.push(store.resolve(new Reference(number, location.kind === 'plain' ? location.generation : 0))),
    );
    if (!store.isEncrypted && looksEncrypted(store, objects)) throw lostKey();
    const catalog = objects.findLast(isCatalog);
    if (!hasCatalog && catalog) trailer.set('Root', catalog);
  }
  const outdated = new Set(stump === undefined ? [] : [stump]);
  return withPages(new Source(store, trailer, { ...envelope, outdated }, budget));
}

/** Throws unless the page tree can be read. */
function withPages(source: Source): Source {
  pagesOf(source);
  return source;
}

function isCatalog(object: Value | undefined): boolean {
  return object instanceof Dict && object.name('Type') === 'Catalog';
}

/** The settings are often the last object, and go with a cut. Then most compressed streams start with noise. */
function looksEncrypted(store: ObjectStore, objects: readonly (Value | undefined)[]): boolean {
  if (objects.some((object) => object instanceof Dict && object.name('Filter') === 'Standard')) return true;
  const compressed = objects
    .filter((object) => object instanceof Stream)
    .filter(({ dict, length }) => length > 0 && filtersOf(store, dict)[0]?.name === 'FlateDecode');
  return compressed.filter(({ contents }) => !hasFlateHeader(contents)).length > compressed.length / 2;
}

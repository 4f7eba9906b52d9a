import { attempt, lostKey, PdfError } from '../errors.js';
import { toLatin1 } from '../latin1.js';
import { findWord } from '../syntax.js';
import { Dict, hasLostEntry, Reference } from '../values.js';
import { Budget } from './budget.js';
import { ObjectStore } from './object-store.js';
import { pagesOf } from './page-tree.js';
import { recoverObjects } from './recover.js';
import { Source } from './source.js';
import { type Location, readCrossReference } from './xref.js';

/** Mail and HTTP headers end up in front of PDFs. Looking further would take an archive for its first member. */
const MAX_HEADER_OFFSET = 16_384;

/** Opens a file through its cross-reference sections, or by searching it if they lead to no pages. */
export function loadSource(file: Uint8Array, password: string): Source {
  const header = findWord(file.subarray(0, MAX_HEADER_OFFSET), '%PDF-', 0);
  if (header < 0)
    throw new PdfError('not-a-pdf', file.length === 0 ? 'the file is empty' : 'the file is not a PDF');
  // Offsets count from the header. A plain view also spares every slice the cost of a subclass such as Buffer.
  const bytes = new Uint8Array(file.buffer, file.byteOffset + header, file.length - header);
  const version = /^%PDF-(\d\.\d)/.exec(toLatin1(bytes.subarray(0, 8)))?.[1] ?? '1.7';
  const budget = new Budget(bytes.length);
  const crossReference = attempt(() => readCrossReference(bytes, budget));
  if (crossReference && !hasLostEntry(crossReference.trailer)) {
    const store = new ObjectStore(bytes, crossReference, password, budget);
    const source = attempt(() => new Source(store, crossReference.trailer, version, budget));
    if (source && attempt(() => pagesOf(source))) return source;
  }
  return recoverSource(bytes, password, version, new Budget(bytes.length));
}

function recoverSource(bytes: Uint8Array, password: string, version: string, budget: Budget): Source {
  const recovered = recoverObjects(bytes, budget);
  const { history, trailer } = recovered;
  // Object streams may be encrypted, so their members can be listed only once the plain objects are known.
  const plainObjects = new ObjectStore(bytes, recovered, password, budget);
  const locations = new Map<number, Location>();
  for (const { number, location, isContainer } of history) {
    locations.set(number, location);
    if (!isContainer || recovered.locations.get(number) !== location) continue;
    for (const member of plainObjects.membersOf(number)) {
      locations.set(member, { kind: 'packed', container: number });
    }
  }
  const store = new ObjectStore(bytes, { locations, trailer, isRecovered: true }, password, budget);
  const hasCatalog = isCatalog(store.resolve(trailer.get('Root')));
  if (!hasCatalog || hasLostEntry(trailer)) {
    for (const [number, location] of locations) {
      const object = store.resolve(
        new Reference(number, location.kind === 'plain' ? location.generation : 0),
      );
      if (!hasCatalog && isCatalog(object)) trailer.set('Root', object);
      if (!store.isEncrypted && isEncryptionSettings(object)) throw lostKey();
    }
  }
  return new Source(store, trailer, version, budget);
}

function isCatalog(object: unknown): object is Dict {
  return object instanceof Dict && object.name('Type') === 'Catalog';
}

function isEncryptionSettings(object: unknown): boolean {
  return object instanceof Dict && object.name('Filter') === 'Standard';
}

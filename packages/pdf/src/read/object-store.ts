// Invariant: each object is parsed at most once, so identity tells objects apart.
import { PDFName, PDFNull, PDFNumber, type PDFObject, PDFRawStream, PDFRef } from '@cantoo/pdf-lib';
import { attempt, damaged } from '../errors.js';
import type { Budget } from './budget.js';
import { type Decrypt, unlock } from './decryption.js';
import { decodeStream } from './filters.js';
import { ObjectParser, type Resolve } from './object-parser.js';
import { Cursor } from './syntax.js';
import type { CrossReference, Location } from './xref.js';

/** Loading one object can need another, such as its length. A longer chain is a loop. */
const MAX_CHAIN = 16;

/** The indirect objects of a file, each parsed and decrypted when it is first asked for. */
export class ObjectStore {
  /** Whether the file has object streams. */
  readonly isPacked: boolean = false;

  readonly #bytes: Uint8Array;
  readonly #budget: Budget;
  readonly #locations: Map<number, Location>;
  readonly #isRecovered: boolean;
  readonly #starts: number[] = [];
  readonly #decrypt: Decrypt | undefined;
  readonly #objects = new Map<number, PDFObject>();
  readonly #containers = new Map<number, Map<number, Uint8Array>>();
  readonly #indirect = new Set<PDFObject>();
  readonly #unreadable = new Set<number>();
  #chain = 0;

  constructor(bytes: Uint8Array, crossReference: CrossReference, password: string, budget: Budget) {
    const { locations, trailer, isRecovered = false } = crossReference;
    this.#isRecovered = isRecovered;
    this.#bytes = bytes;
    this.#budget = budget;
    this.#locations = locations;
    for (const location of locations.values()) {
      if (location.kind === 'plain') this.#starts.push(location.offset);
      else if (location.kind === 'packed') this.isPacked = true;
    }
    this.#starts.sort((a, b) => a - b);
    this.#decrypt = unlock(trailer, password, this.resolve);
  }

  /** How many object numbers the file uses. */
  get size(): number {
    return this.#locations.size;
  }

  get isEncrypted(): boolean {
    return this.#decrypt !== undefined;
  }

  /** Gives undefined for null, and for an object that is missing, deleted or unreadable. */
  readonly resolve: Resolve = (object) => {
    for (let steps = 0; object instanceof PDFRef; steps++) {
      object = steps < MAX_CHAIN ? this.#load(object) : undefined;
    }
    return object === PDFNull ? undefined : object;
  };

  /** Whether `object` stands in the file under a number of its own. */
  isIndirect(object: PDFObject): boolean {
    return this.#indirect.has(object);
  }

  /** Whether `reference`, which resolved to nothing, names an object that the file should have held. */
  isLost(reference: PDFObject | undefined): boolean {
    if (!(reference instanceof PDFRef)) return false;
    const number = reference.objectNumber;
    return this.#unreadable.has(number) || (this.#isRecovered && !this.#locations.has(number));
  }

  /** The unparsed members of an object stream, by number. Empty if it cannot be read. */
  membersOf(container: number): ReadonlyMap<number, Uint8Array> {
    let members = this.#containers.get(container);
    if (!members) {
      members = attempt(() => this.#unpack(container)) ?? new Map<number, Uint8Array>();
      this.#containers.set(container, members);
    }
    return members;
  }

  #load({ objectNumber: number, generationNumber }: PDFRef): PDFObject | undefined {
    const location = this.#locations.get(number);
    if (!location || location.kind === 'free') return undefined;
    // A deleted object's number can be used again, and old references must not reach the new object.
    if (generationNumber < (location.kind === 'plain' ? location.generation : 0)) return undefined;
    let object = this.#objects.get(number);
    if (object || this.#chain >= MAX_CHAIN) return object;
    this.#chain++;
    try {
      // Until it is parsed, an object that needs itself finds null.
      this.#objects.set(number, PDFNull);
      object = attempt(() => this.#parse(number, location));
    } finally {
      this.#chain--;
      this.#objects.delete(number);
    }
    if (object) this.#indirect.add(object);
    else this.#unreadable.add(number);
    this.#objects.set(number, object ?? PDFNull);
    return object;
  }

  #parse(number: number, location: Exclude<Location, { kind: 'free' }>): PDFObject | undefined {
    if (location.kind === 'packed') {
      const member = this.membersOf(location.container).get(number);
      return member && new ObjectParser(member, this.#budget).parseObject();
    }
    const cursor = new Cursor(this.#bytes, location.offset);
    const generation = cursor.objectHeader()?.generation ?? 0;
    const body = this.#bytes.subarray(cursor.at, this.#nextStart(cursor.at));
    const object = new ObjectParser(body, this.#budget, this.resolve).parseObject();
    return this.#decrypt ? this.#decrypt(object, number, generation) : object;
  }

  #nextStart(offset: number): number {
    let low = 0;
    let high = this.#starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#starts[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return this.#starts[low] ?? this.#bytes.length;
  }

  #unpack(container: number): Map<number, Uint8Array> {
    const location = this.#locations.get(container);
    const stream = location?.kind === 'plain' && this.resolve(PDFRef.of(container, location.generation));
    const first = stream instanceof PDFRawStream && this.resolve(stream.dict.get(PDFName.of('First')));
    if (!(stream instanceof PDFRawStream && first instanceof PDFNumber))
      throw damaged('an object stream is lost');
    const data = decodeStream(stream, this.resolve, this.#budget);
    const count = this.resolve(stream.dict.get(PDFName.of('N')));
    const cursor = new Cursor(data.subarray(0, first.asNumber()), 0);
    const entries: { number: number; start: number }[] = [];
    while (entries.length < (count instanceof PDFNumber ? count.asNumber() : Infinity)) {
      const number = cursor.integer();
      const offset = cursor.integer();
      if (offset < 0) break;
      this.#budget.spendValues(2);
      entries.push({ number, start: first.asNumber() + offset });
    }
    entries.sort((a, b) => a.start - b.start);
    return new Map(
      entries.map(({ number, start }, i) => [number, data.subarray(start, entries[i + 1]?.start)]),
    );
  }
}

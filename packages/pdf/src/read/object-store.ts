// Invariant: each object is parsed at most once, so identity tells objects apart.
import { attempt, fileChanged, lostKey } from '../errors.js';
import { Cursor } from '../syntax.js';
import { Compound, LOST, NULL, Reference, Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { type Decryption, unlock } from './decryption.js';
import { NumberMap } from './number-map.js';
import { type Header, headerAt, NEAR_BYTES, objectAt } from './object-at.js';
import { ObjectStream } from './object-stream.js';
import { Reader } from './reader.js';
import type { Bytes } from './span.js';
import type { CrossReference, Location } from './xref.js';

/** Loading one object can need another, such as its length. A longer chain is a loop. */
const MAX_CHAIN = 16;

/** A stated length is often off by the line end before `endstream`. */
const LINE_END_BYTES = 2;

/** Why a value leads nowhere: it is meant to, it names no object of the file, or it names one that is damaged. */
type Fate = 'null' | 'absent' | 'lost';

type LocationInUse = Exclude<Location, { kind: 'free' }>;

/** The indirect objects of a file, each parsed and decrypted when it is first asked for. */
export class ObjectStore extends Reader {
  /** Whether the file has object streams. */
  readonly isPacked: boolean;

  readonly #bytes: Bytes;
  readonly #budget: Budget;
  readonly #locations: NumberMap<Location>;
  readonly #layoutOf: CrossReference['layoutOf'];
  readonly #starts: Float64Array;
  readonly #decryption: Decryption | undefined;
  // These two are by object number. They are filled in any order, which is slow unless they start at full length.
  readonly #objects: (Value | undefined)[];
  /** Where each object stands in its object stream. */
  readonly #places: (number | undefined)[];
  readonly #containers = new Map<number, ObjectStream | undefined>();
  #chain = 0;

  constructor(bytes: Bytes, crossReference: CrossReference, password: string, budget: Budget) {
    super();
    const { locations, trailer, layoutOf } = crossReference;
    this.#layoutOf = layoutOf;
    this.#bytes = bytes;
    this.#budget = budget;
    this.#locations = locations;
    this.#objects = new Array<Value>(locations.size);
    this.#places = new Array<number>(locations.size);
    const starts: number[] = [];
    let isPacked = false;
    locations.forEach((location) => {
      if (location.kind === 'plain') starts.push(location.offset);
      else if (location.kind === 'packed') isPacked = true;
    });
    this.isPacked = isPacked;
    this.#starts = Float64Array.from(starts).sort();
    this.#decryption = unlock(this, trailer, password, budget);
    if (!this.#decryption && this.fateOf(trailer.get('Encrypt')) === 'lost') throw lostKey();
  }

  /** How many object numbers the file uses. */
  get size(): number {
    return this.#locations.size;
  }

  get isEncrypted(): boolean {
    return this.#decryption !== undefined;
  }

  get decryption(): Decryption | undefined {
    return this.#decryption;
  }

  override resolve(value: Value | undefined): Value | undefined {
    const object = this.#follow(value);
    return object === NULL || object instanceof Reference ? undefined : object;
  }

  /** For a value that resolves to nothing. */
  fateOf(value: Value | undefined): Fate {
    const end = this.#follow(value);
    if (end === LOST) return 'lost';
    if (!(end instanceof Reference)) return 'null';
    return this.#layoutOf && !this.#locations.get(end.number) ? 'lost' : 'absent';
  }

  /** The numbers of the objects in an object stream. None if it cannot be read. */
  membersOf(container: number): readonly number[] {
    return this.#unpack(container)?.numbers ?? [];
  }

  /** The start of an object's text, for a glance that spares parsing it. Strings and streams in it may be encrypted. */
  glance(reference: Reference): Cursor | undefined {
    const location = this.#locate(reference);
    if (location?.kind === 'plain') {
      const { end } = this.#headerOf(reference.number, location.offset);
      return new Cursor(this.#bytes.subarray(end, Math.min(end + NEAR_BYTES, this.#nextStart(end))), 0);
    }
    const text = location && this.#memberOf(location.container, reference.number);
    return text && new Cursor(text, 0);
  }

  /** The end of a chain of references: a value, or the reference that leads no further. */
  #follow(value: Value | undefined): Value | undefined {
    for (let steps = 0; value instanceof Reference && steps < MAX_CHAIN; steps++) {
      const object = this.#load(value);
      if (!object) break;
      value = object;
    }
    return value;
  }

  #locate({ number, generation }: Reference): LocationInUse | undefined {
    const location = this.#locations.get(number);
    if (!location || location.kind === 'free') return undefined;
    // A deleted object's number can be used again, and old references must not reach the new object.
    return location.kind === 'plain' && generation < location.generation ? undefined : location;
  }

  /** Gives `LOST` for an object that cannot be read. */
  #load(reference: Reference): Value | undefined {
    const location = this.#locate(reference);
    if (!location) return undefined;
    const { number } = reference;
    let object = this.#objects[number];
    if (object || this.#chain >= MAX_CHAIN) return object;
    this.#chain++;
    try {
      // Until it is parsed, an object that needs itself finds null.
      this.#objects[number] = NULL;
      const parsed = attempt(() => this.#parse(number, location)) ?? LOST;
      if (parsed instanceof Compound) parsed.objectNumber = number;
      this.#decryption?.noteFiles(parsed);
      return (object = parsed);
    } finally {
      this.#objects[number] = object;
      this.#chain--;
    }
  }

  #parse(number: number, location: LocationInUse): Value | undefined {
    if (location.kind === 'packed') {
      // An object stream is encrypted as a whole.
      const text = this.#memberOf(location.container, number);
      return text && objectAt(text, 0, text.length, this.#budget, this);
    }
    const { generation, end } = this.#headerOf(number, location.offset);
    const object = objectAt(this.#bytes, end, this.#nextStart(end), this.#budget, this);
    if (object instanceof Stream && this.#hasHole(object, number, location.offset)) return undefined;
    return this.#decryption?.decrypt(object, new Reference(number, generation)) ?? object;
  }

  /** A wrong length is harmless, unless a hole in the file is its cause. */
  #hasHole(stream: Stream, number: number, offset: number): boolean {
    if (!this.#layoutOf) return false;
    const shortfall = (this.number(stream, 'Length') ?? Infinity) - stream.length;
    if (Math.abs(shortfall) <= LINE_END_BYTES) return false;
    const { successor, extent } = this.#layoutOf(number);
    // The hole took this object's end and the next one's start, so the data that was found is of both.
    if (successor !== undefined && !this.#locations.get(successor)) return true;
    // The object has shrunk by just what its data lacks. Plain data may have been edited by hand.
    const hasShrunk = shortfall > 0 && extent === this.#nextStart(offset + 1) - offset + shortfall;
    return hasShrunk && stream.dict.has('Filter');
  }

  /** Every header was there when the file was opened. */
  #headerOf(number: number, offset: number): Header {
    const header = headerAt(this.#bytes, offset);
    if (header?.number !== number) throw fileChanged();
    return header;
  }

  #memberOf(container: number, number: number): Uint8Array | undefined {
    const members = this.#unpack(container);
    const place = this.#places[number];
    return place === undefined ? undefined : members?.member(place);
  }

  #unpack(container: number): ObjectStream | undefined {
    let unpacked = this.#containers.get(container);
    if (unpacked || this.#containers.has(container)) return unpacked;
    const location = this.#locations.get(container);
    const stream = location?.kind === 'plain' && this.resolve(new Reference(container, location.generation));
    if (stream instanceof Stream) unpacked = attempt(() => new ObjectStream(this, stream, this.#budget));
    this.#containers.set(container, unpacked);
    unpacked?.numbers.forEach((number, place) => {
      // An update may have moved it elsewhere.
      const current = this.#locations.get(number);
      if (current?.kind === 'packed' && current.container === container) this.#places[number] = place;
    });
    return unpacked;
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
}

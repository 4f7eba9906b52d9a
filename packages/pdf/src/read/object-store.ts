// Invariant: each object is parsed at most once, so identity tells objects apart.
import { attempt, lostKey } from '../errors.js';
import { Cursor } from '../syntax.js';
import { LOST, NULL, Reference, Stream, type Value } from '../values.js';
import type { Budget } from './budget.js';
import { type Decryption, unlock } from './decryption.js';
import { ObjectParser } from './object-parser.js';
import { ObjectStream } from './object-stream.js';
import { Reader, type Resolve } from './reader.js';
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
  readonly #decryption: Decryption | undefined;
  readonly #objects = new Map<number, Value>();
  readonly #containers = new Map<number, ObjectStream | undefined>();
  readonly #indirect = new Set<Value>();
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
    this.#decryption = unlock(this.#reader, trailer, password);
    if (this.isLost(trailer.get('Encrypt'))) throw lostKey();
  }

  /** How many object numbers the file uses. */
  get size(): number {
    return this.#locations.size;
  }

  get isEncrypted(): boolean {
    return this.#decryption !== undefined;
  }

  /** Whether it was opened without the password that its attachments need. */
  get isLocked(): boolean {
    return this.#decryption?.isLocked ?? false;
  }

  /** Gives undefined for null, and for an object that is missing, deleted or unreadable. */
  readonly resolve: Resolve = (object) => {
    for (let steps = 0; object instanceof Reference; steps++) {
      object = steps < MAX_CHAIN ? this.#load(object) : undefined;
    }
    return object === NULL ? undefined : object;
  };

  readonly #reader = new Reader(this.resolve);

  /** Whether `object` stands in the file under a number of its own. */
  isIndirect(object: Value): boolean {
    return this.#indirect.has(object);
  }

  /** Whether `reference`, which resolved to nothing, names an object that the file should have held. */
  isLost(reference: Value | undefined): boolean {
    if (!(reference instanceof Reference)) return false;
    if (reference === LOST) return true;
    const { number } = reference;
    return this.#unreadable.has(number) || (this.#isRecovered && !this.#locations.has(number));
  }

  /** The numbers of the objects in an object stream. None if it cannot be read. */
  membersOf(container: number): Iterable<number> {
    return this.#unpack(container)?.numbers() ?? [];
  }

  #load({ number, generation }: Reference): Value | undefined {
    const location = this.#locations.get(number);
    if (!location || location.kind === 'free') return undefined;
    // A deleted object's number can be used again, and old references must not reach the new object.
    if (generation < (location.kind === 'plain' ? location.generation : 0)) return undefined;
    let object = this.#objects.get(number);
    if (object || this.#chain >= MAX_CHAIN) return object;
    this.#chain++;
    try {
      // Until it is parsed, an object that needs itself finds null.
      this.#objects.set(number, NULL);
      object = attempt(() => this.#parse(number, location));
      if (object) this.#decryption?.noteFiles(object);
    } catch (error) {
      this.#objects.delete(number);
      throw error;
    } finally {
      this.#chain--;
    }
    if (object) this.#indirect.add(object);
    else this.#unreadable.add(number);
    this.#objects.set(number, object ?? NULL);
    return object;
  }

  #parse(number: number, location: Exclude<Location, { kind: 'free' }>): Value | undefined {
    if (location.kind === 'packed') {
      const member = this.#unpack(location.container)?.member(number);
      return member && new ObjectParser(member, this.#budget).parseObject();
    }
    const cursor = new Cursor(this.#bytes, location.offset);
    const generation = cursor.objectHeader()?.generation ?? 0;
    const body = this.#bytes.subarray(cursor.at, this.#nextStart(cursor.at));
    const object = new ObjectParser(body, this.#budget, this.resolve).parseObject();
    return this.#decryption?.decrypt(object, new Reference(number, generation)) ?? object;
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

  #unpack(container: number): ObjectStream | undefined {
    if (!this.#containers.has(container)) {
      const location = this.#locations.get(container);
      const stream =
        location?.kind === 'plain' && this.resolve(new Reference(container, location.generation));
      const read = (): ObjectStream | undefined =>
        stream instanceof Stream ? new ObjectStream(this.#reader, stream, this.#budget) : undefined;
      this.#containers.set(container, attempt(read));
    }
    return this.#containers.get(container);
  }
}

// Invariant: an object reaches the file only through a reference from one that is in it, and a reference to a
// page, or to anything that is tied to pages, leads to this write's copy of it or nowhere. So no key, however
// unusual, can pull a dropped page back in.
import { passwordNeeded } from '../errors.js';
import { toLatin1 } from '../latin1.js';
import { LockedStream } from '../read/decryption.js';
import { pageSetOf } from '../read/page-tree.js';
import type { Source } from '../read/source.js';
import { ByteString, Compound, Dict, List, Name, NULL, Reference, Stream, type Value } from '../values.js';
import type { PdfWarningCode } from '../warnings.js';
import { ByteSink } from './byte-sink.js';
import type { Encryption } from './encryption.js';
import { FileWriter } from './file-writer.js';

const TIED_TYPES = new Set<string | undefined>(
  'Catalog Pages Page Annot Outlines StructTreeRoot StructElem Thread Bead DPart DPartRoot'.split(' '),
);

/** What lies under these keys is drawn, and is missed even where the file just never had it. */
const DRAWN_KEYS = ['Contents', 'Resources', 'AP'];
/** These hang on what is drawn, but do not show. */
const UNSEEN_KEYS = ['Metadata', 'PieceInfo'];

export function isDrawnEntry(key: string, isOwnerDrawn: boolean): boolean {
  return isOwnerDrawn ? !UNSEEN_KEYS.includes(key) : DRAWN_KEYS.includes(key);
}

/** Gives the value to write for one key of `owner`, in place of its own. */
type EntryFilter = (owner: Dict | Stream) => Value | undefined;

/** The objects of one write: copies that stand in for the source's, and whatever else they refer to. */
export class Output {
  readonly warnings = new Set<PdfWarningCode>();

  /** By key, wherever that stands. */
  readonly filters = new Map<string, EntryFilter>();
  /** Picks dictionaries to leave out, wherever they stand. */
  omit: ((dict: Dict) => boolean) | undefined;
  /** The catalog's XMP, which an encrypted file may leave clear. */
  metadata: Value | undefined;

  readonly #source: Source;
  readonly #file: FileWriter;
  readonly #encryption: Encryption | undefined;
  readonly #numbers = new Map<Value, number>();
  readonly #copies = new Map<Value, Dict>();
  readonly #added = new Set<Value>();
  readonly #held = new Set<Value>();
  readonly #tied: { has(dict: Dict): boolean }[];
  #queue: { object: Value; number: number; isDrawn: boolean }[] = [];
  /** The number of the object that is being written, if its strings are encrypted one by one. */
  #stringOwner: number | undefined;

  constructor(source: Source, encryption: Encryption | undefined) {
    const packs = source.store.isPacked && (encryption?.allowsPacking ?? true);
    this.#source = source;
    this.#encryption = encryption;
    this.#file = new FileWriter(source.envelope.version, packs, encryption);
    this.#tied = [pageSetOf(source)];
  }

  /** The numbered objects that references have led to so far. */
  reached(): Value[] {
    return [...this.#numbers.keys()];
  }

  isAdded(object: Value): boolean {
    return this.#added.has(object);
  }

  hasReached(object: Value): boolean {
    return this.#numbers.has(object);
  }

  /** Gives `object` a number of its own when it is reached, so that it can be shared or lie on a cycle. */
  add<T extends Value>(object: T): T {
    this.#added.add(object);
    return object;
  }

  /** Adds `copy`, and leads references to `original` to it unless they lead to an earlier copy. */
  replace(original: Value, copy: Dict): Dict {
    if (!this.#copies.has(original)) this.#copies.set(original, copy);
    return this.add(copy);
  }

  withdraw(original: Value): void {
    this.#copies.delete(original);
  }

  copyOf(original: Value | undefined): Dict | undefined {
    return original && this.#copies.get(original);
  }

  /** Marks source objects as tied to pages. They need not say so themselves, since `/Type` is optional. */
  tie(objects: { has(dict: Dict): boolean }): void {
    this.#tied.push(objects);
  }

  /** Adds `object`, but lets it change until `write` is called for it. Anything else is final once reached. */
  hold(object: Dict): Dict {
    this.#held.add(object);
    return this.add(object);
  }

  /** Writes a held object and all that it reaches. */
  write(object: Dict): void {
    this.#queue.push({ object, number: this.#numberOf(object, false), isDrawn: false });
    this.#flush();
  }

  /** The file. Every held object that was reached must have been written. */
  finish(trailer: Dict): ByteSink {
    const settings = this.#encryption?.settings;
    const entries = new ByteSink();
    if (settings) {
      // A reader needs these before it can open an object stream.
      const number = this.#file.reserve();
      this.#file.addObject(number, (sink) => this.#writeValue(sink, settings, false), false);
      entries.addText(`/Encrypt ${number} 0 R`);
    }
    this.#writeEntries(entries, trailer, false);
    this.#flush();
    return this.#file.finish(toLatin1(entries.toBytes()));
  }

  #flush(): void {
    // The loop also visits what it adds to the queue, so a long chain of references needs no recursion.
    for (const { object, number, isDrawn } of this.#queue) {
      if (object instanceof LockedStream) throw passwordNeeded();
      // An object stream is encrypted as a whole.
      this.#stringOwner = object instanceof Stream || !this.#file.packs ? number : undefined;
      if (object instanceof Stream) this.#writeStream(object, number, isDrawn);
      else this.#file.addObject(number, (sink) => this.#writeValue(sink, object, isDrawn));
    }
    this.#stringOwner = undefined;
    this.#queue = [];
  }

  #writeStream(stream: Stream, number: number, isDrawn: boolean): void {
    const { dict, data } = this.#encryption?.stream(stream, number, stream === this.metadata) ?? stream;
    this.#file.addStream(number, (sink) => this.#writeEntries(sink, stream, isDrawn, dict), data);
  }

  #numberOf(object: Value, isDrawn: boolean): number {
    let number = this.#numbers.get(object);
    if (number === undefined) {
      number = this.#file.reserve();
      this.#numbers.set(object, number);
      if (!this.#held.has(object)) this.#queue.push({ object, number, isDrawn });
    }
    return number;
  }

  /** What stands for `value` inside another object: a number to refer to, a value, or nothing if it leads nowhere. */
  #mention(value: Value | undefined, isDrawn: boolean): number | Value | undefined {
    const object = isDrawn ? this.#source.require(value) : this.#source.resolve(value);
    if (!(object instanceof Compound)) return object;
    if (object instanceof Dict && this.omit?.(object)) return undefined;
    const copy = this.#copies.get(object);
    if (copy) return this.#numberOf(copy, false);
    if (!this.#added.has(object) && !(object instanceof Stream)) {
      if (object.objectNumber === undefined) return object;
      if (object instanceof Dict && this.#isTied(object)) return undefined;
    }
    return this.#numberOf(object, isDrawn);
  }

  #isTied(dict: Dict): boolean {
    const isAnnotation = dict.has('Rect') && dict.has('Subtype');
    return isAnnotation || TIED_TYPES.has(dict.name('Type')) || this.#tied.some((set) => set.has(dict));
  }

  #writeValue(sink: ByteSink, value: number | Value, isDrawn: boolean): void {
    if (typeof value === 'number') {
      sink.addText(String(value));
      sink.addText(' 0 R');
    } else if (value instanceof Name) {
      sink.addText('/');
      sink.addText(value.text);
    } else if (value instanceof Dict) {
      sink.addText('<<');
      this.#writeEntries(sink, value, isDrawn);
      sink.addText('>>');
    } else if (value instanceof List) {
      sink.addText('[');
      if (value.numbers === undefined) this.#writeItems(sink, value.items, isDrawn);
      else sink.addText(value.numbers);
      sink.addText(']');
    } else if (value instanceof ByteString && this.#encryption && this.#stringOwner !== undefined) {
      sink.addText(this.#encryption.string(value, this.#stringOwner).toString());
    } else if (!(value instanceof Stream || value instanceof Reference)) {
      // Those two were given numbers when they were mentioned.
      sink.addText(value.toString());
    }
  }

  #writeItems(sink: ByteSink, items: readonly Value[], isDrawn: boolean): void {
    items.forEach((item, i) => {
      if (i > 0) sink.addText(' ');
      this.#writeValue(sink, this.#mention(item, isDrawn) ?? NULL, isDrawn);
    });
  }

  #writeEntries(
    sink: ByteSink,
    owner: Dict | Stream,
    isOwnerDrawn: boolean,
    dict: Dict = owner instanceof Stream ? owner.dict : owner,
  ): void {
    for (let i = 0; i < dict.size; i++) {
      const key = dict.keyAt(i);
      if (key === 'Length' && owner !== dict) continue;
      const filter = this.filters.get(key);
      const isDrawn = isDrawnEntry(key, isOwnerDrawn);
      const mention = this.#mention(filter ? filter(owner) : dict.valueAt(i), isDrawn);
      if (mention === undefined) continue;
      sink.addText('/');
      sink.addText(key);
      sink.addText(' ');
      this.#writeValue(sink, mention, isDrawn);
    }
  }
}

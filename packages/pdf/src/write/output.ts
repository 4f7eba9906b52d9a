// Invariant: an object reaches the file only through a reference from one that is in it, and a reference to a
// page, or to anything that is tied to pages, leads to this write's copy of it or nowhere. So no key, however
// unusual, can pull a dropped page back in.
import { passwordNeeded } from '../errors.js';
import { LockedStream } from '../read/decryption.js';
import { pageSetOf } from '../read/page-tree.js';
import type { Source } from '../read/source.js';
import { ByteString, Dict, List, Stream, type Value } from '../values.js';
import type { PdfWarningCode } from '../warnings.js';
import { FileWriter } from './file-writer.js';

const TIED_TYPES = new Set<string | undefined>(
  'Catalog Pages Page Annot Outlines StructTreeRoot StructElem Thread Bead DPart DPartRoot'.split(' '),
);

/** Gives the resources to write for a form, a pattern or a Type 3 font, in place of its own. */
export type ResourceFilter = (owner: Dict | Stream) => Value | undefined;

/** The objects of one write: copies that stand in for the source's, and whatever else they refer to. */
export class Output {
  readonly warnings = new Set<PdfWarningCode>();

  filterResources: ResourceFilter | undefined;
  /** Picks dictionaries to leave out, wherever they stand. */
  omit: ((dict: Dict) => boolean) | undefined;

  readonly #source: Source;
  readonly #file: FileWriter;
  readonly #numbers = new Map<Value, number>();
  readonly #copies = new Map<Value, Dict>();
  readonly #added = new Set<Value>();
  readonly #held = new Set<Value>();
  readonly #tied: { has(object: Value): boolean }[];
  #queue: Value[] = [];

  constructor(source: Source) {
    this.#source = source;
    this.#file = new FileWriter(source.version, source.store.isPacked);
    this.#tied = [pageSetOf(source)];
  }

  /** The numbered objects that references have led to so far. */
  reached(): Value[] {
    return [...this.#numbers.keys()];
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
  tie(objects: { has(object: Value): boolean }): void {
    this.#tied.push(objects);
  }

  /** Adds `object`, but lets it change until `write` is called for it. Anything else is final once reached. */
  hold(object: Dict): Dict {
    this.#held.add(object);
    return this.add(object);
  }

  /** Writes a held object and all that it reaches. */
  write(object: Dict): void {
    this.#numberOf(object);
    this.#queue.push(object);
    this.#flush();
  }

  /** The file. Every held object that was reached must have been written. */
  finish(trailer: Dict): Uint8Array {
    const entries = this.#entries(trailer, trailer);
    this.#flush();
    return this.#file.finish(entries);
  }

  #flush(): void {
    // The loop also visits what it adds to the queue, so a long chain of references needs no recursion.
    for (const object of this.#queue) {
      const number = this.#numbers.get(object)!;
      if (object instanceof LockedStream) throw passwordNeeded();
      if (object instanceof Stream) {
        this.#file.addStream(number, this.#entries(object.dict, object), object.contents);
      } else {
        this.#file.addObject(number, this.#inline(object));
      }
    }
    this.#queue = [];
  }

  #numberOf(object: Value): number {
    let number = this.#numbers.get(object);
    if (number === undefined) {
      number = this.#file.reserve();
      this.#numbers.set(object, number);
      if (!this.#held.has(object)) this.#queue.push(object);
    }
    return number;
  }

  /** The text that stands for `value` inside another object, or undefined if it leads nowhere. */
  #mention(value: Value | undefined): string | undefined {
    const object = this.#source.resolve(value);
    if (!object) {
      if (this.#source.store.isLost(value)) this.warnings.add('unreadable-object');
      return undefined;
    }
    const isComposite = object instanceof Dict || object instanceof List || object instanceof Stream;
    if (!isComposite && !(object instanceof ByteString)) return object.toString();
    if (object instanceof Dict && this.omit?.(object)) return undefined;
    const copy = this.#copies.get(object);
    if (copy) return `${this.#numberOf(copy)} 0 R`;
    if (!this.#added.has(object) && !(object instanceof Stream)) {
      if (!this.#source.store.isIndirect(object)) return this.#inline(object);
      if (object instanceof Dict && this.#isTied(object)) return undefined;
    }
    return `${this.#numberOf(object)} 0 R`;
  }

  #isTied(dict: Dict): boolean {
    const isAnnotation = dict.has('Rect') && dict.has('Subtype');
    return isAnnotation || TIED_TYPES.has(dict.name('Type')) || this.#tied.some((set) => set.has(dict));
  }

  #inline(object: Value): string {
    if (object instanceof Dict) return `<<${this.#entries(object, object)}>>`;
    if (!(object instanceof List)) return object.toString();
    if (object.numbers !== undefined) return `[${object.numbers}]`;
    let text = '';
    for (const item of object.items) text += `${text && ' '}${this.#mention(item) ?? 'null'}`;
    return `[${text}]`;
  }

  #entries(dict: Dict, owner: Dict | Stream): string {
    let text = '';
    for (let i = 0; i < dict.size; i++) {
      const key = dict.keyAt(i);
      if (key === 'Length' && owner !== dict) continue;
      const filter = key === 'Resources' && !this.#added.has(owner) ? this.filterResources : undefined;
      const mention = this.#mention(filter ? filter(owner) : dict.valueAt(i));
      if (mention !== undefined) text += `/${key} ${mention}`;
    }
    return text;
  }
}

// Lays numbered objects out as a PDF file.
import { concatBytes } from '@noble/hashes/utils';
import { deflate } from '../codecs/flate.js';
import type { Data } from '../deferred.js';
import { fromLatin1 } from '../latin1.js';
import { ByteSink } from './byte-sink.js';
import type { Encryption } from './encryption.js';

/** A reader inflates a whole object stream to reach one member, so each is kept small. */
const OBJECTS_PER_STREAM = 200;

const PLAIN = 1;
const PACKED = 2;

/** A cross-reference entry: an offset for a plain object, or a container and a place in it. */
type Entry = readonly [kind: typeof PLAIN | typeof PACKED, where: number, place: number];

/** The entry of object 0. */
const HEAD_OF_FREE_LIST = [0, 0, 65535] as const;

type Write = (sink: ByteSink) => void;

export class FileWriter {
  /** Whether objects go into compressed object streams, which need version 1.5. */
  readonly packs: boolean;

  readonly #sink = new ByteSink();
  readonly #entries: Entry[] = [];
  readonly #encryption: Encryption | undefined;
  /** The objects for the next object stream, and their text. */
  #waiting: { number: number; offset: number }[] = [];
  #members = new ByteSink();
  #count = 0;

  /** Of all that `encryption` applies to, this class sees only to the object streams, which it makes itself. */
  constructor(version: string, packs: boolean, encryption: Encryption | undefined) {
    this.packs = packs;
    this.#encryption = encryption;
    this.#sink.addText(`%PDF-${packs && version < '1.5' ? '1.5' : version}\n%\xe2\xe3\xcf\xd3\n`);
  }

  /** A number for an object, which must be added before the file is finished. */
  reserve(): number {
    return ++this.#count;
  }

  /** `write` adds the object's text. */
  addObject(number: number, write: Write, isPacked: boolean = this.packs): void {
    if (isPacked) {
      this.#waiting.push({ number, offset: this.#members.length });
      write(this.#members);
      this.#members.addText('\n');
      if (this.#waiting.length === OBJECTS_PER_STREAM) this.#pack();
    } else {
      this.#begin(number);
      write(this.#sink);
      this.#sink.addText('\nendobj\n');
    }
  }

  /** `writeEntries` adds the inside of the stream's dictionary, without a length. */
  addStream(number: number, writeEntries: Write, data: Data): void {
    this.#begin(number);
    this.#sink.addText('<<');
    writeEntries(this.#sink);
    this.#sink.addText(`/Length ${data.length}>>\nstream\n`);
    this.#sink.addBytes(data);
    this.#sink.addText('\nendstream\nendobj\n');
  }

  /** `trailer` is the inside of the trailer dictionary, without a size. */
  finish(trailer: string): ByteSink {
    this.#pack();
    const start = this.#sink.length;
    if (this.packs) this.#addIndexStream(trailer);
    else this.#addIndexTable(trailer);
    this.#sink.addText(`startxref\n${start}\n%%EOF\n`);
    return this.#sink;
  }

  #begin(number: number): void {
    this.#entries[number] = [PLAIN, this.#sink.length, 0];
    this.#sink.addText(`${number} 0 obj\n`);
  }

  #pack(): void {
    if (this.#waiting.length === 0) return;
    const container = this.reserve();
    let head = '';
    this.#waiting.forEach(({ number, offset }, place) => {
      this.#entries[number] = [PACKED, container, place];
      head += `${number} ${offset} `;
    });
    const entries = `/Type/ObjStm/N ${this.#waiting.length}/First ${head.length}`;
    const data = deflate(concatBytes(fromLatin1(head), this.#members.toBytes()));
    this.#addCompressed(container, entries, this.#encryption?.data(data, container) ?? data);
    this.#waiting = [];
    this.#members = new ByteSink();
  }

  #addCompressed(number: number, entries: string, data: Data): void {
    this.addStream(number, (sink) => sink.addText(`${entries}/Filter/FlateDecode`), data);
  }

  #addIndexTable(trailer: string): void {
    this.#sink.addText(`xref\n0 ${this.#count + 1}\n0000000000 65535 f \n`);
    for (let number = 1; number <= this.#count; number++) {
      this.#sink.addText(`${String(this.#entries[number]![1]).padStart(10, '0')} 00000 n \n`);
    }
    this.#sink.addText(`trailer\n<</Size ${this.#count + 1}${trailer}>>\n`);
  }

  #addIndexStream(trailer: string): void {
    const own = this.reserve();
    this.#entries[own] = [PLAIN, this.#sink.length, 0];
    // Its own offset is the highest.
    const width = this.#sink.length < 2 ** 32 ? 4 : 5;
    const rows = new Uint8Array((1 + width + 2) * (own + 1));
    let at = 0;
    const addField = (value: number, bytes: number): void => {
      at += bytes;
      for (let i = 1, rest = value; rest > 0; i++, rest = Math.floor(rest / 256)) rows[at - i] = rest % 256;
    };
    for (let number = 0; number <= own; number++) {
      const [kind, where, place] = this.#entries[number] ?? HEAD_OF_FREE_LIST;
      addField(kind, 1);
      addField(where, width);
      addField(place, 2);
    }
    this.#addCompressed(own, `/Type/XRef/W[1 ${width} 2]/Size ${own + 1}${trailer}`, deflate(rows));
  }
}

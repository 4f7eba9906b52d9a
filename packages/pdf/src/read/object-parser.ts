import {
  ByteStream,
  type PDFDict,
  PDFHexString,
  PDFName,
  PDFNull,
  PDFNumber,
  type PDFObject,
  PDFObjectParser,
  PDFRawStream,
  PDFRef,
  PDFString,
} from '@cantoo/pdf-lib';
import { damaged } from '../errors.js';
import { toLatin1 } from '../latin1.js';
import { CONTEXT } from '../objects.js';
import type { Budget } from './budget.js';
import {
  CARRIAGE_RETURN,
  Cursor,
  endOfString,
  findWord,
  hasWord,
  isNumeric,
  isRegular,
  LINE_FEED,
  MAX_TOKEN_LENGTH,
} from './syntax.js';

/** Follows a reference. Anything else is its own value. */
export type Resolve = (object: PDFObject | undefined) => PDFObject | undefined;

/** Parsing and writing recurse into arrays and dictionaries, and must not overflow the stack. */
const MAX_NESTING = 200;

/** What a string counts for in the budget: one value for this many bytes. */
const BYTES_PER_VALUE = 32;

const COMMON_INTEGERS = new Array<PDFNumber | undefined>(2048);

/** The name spelled by `token`, which stands after its slash and may hold `#xx` escapes. */
export function nameFromToken(token: string): PDFName {
  // PDFName.of decodes upper-case escapes only. Decoding before it would turn `#2341` into `A`, not `#41`.
  return PDFName.of(token.includes('#') ? token.replace(/#[\da-f]{2}/gi, (hex) => hex.toUpperCase()) : token);
}

/** pdf-lib's parser of values, with bounds on its work, exact stream lengths and the leniency of viewers. */
export class ObjectParser extends PDFObjectParser {
  readonly #data: Uint8Array;
  readonly #budget: Budget;
  readonly #resolve: Resolve;
  #depth = 0;
  #lastGap = -1;

  /** `data` starts at the value. Ending it before the next object keeps an unclosed string from running on. */
  constructor(data: Uint8Array, budget: Budget, resolve: Resolve = (object) => object) {
    super(ByteStream.of(data), CONTEXT);
    this.#data = data;
    this.#budget = budget;
    this.#resolve = resolve;
  }

  override parseObject(): PDFObject {
    this.#budget.spendValues(1);
    if (++this.#depth > MAX_NESTING) throw damaged('an object is nested too deeply');
    const object = this.#parseValue();
    this.#depth--;
    return object;
  }

  #parseValue(): PDFObject {
    this.skipWhitespaceAndComments();
    const byte = this.bytes.peek();
    if (byte === 0x2f) return this.parseName();
    if (isNumeric(byte)) return this.parseNumberOrRef();
    // Some writers leave out the value in `/Key >>` and in `obj endobj`.
    if (byte === 0x3e && this.bytes.offset() !== this.#lastGap) {
      // A second gap in the same place is a stray bracket in an array, which would never be passed.
      this.#lastGap = this.bytes.offset();
      return PDFNull;
    }
    if (byte === 0x65 && this.#depth === 1 && hasWord(this.#data, 'endobj', this.bytes.offset()))
      return PDFNull;
    return super.parseObject();
  }

  protected override parseName(): PDFName {
    this.bytes.assertNext(0x2f);
    return nameFromToken(this.#token(isRegular));
  }

  /** Looks ahead for `0 R` without parsing the next number twice, and shares the common integers. */
  protected override parseNumberOrRef(): PDFNumber | PDFRef {
    const value = this.parseRawNumber();
    this.skipWhitespaceAndComments();
    const ahead = new Cursor(this.#data, this.bytes.offset());
    const generation = ahead.integer();
    if (generation >= 0 && ahead.take('R')) {
      this.bytes.moveTo(ahead.at);
      return PDFRef.of(value, generation);
    }
    const isCommon = Number.isInteger(value) && value >= 0 && value < COMMON_INTEGERS.length;
    return isCommon ? (COMMON_INTEGERS[value] ??= PDFNumber.of(value)) : PDFNumber.of(value);
  }

  // pdf-lib builds a string a character at a time, which takes over thirty times its size in memory.
  protected override parseString(): PDFString {
    return PDFString.of(this.#delimited(endOfString(this.#data, this.bytes.offset() + 1)));
  }

  protected override parseHexString(): PDFHexString {
    return PDFHexString.of(this.#delimited(this.#data.indexOf(0x3e, this.bytes.offset()) + 1));
  }

  /** Reads `--5`, `1.2.3` and `-` as viewers do, where pdf-lib would give up the whole object. */
  protected override parseRawNumber(): number {
    const text = this.#token(isNumeric);
    const value = Number(text);
    if (Number.isFinite(value)) return value;
    const start = Number.parseFloat(text.replace(/^-+/, '-'));
    return Number.isFinite(start) ? start : 0;
  }

  protected override parseDictOrStream(): PDFDict | PDFRawStream {
    const dict = this.parseDict();
    this.skipWhitespaceAndComments();
    const keyword = this.bytes.offset();
    if (!hasWord(this.#data, 'stream', keyword)) return dict;
    const length = this.#resolve(dict.get(PDFName.Length));
    const start = streamStart(this.#data, keyword);
    const end = streamEnd(this.#data, start, length);
    if (end < 0) throw damaged('a stream has no end');
    return PDFRawStream.of(dict, this.#data.subarray(start, end));
  }

  /** The text up to `end`, without its first and last byte. */
  #delimited(end: number): string {
    if (end <= 0) throw damaged('a string has no end');
    const start = this.bytes.offset();
    this.#budget.spendValues((end - start) / BYTES_PER_VALUE);
    this.bytes.moveTo(end);
    return toLatin1(this.#data.subarray(start + 1, end - 1));
  }

  #token(continues: (byte: number | undefined) => boolean): string {
    let at = this.bytes.offset();
    let text = '';
    while (continues(this.#data[at])) {
      text += String.fromCharCode(this.#data[at++]!);
      if (text.length > MAX_TOKEN_LENGTH) throw damaged('a name or a number is too long');
    }
    this.bytes.moveTo(at);
    return text;
  }
}

/** Where the data begins, for the `stream` keyword at `keyword`. */
export function streamStart(bytes: Uint8Array, keyword: number): number {
  const afterKeyword = keyword + 'stream'.length;
  let at = afterKeyword;
  while (bytes[at] === 0x20) at++;
  if (bytes[at] === CARRIAGE_RETURN) return bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
  return bytes[at] === LINE_FEED ? at + 1 : afterKeyword;
}

/** Where the data ends: after `length` bytes if `endstream` confirms it, else at that keyword, else -1. */
export function streamEnd(bytes: Uint8Array, start: number, length: PDFObject | undefined): number {
  if (length instanceof PDFNumber) {
    const end = start + length.asNumber();
    if (end >= start && new Cursor(bytes, end).take('endstream')) return end;
  }
  let end = findWord(bytes, 'endstream', start);
  if (end > start && bytes[end - 1] === LINE_FEED) end--;
  if (end > start && bytes[end - 1] === CARRIAGE_RETURN) end--;
  return end;
}

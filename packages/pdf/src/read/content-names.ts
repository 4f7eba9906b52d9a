// Finds the resources that a content stream uses, without interpreting the rest of it.
import { toLatin1 } from '../latin1.js';
import {
  CARRIAGE_RETURN,
  endOfString,
  endOfWord,
  findWord,
  isRegular,
  isWhitespace,
  LINE_FEED,
  MAX_TOKEN_LENGTH,
} from '../syntax.js';
import { nameAt } from './tokens.js';

const CATEGORIES = [
  'XObject',
  'Font',
  'ExtGState',
  'ColorSpace',
  'Pattern',
  'Shading',
  'Properties',
] as const;

export type Category = (typeof CATEGORIES)[number];

/** Resource names, by the subdictionary that they are looked up in. */
export type ResourceNames = Map<Category, Set<string>>;

const CATEGORY_OF_OPERATOR = new Map<string, Category>([
  ['Do', 'XObject'],
  ['Tf', 'Font'],
  ['gs', 'ExtGState'],
  ['cs', 'ColorSpace'],
  ['CS', 'ColorSpace'],
  ['scn', 'Pattern'],
  ['SCN', 'Pattern'],
  ['sh', 'Shading'],
  ['BDC', 'Properties'],
  ['DP', 'Properties'],
]);

/** After a real `EI` come operators, which are text. This many bytes of image data rarely are. */
const TEXT_AFTER_IMAGE = 10;

/** No real stream comes near these. They keep one that is all names from filling memory. */
const MAX_OPERANDS = 1000;
const MAX_NAMES = 250_000;

export function addName(names: ResourceNames, category: Category, name: string): void {
  const known = names.get(category);
  if (known) known.add(name);
  else names.set(category, new Set([name]));
}

/** The names that `content` uses, or undefined if it is too malformed to tell, as when a string never ends. */
export function scanContent(content: Uint8Array): ResourceNames | undefined {
  const names: ResourceNames = new Map();
  /** Where each name since the last operator starts. */
  let operands: number[] = [];
  const nameFrom = (start: number): string => nameAt(content, start, endOfWord(content, start)).text;
  let at = 0;
  while (at >= 0 && at < content.length) {
    const start = at;
    const byte = content[at++]!;
    if (byte === 0x28) {
      at = endOfString(content, at);
    } else if (byte === 0x3c) {
      // The letters of a hexadecimal string are no operator. A second bracket opens a dictionary instead.
      at = content[at] === 0x3c ? at + 1 : content.indexOf(0x3e, at);
    } else if (byte === 0x25) {
      while (at < content.length && content[at] !== LINE_FEED && content[at] !== CARRIAGE_RETURN) at++;
    } else if (byte === 0x2f) {
      at = endOfWord(content, at);
      if (at - start > MAX_TOKEN_LENGTH) return undefined;
      if (operands.length === MAX_OPERANDS) operands = [];
      operands.push(start + 1);
    } else if (byte >= 0x41 && isRegular(byte)) {
      // Only letters, since viewers accept an operator that runs into the next number, as in `Do1 0 0 rg`.
      while (content[at]! >= 0x41 && isRegular(content[at])) at++;
      if (at - start > 3 || (operands.length === 0 && byte !== 0x49)) continue;
      const operator = toLatin1(content, start, at);
      const category = CATEGORY_OF_OPERATOR.get(operator);
      if (category && operands.length > 0) addName(names, category, nameFrom(operands.at(-1)!));
      if (category && (names.get(category)?.size ?? 0) > MAX_NAMES) return undefined;
      if (operator === 'ID') {
        for (const operand of operands) addName(names, 'ColorSpace', nameFrom(operand));
        at = endOfImage(content, at);
      }
      operands = [];
    }
  }
  if (at < 0) return undefined;
  // A page's content may be cut into streams between an operand and its operator.
  const dangling = operands.at(-1);
  if (dangling !== undefined) for (const category of CATEGORIES) addName(names, category, nameFrom(dangling));
  return names;
}

function endOfImage(content: Uint8Array, from: number): number {
  for (let at = findWord(content, 'EI', from); at >= 0; at = findWord(content, 'EI', at + 1)) {
    const after = content.subarray(at + 2, at + 2 + TEXT_AFTER_IMAGE);
    const isText = after.every((byte) => byte < 0x7f && (byte >= 0x20 || (byte > 0 && isWhitespace(byte))));
    if (isText && !isRegular(after[0])) return at + 2;
  }
  return -1;
}

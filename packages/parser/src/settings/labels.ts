import { checkArgument } from '../errors.js';
import { hasOtherWord } from '../syntax/notation-words.js';
import { nearest } from '../syntax/nearest-word.js';

export const ROMAN = /^m*(c[md]|d?c{0,3})(x[cl]|l?x{0,3})(i[xv]|v?i{0,3})$/;

type Index = Map<string, number | number[]>;

/** What is left of a label without its letter case, its width and its invisible marks. */
function fold(label: string): string {
  if (!/[^ -~]/.test(label)) return label.toLowerCase();
  return label
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Dash}/gu, '-')
    .toLowerCase();
}

/** The spelling that takes any label. */
export function bracket(label: string): string {
  return `[${label.replace(/[\\\]]/g, '\\$&')}]`;
}

/** For a message: the first ten. */
export function listPages(pages: readonly number[]): string {
  return pages.slice(0, 10).join(', ') + (pages.length > 10 ? ', …' : '');
}

/** A form checks the same document on every keystroke, and should not index its labels each time. */
const indexed = /* @__PURE__ */ new WeakMap<object, Labels>();

/** Finds pages by their printed labels. Each index is built when it is first needed. */
export class Labels {
  #exact: Index | undefined;
  #folded: Index | undefined;
  #numbered: Map<number, number | undefined> | undefined;
  #mimicsNotation: boolean | undefined;
  readonly #labels: readonly string[];
  /** A longer text cannot be a label, even with invisible marks in it, so it need not be folded. */
  readonly longest: number = 0;
  /** Whether a label has more than letters and digits, and so is several tokens: `Front Cover`, `A-1`. */
  readonly hasPhrases: boolean = false;
  /** Whether a label starts as a list or a range of numbers does: `1-2`. */
  readonly hasRanges: boolean = false;

  private constructor(labels: readonly string[]) {
    this.#labels = [...labels];
    for (const label of this.#labels) {
      checkArgument(typeof label === 'string', 'each label', 'a string', label);
      this.longest = Math.max(this.longest, 2 * label.length + 8);
      this.hasPhrases ||= /[^\p{L}\p{N}]/u.test(label);
      this.hasRanges ||= /^\d+\W/.test(label);
    }
  }

  static of(labels: readonly string[]): Labels {
    checkArgument(Array.isArray(labels), 'labels', 'an array of strings', labels);
    checkArgument(labels.length > 0, 'labels.length', 'at least 1', 0);
    let known = indexed.get(labels);
    if (known?.count !== labels.length || known.#labels.some((label, i) => label !== labels[i])) {
      known = new Labels(labels);
      indexed.set(labels, known);
    }
    return known;
  }

  get count(): number {
    return this.#labels.length;
  }

  /** Whether a label could be taken for notation that names other pages: `End`, `1-2`, `007`. */
  get mimicsNotation(): boolean {
    return (this.#mimicsNotation ??= this.#labels.some(
      (label) => !/^(0|[1-9]\d*)?$/.test(label) && !hasOtherWord(fold(label)),
    ));
  }

  /** The page that carries a number, unless there are none or several. */
  pageOf(number: number): number | undefined {
    const known = (this.#numbered ??= new Map<number, number | undefined>());
    let page = known.get(number);
    if (page === undefined) {
      const pages = this.find(`${number}`);
      if (pages.length === 1) known.set(number, (page = pages[0]));
    }
    return page;
  }

  /** The label of a page that the document has. */
  at(page: number): string {
    return this.#labels[page - 1]!;
  }

  /** The pages that carry `text`, ascending. An exact match wins over one that differs in case. */
  find(text: string): readonly number[] {
    if (text.length > this.longest) return [];
    const pages =
      (this.#exact ??= this.#index(String)).get(text) ?? this.#foldedIndex().get(fold(text)) ?? [];
    return typeof pages === 'number' ? [pages] : pages;
  }

  /** The label as the document spells it, if `text` is one. */
  spelling(text: string): string | undefined {
    return this.#labels[(this.find(text)[0] ?? 0) - 1];
  }

  /** The label that `text` is most likely a slip of. One with another number is a different page, not a slip. */
  nearest(text: string): string | undefined {
    if (text.length > this.longest) return undefined;
    const typed = fold(text);
    const label = ROMAN.test(typed) ? undefined : nearest(typed, this.#foldedIndex().keys());
    const digits = (name: string): string => name.replace(/\D/g, '');
    return label === undefined || digits(label) !== digits(typed) ? undefined : this.spelling(label);
  }

  #foldedIndex(): Index {
    return (this.#folded ??= this.#index(fold));
  }

  #index(keyOf: (label: string) => string): Index {
    const index: Index = new Map();
    this.#labels.forEach((label, i) => {
      const key = keyOf(label);
      const pages = index.get(key);
      if (typeof pages === 'object') pages.push(i + 1);
      else index.set(key, pages === undefined ? i + 1 : [pages, i + 1]);
    });
    return index;
  }
}

import { checkArgument } from './errors.js';
import { nearest } from './nearest.js';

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

/** A form checks the same document on every keystroke, and should not index its labels each time. */
const indexed = /* @__PURE__ */ new WeakMap<object, Labels>();

/** Finds pages by their printed labels. Each index is built when it is first needed. */
export class Labels {
  #exact: Index | undefined;
  #folded: Index | undefined;
  readonly #labels: readonly string[];
  /** No longer text can be a label, even with invisible marks in it, so it need not be folded. */
  readonly #longest: number = 0;

  private constructor(labels: readonly string[]) {
    this.#labels = [...labels];
    for (const label of this.#labels) {
      checkArgument(typeof label === 'string', 'each label', 'a string', label);
      this.#longest = Math.max(this.#longest, 2 * label.length + 8);
    }
  }

  static of(labels: readonly string[]): Labels {
    checkArgument(Array.isArray(labels), 'labels', 'an array of strings', labels);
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

  /** The pages that carry `text`, ascending. An exact match wins over one that differs in case. */
  find(text: string): readonly number[] {
    if (text.length > this.#longest) return [];
    const pages =
      (this.#exact ??= this.#index(String)).get(text) ?? this.#foldedIndex().get(fold(text)) ?? [];
    return typeof pages === 'number' ? [pages] : pages;
  }

  /** The label as the document spells it, if `text` is one. */
  spelling(text: string): string | undefined {
    return this.#labels[(this.find(text)[0] ?? 0) - 1];
  }

  /** The label that `text` is most likely a slip of. */
  nearest(text: string): string | undefined {
    const label = text.length > this.#longest ? undefined : nearest(fold(text), this.#foldedIndex().keys());
    return label === undefined ? undefined : this.spelling(label);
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

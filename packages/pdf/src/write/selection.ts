import { invalidArgument, tooLarge } from '../errors.js';
import { copyDict } from '../objects.js';
import { actionKindsOf } from '../read/action-steps.js';
import { inherit, pageSetOf, pagesOf, templatesOf } from '../read/page-tree.js';
import type { Source } from '../read/source.js';
import type { ContentOptions } from '../types.js';
import type { Dict, Value } from '../values.js';
import { Encryption } from './encryption.js';
import { Output } from './output.js';

/** A page or a template in the output. */
export interface Sheet {
  readonly original: Dict;
  readonly copy: Dict;
  /** Links, outline entries and tags lead to the first copy of a page, not to its repeats. */
  readonly isRepeat: boolean;
}

/** One page of the output. */
interface KeptPage extends Sheet {
  /** Its place in the source, from 0. */
  readonly index: number;
}

/** What the modules that prune share during one write. */
export interface Selection {
  readonly source: Source;
  readonly output: Output;
  readonly options: ContentOptions;
  readonly pages: readonly KeptPage[];
  /** Only a script can show a template, so they stay or go with the scripts. */
  readonly templates: readonly Sheet[];
  /** The source's pages and templates that are kept, each once. */
  readonly originals: ReadonlySet<Value>;
  /** No page is dropped, so nothing can leak. */
  readonly isComplete: boolean;
  /** Whether a kept page or field has an action of this kind. With every page, anything may run. */
  readonly mayRun: (kind: 'JavaScript' | 'SubmitForm') => boolean;
}

/** Gives each of the checked page numbers a page object of its own, with what it inherits copied down. */
export function select(source: Source, numbers: readonly number[], options: ContentOptions): Selection {
  const all = pagesOf(source);
  const { decryption } = source.store;
  const encryption = decryption && !options.decrypt ? new Encryption(source.store, decryption) : undefined;
  const output = new Output(source, encryption);
  const originals = new Set<Value>();
  const pages = numbers.map((number): KeptPage => {
    const index = number - 1;
    const { dict: original, inherited } = all[index]!;
    const copy = output.hold(
      output.replace(original, copyDict(original, inherit(source, original, inherited))),
    );
    const isRepeat = originals.has(original);
    originals.add(original);
    // Written once, however many pages it is copied down to.
    if (inherited.Resources) output.add(inherited.Resources);
    return { index, original, copy, isRepeat };
  });
  const isComplete = originals.size === pageSetOf(source).size;
  // Few documents raise the question, and the answer takes a look at every link.
  let kinds: Set<string | undefined> | undefined;
  const mayRun = (kind: string): boolean =>
    isComplete ||
    (kinds ??= actionKindsOf(
      source,
      pages.map(({ original }) => original),
    )).has(kind);
  const allTemplates = templatesOf(source);
  output.tie(new Set(allTemplates));
  const templates = (allTemplates.length > 0 && mayRun('JavaScript') ? allTemplates : []).map(
    (original): Sheet => {
      originals.add(original);
      return { original, copy: output.replace(original, copyDict(original)), isRepeat: false };
    },
  );
  return { source, output, options, pages, templates, originals, isComplete, mayRun };
}

/** Throws unless there are from 1 to `most` numbers, each that of a page. */
export function checkPages(source: Source, numbers: Iterable<number>, most: number): number[] {
  const pageCount = pagesOf(source).length;
  const pages: number[] = [];
  if (typeof (numbers as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] !== 'function')
    throw notNumbers();
  for (const page of numbers) {
    if (typeof page !== 'number') throw notNumbers();
    if (!Number.isInteger(page) || page < 1 || page > pageCount)
      throw invalidArgument(RangeError, `There is no page ${page} in a document of ${pageCount}`);
    if (pages.push(page) > most) throw tooLarge('the output would have', most, 'pages');
  }
  if (pages.length === 0) throw invalidArgument(RangeError, 'A PDF needs at least one page');
  return pages;
}

function notNumbers(): Error {
  return invalidArgument(
    TypeError,
    'Pages must be numbers, such as [1, 2, 3]; @pages/parser reads them from text',
  );
}

/** Things filed under the page that they belong to, so that a write finds its own without a search. */
export class ByPage<T> {
  readonly #lists = new Map<Value, T[]>();

  add(page: Value, item: T): void {
    const list = this.#lists.get(page);
    if (list) list.push(item);
    else this.#lists.set(page, [item]);
  }

  has(page: Value): boolean {
    return this.#lists.has(page);
  }

  keptBy({ originals }: Selection): T[] {
    const kept: T[] = [];
    for (const page of originals) for (const item of this.#lists.get(page) ?? []) kept.push(item);
    return kept;
  }
}

// Doubts that only a document with labels raises: is a number a position, or what is printed on the page?

import type { Finding } from '../diagnostics/report.js';
import { bracket, type Labels } from '../labels.js';
import { spell } from '../language/lexicon.js';
import { MAX_DIAGNOSTICS } from '../limits.js';
import { spanOf, type PageRef } from '../parts.js';
import type { Phrase } from '../syntax/phrase.js';
import { rangeIsLabel } from '../syntax/recovery.js';
import type { Tokenizer } from '../syntax/tokenizer.js';

export class LabelDoubts {
  readonly #tokens: Tokenizer;
  readonly #labels: Labels;
  #usesLabels = false;
  /** Phrases with a bare number that is another page's label. They are in doubt once the text names a label. */
  readonly #waiting: Phrase[] = [];

  constructor(tokens: Tokenizer, labels: Labels) {
    this.#tokens = tokens;
    this.#labels = labels;
  }

  /** Gives the error for a range that is a label too. */
  check(phrase: Phrase): Finding | undefined {
    const tokens = this.#tokens;
    const { text, settings } = tokens;
    const { from, to } = phrase;
    if (settings.isProvisional) return undefined;
    const isBare =
      from.start < to.start && from.end < to.end && !/[[［]/.test(text[from.start]! + text.charAt(to.start));
    const error = isBare ? rangeIsLabel(tokens, spanOf(from.start, to.end), this.#labels) : undefined;
    if (error) return error;

    this.#usesLabels ||= from.kind === 'label' || to.kind === 'label';
    if (phrase.parity) this.#doubtParity(phrase);
    if (!this.#doubtShortEnd(phrase) && this.#waiting.length < MAX_DIAGNOSTICS)
      if (this.#differs(from) || this.#differs(to)) this.#waiting.push(phrase);
    if (this.#usesLabels) for (const waiting of this.#waiting.splice(0)) this.#doubtNumbers(waiting);
    return undefined;
  }

  #pageOf(label: string | number): number | undefined {
    const pages = this.#labels.find(`${label}`);
    return pages.length === 1 ? pages[0] : undefined;
  }

  /** Whether `ref` is read as a position, and is the label of another page. */
  #differs({ kind, value }: PageRef): boolean {
    const { numbersAreLabels, offset } = this.#tokens.settings;
    return (
      kind === 'number' && !numbersAreLabels && (this.#pageOf(value) ?? value + offset) !== value + offset
    );
  }

  /** `S1-4` and `R795-804` */
  #doubtShortEnd({ from, to }: Phrase): boolean {
    const { text, report, settings } = this.#tokens;
    const typed = from.kind === 'label' ? from.label : text.slice(from.start, from.end);
    const [, prefix, start = ''] = /^(.{0,40}\D)(\d+)$/.exec(typed) ?? [];
    if (!prefix || to.kind !== 'number' || to.shift || !this.#pageOf(typed)) return false;
    const end = `${to.value}`;
    const label = this.#labels.spelling(prefix + start.slice(0, -end.length) + end);
    if (label === undefined) return false;
    const span = spanOf(from.start, to.end);
    const keep = settings.numbersAreLabels ? bracket(end) : `#${to.value + settings.offset}`;
    const mark = spanOf(from.end, to.start);
    report.doubt('looks-like-label', span, [from, mark, keep], [bracket(typed), mark, bracket(label)]);
    return true;
  }

  /** `ii-3` and `i-iv, 1-5` */
  #doubtNumbers({ from, to }: Phrase): void {
    const { report, settings } = this.#tokens;
    const refs = [from, ...(to.start > from.start ? [to] : [])].filter(({ start, end }) => start < end);
    const write = (number: (value: number) => string): (string | ReturnType<typeof spanOf>)[] =>
      refs.flatMap((ref, i) => [
        i ? spanOf(from.end, to.start) : '',
        ref.kind === 'number' ? number(ref.value) : ref,
      ]);
    const keep = write((value) => `#${value + settings.offset}`);
    report.doubt(
      'looks-like-label',
      spanOf(refs[0]!.start, refs.at(-1)!.end),
      keep,
      write((value) => `[${value}]`),
    );
  }

  /** `1-9 odd`, where page 1 is the fourth. */
  #doubtParity(phrase: Phrase): void {
    const { report, settings } = this.#tokens;
    const { from, to, parity } = phrase;
    const printed = (ref: PageRef): number =>
      ref.kind === 'label'
        ? Number(ref.label || NaN)
        : ref.kind === 'number' && settings.numbersAreLabels
          ? ref.value
          : NaN;
    let number = printed(from);
    if (Number.isNaN(number)) number = printed(to);
    if (phrase.form === 'whole' && settings.numbersAreLabels) number = 1;
    const page = this.#pageOf(number);
    if (page === undefined || (page - number) % 2 === 0) return;

    const [first, last] = [printed(from), printed(to)];
    const end =
      to.kind === 'from-end'
        ? `r${to.value}`
        : `#${this.#pageOf(to.kind === 'label' ? to.label : last) ?? to.value}`;
    const keep = [
      `#${this.#pageOf(from.kind === 'label' ? from.label : first) ?? from.value}-${end} ${parity!}`,
    ];
    // A step gives the printed parity only where the pages are numbered without a break.
    const isUnbroken = to.kind === 'from-end' || this.#pageOf(last)! - page === last - first;
    const start = first + ((first % 2 === 0) === (parity === 'odd') ? (last < first ? -1 : 1) : 0);
    const fix = [
      from.kind === 'label' ? `[${start}]` : start,
      '-',
      to,
      ` ${spell(settings.locale.words, 'step')} 2`,
    ];
    report.doubt(
      'physical-parity',
      phrase,
      keep,
      first >= 0 && isUnbroken && !from.shift && !to.shift && !phrase.descends && fix,
    );
  }
}

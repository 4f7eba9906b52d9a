// Text that is valid, but has a second likely meaning. Of each list of rules, the first that finds a doubt is heard.

import type { ItemSink } from '../parts.js';
import type { PhraseSink } from '../syntax/parser.js';
import type { Phrase } from '../syntax/phrase.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import { LabelDoubts } from './labels.js';
import { NEIGHBOUR_RULES, WORDING_RULES } from './phrases.js';
import type { Rule } from './rule.js';
import { countedBack, OPEN_START_RULES, RANGE_RULES } from './signs.js';
import { checkThousands } from './thousands.js';

/** Looks at each phrase, and at the one before it, on its way to the resolver. */
export class Doubts implements PhraseSink {
  readonly #tokens: Tokenizer;
  readonly #sink: ItemSink;
  readonly #labels: LabelDoubts | undefined;
  #previous: Phrase | undefined;

  constructor(tokens: Tokenizer, sink: ItemSink) {
    const { labels } = tokens.settings;
    this.#tokens = tokens;
    this.#sink = sink;
    this.#labels = labels && new LabelDoubts(tokens, labels);
  }

  push(phrase: Phrase): void {
    const tokens = this.#tokens;
    const { from, to, head, mark } = phrase;
    const previous = phrase.joint === 'none' ? undefined : this.#previous;
    this.#previous = phrase;
    const error = this.#labels?.check(phrase) ?? (previous && checkThousands(phrase, previous, tokens));
    if (error) tokens.report.add(error);
    else this.#sink.push(phrase);
    if (error ?? phrase.origin === 'implied') return;

    // Bare numbers that rise are the common case, and need none of the rules.
    const isPlain = from.kind === 'number' && to.kind === 'number' && from.value <= to.value;
    const hasPlainMark = mark?.kind === 'to' || (mark?.kind === 'dash' && mark.end === mark.start + 1);
    if (head.kind === 'dash') {
      // In `-2, -1` the second shows what the first is.
      if (previous?.head.kind === 'dash' && previous.to.value > 1)
        this.#apply([countedBack], previous, phrase);
      this.#apply(OPEN_START_RULES, phrase, previous);
    } else if (mark && to.kind === 'number' && !(isPlain && hasPlainMark)) {
      this.#apply(RANGE_RULES, phrase, previous);
    }
    if (!isPlain) this.#apply(WORDING_RULES, phrase, previous);
    const arePlain = isPlain && previous?.to.kind === 'number' && !previous.parity && !previous.isDenied;
    if (previous?.kind === phrase.kind && phrase.joint !== 'then' && !arePlain)
      this.#apply(NEIGHBOUR_RULES, phrase, previous);
  }

  #apply<Previous>(rules: readonly Rule<Previous>[], phrase: Phrase, previous: Previous): void {
    for (const rule of rules) {
      const doubt = rule(phrase, previous, this.#tokens);
      if (!doubt) continue;
      this.#tokens.report.doubt(...doubt);
      return;
    }
  }
}

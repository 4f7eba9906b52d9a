// Text that is valid, but has a second likely meaning. Each doubt names a spelling that keeps the reading that was
// taken, and offers the other one as its fix where that is evident.

import type { ItemSink } from '../parts.js';
import type { PhraseSink } from '../syntax/parser.js';
import type { Phrase } from '../syntax/phrase.js';
import type { Tokenizer } from '../syntax/tokenizer.js';
import { LabelDoubts } from './labels.js';
import { doubtNeighbours, doubtWording } from './phrases.js';
import { doubtOpenStart, doubtRange, doubtThousands } from './signs.js';

/** Looks at each phrase, and at the one before it, on its way to the resolver. */
export class Doubts implements PhraseSink {
  readonly #tokens: Tokenizer;
  readonly #sink: ItemSink;
  readonly #labels: LabelDoubts | undefined;
  #previous: Phrase | undefined;
  /** After `pp.`, ranges are written as in a citation. */
  #cites = false;

  constructor(tokens: Tokenizer, sink: ItemSink) {
    const { labels } = tokens.settings;
    this.#tokens = tokens;
    this.#sink = sink;
    this.#labels = labels && new LabelDoubts(tokens, labels);
  }

  push(phrase: Phrase): void {
    const tokens = this.#tokens;
    const { from, to, head, lead, mark } = phrase;
    const previous = phrase.joint === 'none' ? undefined : this.#previous;
    this.#previous = phrase;
    const error =
      this.#labels?.check(phrase) ??
      (previous && previous.to.end === from.start - 1 ? doubtThousands(tokens, previous, phrase) : undefined);
    if (error) return tokens.report.add(error);
    this.#sink.push(phrase);
    if (phrase.origin === 'implied') return;

    if (lead && lead.end - lead.start < 4) this.#cites = true;
    const isPlain = from.kind === 'number' && to.kind === 'number' && from.value <= to.value;
    if (head.kind === 'dash') doubtOpenStart(tokens, previous, phrase);
    else if (
      mark &&
      !(isPlain && (mark.kind === 'to' || (mark.kind === 'dash' && mark.end === mark.start + 1)))
    )
      doubtRange(tokens, previous, phrase, this.#cites);
    if (!isPlain) doubtWording(tokens, previous, phrase);
    if (previous && !(isPlain && previous.to.kind === 'number' && !previous.parity))
      doubtNeighbours(tokens, previous, phrase);
  }
}

import type { Pieces } from '../diagnostics/report.js';
import type { DoubtParams } from '../diagnostics/diagnostic.js';
import type { Span } from '../parts.js';
import type { Phrase } from '../syntax/phrase.js';
import type { Tokenizer } from '../syntax/tokenizer.js';

/** `keep` spells the reading that was taken so that it raises no doubt. `fix` is the other one, where it is evident. */
export type Doubt = readonly [code: keyof DoubtParams, span: Span, keep: Pieces, fix?: Pieces | false];

/** Finds one kind of doubt in a phrase. `previous` is the phrase right before it. */
export type Rule<Previous = Phrase | undefined> = (
  phrase: Phrase,
  previous: Previous,
  tokens: Tokenizer,
) => Doubt | false | undefined;

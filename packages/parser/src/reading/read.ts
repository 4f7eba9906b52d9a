// Text to items by the rules. At each token the longest part is taken, unless a trap matches there.

import type { Report } from '../diagnostics/report.js';
import { is } from '../language/roles.js';
import { Link } from '../matcher/chart.js';
import type { Settings } from '../settings/options.js';
import { spanOf } from '../syntax/items.js';
import type { Doubt } from '../rules/doubt.js';
import { grammar } from '../rules/grammar.js';
import type { Mistake } from '../rules/mistakes.js';
import type { Captures, Context } from '../rules/rule.js';
import type { Token } from '../tokens/token.js';
import { Tokenizer } from '../tokens/tokenizer.js';
import { endOfItem, errorFor, findMistake, unexpected } from './recovery.js';
import { Sentence } from './sentence.js';
import type { SecondReading, TypedItem } from './typed-item.js';

/** What only the text as a whole can tell. */
export interface Style {
  /** It goes beyond the notation of a print dialog. */
  readonly isProse: boolean;
  readonly hasLabels: boolean;
}

/** Is asked at the last token of each item. Gives the offset up to which it has taken further items off the rules. */
export type Skip = (last: Token, sentence: Sentence) => number;

export function chainOf(tokenizer: Tokenizer, context: Context): Link<Token> {
  const before = tokenizer.latest;
  return new Link({ next: () => tokenizer.next(), context, captures: [] }, before);
}

function readingsAt(link: Link<Token>): SecondReading[] {
  return grammar()
    .Doubt.all(link)
    .map(({ rule, captures, value, next }) => {
      const { code, items = 1, onlyAdding = false } = rule as Doubt;
      const { start, end } = (captures as Partial<Captures>).at ?? link.upTo(next);
      return { code, items, onlyAdding, start, end, meant: value };
    });
}

/** Sends the items to `send`, and what is wrong with them to `report`. */
export function readItems(
  text: string,
  settings: Settings,
  report: Report,
  send: (item: TypedItem) => void,
  skip?: Skip,
): Style {
  const { Trap, Part } = grammar();
  const context = { text, settings };
  const tokenizer = new Tokenizer(text, settings, report);
  const sentence = new Sentence(send);

  /** Reports the item from `first` up to `end`. */
  const refuse = (first: Link<Token>, end: Link<Token>, mistake: Mistake): Link<Token> => {
    sentence.skip();
    report.add(errorFor(mistake, first.upTo(end), context, report));
    return end;
  };

  /** The first link that starts at an offset or after it. A pattern may have looked that far ahead already. */
  const linkAt = (offset: number, link: Link<Token>): Link<Token> => {
    if (tokenizer.latest.end <= offset && link.token.start < offset) {
      tokenizer.skipTo(offset);
      return chainOf(tokenizer, context);
    }
    while (link.token.start < offset) link = link.next;
    return link;
  };

  /** Gives the link after the part. */
  const readPart = (link: Link<Token>): Link<Token> => {
    const [trap] = Trap.all(link);
    if (trap) return refuse(link, endOfItem(trap.next), trap.value);
    const part = Part.longest(link);
    if (!part) {
      const end = endOfItem(link.next);
      return refuse(link, end, findMistake(link, end));
    }
    const { value, next } = part;
    const readings = typeof value === 'object' ? readingsAt(link) : [];
    const reason = sentence.take(value, link.token, spanOf(link.token.start, next.previous.end), readings);
    if (reason) return refuse(link, next, { reason });
    return skip && typeof value === 'object' ? linkAt(skip(next.previous, sentence), next) : next;
  };

  for (let link = chainOf(tokenizer, context); !is(link.token, 'eof') && !report.isFull;)
    link = readPart(link);
  sentence.flush();

  const all = spanOf(0, text.length);
  if (sentence.unfinished) report.add(unexpected(report, sentence.unfinished, 'unfinished'));
  // `please`, but not `, and`
  else if (sentence.isEmpty && tokenizer.isProse && /\p{L}/u.test(text))
    report.add(unexpected(report, all, 'count'));
  else if (sentence.isEmpty && !settings.allowEmpty) report.add({ code: 'empty-spec', params: {}, ...all });
  return tokenizer;
}

// Finds the spec in a sentence, by the rules in `rules/asides.ts`.

import { Report } from '../diagnostics/report.js';
import { is } from '../language/roles.js';
import type { Settings } from '../settings/options.js';
import type { Aside } from '../rules/asides.js';
import { grammar } from '../rules/grammar.js';
import { isPageWord, type Token } from '../tokens/token.js';
import { Tokenizer } from '../tokens/tokenizer.js';
import { chainOf } from './read.js';

/** The text of the tokens, with what stood between neighbours. Of a cut, only the space that closes it is left. */
function textOf(text: string, kept: readonly Token[], all: readonly Token[]): string {
  const pieces = kept.map((token, index) => {
    const before = all[all.indexOf(token) - 1];
    const gap = text.slice(before?.end ?? 0, token.start);
    // The first bullet of a list belongs to the spec.
    if (index === 0) return (before ?? token.gap) ? '' : gap;
    return before === kept[index - 1] ? gap : gap.slice(gap.search(/\s*$/));
  });
  return kept
    .map(({ start, end }, index) => pieces[index]! + text.slice(start, end))
    .join('')
    .trim();
}

/** The text without the words round its spec, if it is evident which those are. */
export function specWithin(text: string, settings: Settings): string | undefined {
  const { Aside, Item } = grammar();
  const asides: Aside[] = [];
  const all: Token[] = [];
  let link = chainOf(new Tokenizer(text, settings, new Report(text)), { text, settings });
  while (!is(link.token, 'eof')) {
    const [aside] = Aside.all(link);
    const next = (aside ?? Item.longest(link))?.next ?? link.next;
    if (aside) asides.push(aside.value);
    all.push(...link.upTo(next).tokens);
    link = next;
  }

  const kept = all.filter(({ start }) => !asides.some(({ cut }) => cut.start <= start && start < cut.end));
  while ((['dot', 'line', 'comma'] as const).some((role) => is(kept.at(-1), role))) kept.pop();
  const last = kept.at(-1);
  // The dash of `11 - could you` would make a range of it.
  if (!last || is(last, 'and') || (is(last, 'dash') && last.gap > 0)) return undefined;
  const isNamed = kept.some(isPageWord) || asides.some(({ namesPages }) => namesPages);
  const removes = kept.some((token) => is(token, 'except') || is(token, 'not') || is(token, 'exceptThis'));
  const isSure = asides.every(
    ({ needsPageWord, needsNoRemoval }) => !(needsPageWord && !isNamed) && !(needsNoRemoval && removes),
  );
  const isClean = !kept.some((token) =>
    ['unknown', 'caution', 'part', 'note'].includes(token.kind.roles[0]!),
  );
  return asides.length > 0 && isSure && isClean ? textOf(text, kept, all) : undefined;
}

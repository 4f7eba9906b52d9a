// Finds the spec in a sentence, for a fix that the person confirms. What is left out must not be able to change it.

import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { CLOSE, FILLER, OPEN, opensPage, VERB, type Token, type TokenKind } from './token.js';
import type { Tokenizer } from './tokenizer.js';

/**
 * A sentence is judged by its shape, with one letter for each token. Besides these, `k` is a word that names pages, `x`
 * any other word with a meaning, `_` a filler, `v` a verb, and `=` a dash with space on both sides.
 */
const LETTERS: Partial<Record<TokenKind, string>> = {
  word: 'w',
  other: 'w',
  part: 'c',
  caution: '!',
  number: 'n',
  ordinal: 'n',
  label: 'n',
  page: 'P',
  pages: 'P',
  comma: ',',
  and: '&',
  dot: '.',
  line: '.',
  bang: '.',
  colon: ':',
  dash: '-',
  to: 't',
  from: 'f',
  of: 'o',
  except: 'e',
};

/** `(cover letter)` */
const NOTE = /\([wc_vto,&]*[wc][wc_vto,&]*\)/g;
/** The words before the spec end in one that is unknown, or in a reference such as `Smith 2019,`. Those after start with one. */
const SENTENCE =
  /^([wP_vtfo,&.:=-]*w(?:\.?n(?=[,:]_?P))?|)([_v,.:=()]*)([^wc!]*?)([_v,.:=()]*(?:(?:o_?n|[to]?_?w)[w_vtfo,&.:=()-]*)?)$/;

export function specWithin(tokens: Tokenizer): string | undefined {
  const { text } = tokens;
  if (text.length > MAX_REPAIRED_LENGTH) return undefined;
  let shape = '';
  const owners: (Token | undefined)[] = [];
  for (let token = tokens.after(undefined); ; token = tokens.after(token)) {
    const { kind, gap, isProse, isOptional } = token;
    const skipped = [gap & CLOSE && ')', gap & OPEN && '(', gap & VERB ? 'v' : gap & FILLER && '_'];
    shape += skipped.filter(Boolean).join('');
    if (kind === 'eof') break;
    owners[shape.length] = token;
    if (kind === 'dash' && gap && text[token.end] === ' ') shape += '=';
    // `x2`
    else if (kind === 'word' && /\d/.test(text.slice(token.start, token.end))) shape += '!';
    // "One" is a pronoun too.
    else if (kind === 'number' && isProse) shape += 'k';
    else
      shape +=
        isOptional && kind !== 'except'
          ? '_'
          : (LETTERS[kind] ?? (opensPage(kind) || /^(all|odd|even)$/.test(kind) ? 'k' : 'x'));
  }

  // A heading over a list, which may have markers of its own.
  const heading = /^(?=[^.]*P)(?=[^.]*w)[wP_vtfo,&:()]*\./.exec(shape)?.[0];
  const line = heading && owners[heading.length - 1];
  if (line && line.kind === 'line' && !/[wc!]/.test(shape.slice(heading.length)))
    return text.slice(line.end).trim();

  const notes = [...shape.matchAll(NOTE)];
  const [, before, opening, body, closing] =
    SENTENCE.exec(shape.replace(NOTE, (note) => ')'.repeat(note.length))) ?? [];
  if (!body || !/[wco=]/.test(shape) || !isEvident(before!, opening!, body, closing!)) return undefined;

  const first = before!.length + opening!.length;
  const kept = owners.slice(first, first + body.length).filter((token) => !!token);
  let spec = '';
  let from = kept[0]!.start;
  for (const { index, 0: note } of notes) {
    if (index < first || index > first + body.length) continue;
    const inside = owners.slice(index, index + note.length).filter((token) => !!token);
    spec += text.slice(from, inside[0]!.previousEnd);
    from = text.indexOf(')', inside.at(-1)!.end) + 1 || text.length;
  }
  spec += text.slice(from, kept.at(-1)!.end);
  return spec === text ? undefined : spec;
}

/** Whether `body` is surely the spec, given the shapes of the words before it, of what joins those on, and of the rest. */
function isEvident(before: string, opening: string, body: string, closing: string): boolean {
  const hasNumber = body.includes('n');
  if (!hasNumber && !body.includes('k')) return false;
  // `cover to page 5` and `the table from page 3`
  if (before && /^([&to-]|f[^tx]*$)/.test(body)) return false;
  // Only the word "page" tells pages from chapters or questions: `reprint pages 2-3`, `Pages to sign: 2-3`.
  const isNamed = /^[^nk]*[nk]?[-t]?n?P/.test(body);
  const isHeaded = before.includes('P') && /[.:=]/.test(opening);
  if (before && !isHeaded && (!isNamed || before.includes('P'))) return false;
  // `glossary, page 3` may be a list, but `ibid., p. 3` and `Smith 2019, p. 3` are references.
  if (/^w$|,w$/.test(before.replace(/_/g, '')) && opening === ',') return false;
  // `the last page with a signature` and `3 copies` are not what their first words say.
  if (/^[_v]*[wto]/.test(closing) && !(hasNumber && !body.includes('e') && (isNamed || /n[-t]n/.test(body))))
    return false;
  // With no known word among them, they may be another language's `tout sauf la page 3`.
  if (before && !/[^w]/.test(before + opening)) return false;
  if (before && !hasNumber && !/[v.:=]/.test(opening)) return false;
  // `page 3 to conclusion`, `pages 1-3 and glossary`, `pages 1-3, glossary`, and `1, x`
  if ((closing.startsWith('t') && !/[-t]P?n$/.test(body)) || /[&,fet-]$/.test(body)) return false;
  return !/^,_?w([,&]|[_.]*$)/.test(closing) && (!/^[,.]/.test(closing) || body.includes('P') || isHeaded);
}

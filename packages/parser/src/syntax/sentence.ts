// Finds the spec in a sentence, for a fix that the person confirms. What is left out must not be able to change it.
//
// A sentence is judged by its shape, which has one letter for each token:
//
//   n  a number or a label       w  an unknown word         _  a filler      &  and      t  to      -  a dash
//   k  a word that names pages   c  a part of a document    v  a verb        e  except   f  from    =  a spaced dash
//   P  the word "page"           !  a word of caution       x  other words   o  of       ( ) , . :  as typed
//
// So `Hi team, please sign pages 2-3 (urgent)` is `_w,_wPn-n(w)`.

import { MAX_REPAIRED_LENGTH } from '../limits.js';
import { CLOSE, FILLER, isParity, OPEN, opensPage, VERB, type Token, type TokenKind } from './token.js';
import type { Tokenizer } from './tokenizer.js';

const LETTERS: Partial<Record<TokenKind, string>> = {
  word: 'w',
  other: 'w',
  part: 'c',
  caution: '!',
  number: 'n',
  ordinal: 'n',
  label: 'n',
  all: 'k',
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
  upTo: 't',
  from: 'f',
  of: 'o',
  rangeFrom: 'o',
  except: 'e',
};

/** A first line that speaks of pages, and names none. */
const HEADING = /^(?=[^.]*P)(?=[^.]*w)[wP_vtfo,&:()]*\./;
/** `(cover letter)`, `(3 pages in total)`, and the `: Summary` that closes a line of a list. */
const NOTE = /\((?:nP_?w|[_vto,&]*[wc][wc_vto,&]*)\)|(?<=Pn(?:-n)?)[:=]_?[wc][wc_to&]*(?=\.|$)/g;
/** The words before the spec end in an unknown one, or in a reference such as `Knuth 1997,`. Then comes a joint. */
const OPENING = /^([wP_vtfo,&.:=-]*w(?:\.?n(?=[,:]_?P))?|)([_v,.:=()]*)/;
/** The words after it start with an unknown one, or with the `of 12` of `page 3 of 12`. */
const CLOSING = /[_v,.:=()]*(?:(?:o_?n|[to]?_?w)[w_vtfo,&.:=()-]*)?$/;

function letterOf(text: string, { kind, gap, start, end, isProse, isOptional }: Token): string {
  if (kind === 'dash' && gap && text[end] === ' ') return '=';
  // `x2`, and the letter of `1-1O`
  if (kind === 'word' && /^\d[a-z]|.\d/is.test((text[start - 1] ?? ' ') + text.slice(start, end))) return '!';
  // "One" is a pronoun too.
  if (kind === 'number' && isProse) return 'k';
  if (isOptional && kind !== 'except') return '_';
  return LETTERS[kind] ?? (opensPage(kind) || isParity(kind) ? 'k' : 'x');
}

/** The shape of the text, and the token behind each letter that has one. */
function shapeOf(tokens: Tokenizer): [shape: string, owners: (Token | undefined)[]] {
  let shape = '';
  const owners: (Token | undefined)[] = [];
  for (let token = tokens.after(undefined); ; token = tokens.after(token)) {
    const { gap } = token;
    shape += [gap & CLOSE && ')', gap & OPEN && '(', gap & VERB ? 'v' : gap & FILLER && '_']
      .filter(Boolean)
      .join('');
    if (token.kind === 'eof') return [shape, owners];
    owners[shape.length] = token;
    shape += letterOf(tokens.text, token);
  }
}

/** The text without the words round its spec, if it is evident which those are. */
export function specWithin(tokens: Tokenizer): string | undefined {
  const { text } = tokens;
  if (text.length > MAX_REPAIRED_LENGTH) return undefined;
  const [shape, owners] = shapeOf(tokens);
  const tokensAt = (start: number, length: number): Token[] =>
    owners.slice(start, start + length).filter((token) => !!token);

  const heading = HEADING.exec(shape)?.[0].length ?? 0;
  const line = owners[heading - 1];
  if (line?.kind === 'line' && !/[wc!]/.test(shape.slice(heading))) return text.slice(line.end).trim();

  const withoutNotes = shape.replace(NOTE, (note) => ')'.repeat(note.length));
  const [{ length: first }, before = '', joint = ''] = OPENING.exec(withoutNotes)!;
  const { 0: closing, index: length } = CLOSING.exec(withoutNotes.slice(first))!;
  const body = withoutNotes.slice(first, first + length);
  if (!/[wco=]/.test(shape) || /[wc!]/.test(body) || !isEvident(before, joint, body, closing))
    return undefined;

  const kept = tokensAt(first, length);
  let spec = '';
  let from = kept[0]!.start;
  for (const { index, 0: note } of shape.matchAll(NOTE)) {
    if (index < first || index >= first + length) continue;
    const inside = tokensAt(index, note.length);
    spec += text.slice(from, inside[0]!.previousEnd);
    from = inside.at(-1)!.end;
    if (note.endsWith(')')) from = text.indexOf(')', from) + 1 || text.length;
  }
  spec += text.slice(from, kept.at(-1)!.end);
  return spec === text ? undefined : spec;
}

/** Whether `body` is surely the spec, given the shapes of the words before it, of their joint, and of those after it. */
function isEvident(before: string, joint: string, body: string, closing: string): boolean {
  if (!/[nk]/.test(body) || /[&,fet-]$/.test(body)) return false;
  const hasNumber = body.includes('n');
  // Only the word "page" tells pages from chapters or questions: `sign pages 2-3`, `Pages to sign: 2-3`.
  const isNamed = /^[^nk]*[nk]?[-t]?n?P/.test(body);
  const isHeaded = before.includes('P') && /[.:=]/.test(joint);

  if (before) {
    // `cover to page 5` and `the table from page 3`
    if (/^([&to-]|f[^tx]*$)/.test(body)) return false;
    // `nada except page 3` and `zilch after page 6`
    if (/^[ex]/.test(body) && !/[v.:=]/.test(joint)) return false;
    // A verb asks for pages too: `hmm, just 2 and 9`.
    if (!isHeaded && ((!isNamed && !joint.endsWith('v')) || before.includes('P'))) return false;
    // `glossary, page 3` may be a list, but `ibid., p. 3` and `Knuth 1997, p. 3` are references.
    if (/(^|,)_?w$/.test(before) && joint === ',') return false;
    // `the blank last page`
    if (!hasNumber && !/[v.:=]/.test(joint)) return false;
  }
  // `the last page with a signature` and `3 copies` are not what their first words say.
  const isComplete = hasNumber && !body.includes('e') && (isNamed || /n[-t&]n/.test(body));
  if (/^[_v]*[wto]/.test(closing) && !isComplete) return false;
  // The last number of `pages 6-9, 2 sided` and `pages 5-6 by 3 pm` belongs to the word after it.
  if (closing.startsWith('w') && /[,x]_?n$/.test(body)) return false;
  // `page 3 to conclusion`
  if (closing.startsWith('t') && !/[-t]P?n$/.test(body)) return false;
  // `pages 1-3, glossary` and `1, x` may be lists.
  return !/^,_?w([,&]|[_.]*$)/.test(closing) && (!/^[,.]/.test(closing) || body.includes('P') || isHeaded);
}

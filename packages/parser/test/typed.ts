// Judges the parser on what people type. The cases are model-labelled.

import { applyFixes, parsePages, type ParseOptions, type ParseResult } from '../src/index.js';

export interface Typed {
  group: string;
  text: string;
  options: ParseOptions;
  locale?: string;
  /** Null where a person would have to ask. */
  meant: number[] | null;
  /** Any fix would be a guess. */
  noFix?: boolean;
}

type Verdict = 'read' | 'warned' | 'repaired' | 'refused' | 'misrepaired' | 'silent';

function judge({ text, meant, noFix }: Typed, options: ParseOptions): Verdict {
  const isMeant = (result: ParseResult) => result.ok && String([...result.selection]) === String(meant);
  for (let fixes = 0; fixes <= 3; fixes++) {
    const result = parsePages(text, options);
    const isQuiet = result.diagnostics.length === 0;
    if (isMeant(result)) return fixes > 0 ? 'repaired' : isQuiet ? 'read' : 'warned';
    if (isQuiet) return fixes > 0 ? 'misrepaired' : 'silent';
    if (!meant && !noFix) break;
    text = applyFixes(text, result.diagnostics, { warnings: true });
  }
  return 'refused';
}

/** The texts that went wrong, and the shares of those with a meaning that were understood, and read outright. */
export function score(rows: Typed[], extra: ParseOptions = {}) {
  const judged = rows.map((row) => ({ ...row, verdict: judge(row, { ...row.options, ...extra }) }));
  const clear = judged.filter(({ meant }) => meant);
  const share = (verdicts: RegExp) =>
    clear.filter(({ verdict }) => verdicts.test(verdict)).length / clear.length;
  return {
    wrong: judged.filter(({ verdict }) => /silent|misrepaired/.test(verdict)).map(({ text }) => text),
    understood: share(/^(read|warned|repaired)$/),
    read: share(/^read$/),
  };
}

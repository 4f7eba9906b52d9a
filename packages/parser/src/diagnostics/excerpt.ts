const MAX_EXCERPT = 40;

/** Steps back from the middle of a surrogate pair. */
export function characterStart(text: string, offset: number): number {
  return offset > 0 && text.codePointAt(offset - 1)! > 0xffff ? offset - 1 : offset;
}

/** Part of the text, short enough to quote. */
export function excerpt(text: string, start = 0, end = text.length): string {
  if (end - start <= MAX_EXCERPT) return text.slice(start, end);
  return `${text.slice(start, characterStart(text, start + MAX_EXCERPT - 1))}…`;
}

/** Spells out what a terminal would obey or hide: control characters, direction marks, halves of a pair. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) =>
    character < ' '
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.codePointAt(0)!.toString(16).padStart(4, '0')}`,
  );
}

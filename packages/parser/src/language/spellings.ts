import type { Spellings } from './locale.js';

/**
 * The words of the notation, and how they may be joined to numbers: `r2`, `p4`, `2to4`, `9odd`. Stored specs use them,
 * so they win over a label that is spelled the same. Every other word gives way to a label.
 */
export const NOTATION =
  /^(first|last|end|z|all|odd|even|step|except|not|pages?|pp?\.?|to|through|and|(pp?|pages?|r|first|last|step)?\d+((to|through|step)\d+){0,2}(odd|even)?)$/;

/** `(a|b)c` is `ac` and `bc`. A backslash keeps a parenthesis. */
function expand(pattern: string): string[] {
  const group = /(?<!\\)\(([^(]*?)\)/.exec(pattern);
  if (!group) return [pattern.replace(/\\/g, '')];
  return group[1]!.split('|').flatMap((choice) => expand(pattern.replace(group[0], () => choice)));
}

export function spellingsIn(list: Spellings): string[] {
  return list.trim().split(/,\s+/).filter(Boolean).flatMap(expand);
}

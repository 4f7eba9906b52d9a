export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A library's message starts in lower case and has no full stop. */
export function sentenceOf(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

export function sizeOf(bytes: number): string {
  const power = Math.min(Math.floor((String(bytes).length - 1) / 3), 3);
  if (power === 0) return countOf(bytes, 'byte');
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${' kMG'[power]!}B`;
}

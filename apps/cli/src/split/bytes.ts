import { InvalidArgumentError } from 'commander';
import { countOf } from '../io/terminal.js';

/** Reads `20MB`, `1.5 MiB`, `500k` or `800000`. A megabyte is a million bytes, so it fits either kind of limit. */
export function parseSize(text: string): number {
  const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?|\.\d+) ?(?:([kmg])(i)?)?b?$/i.exec(text.trim()) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
  if (bytes >= 1) return bytes;
  throw new InvalidArgumentError('Give a size such as 20MB, 1.5MiB or 500kB.');
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return countOf(bytes, 'byte');
  const [unit, size] = bytes < 1e6 ? ['kB', 1e3] : ['MB', 1e6];
  return `${(bytes / size).toLocaleString('en', { maximumFractionDigits: 1 })} ${unit}`;
}

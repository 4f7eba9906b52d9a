import { InvalidArgumentError } from 'commander';

/** Reads `20MB`, `1.5 MiB`, `500k` or `800000`. A megabyte is a million bytes, so it fits either kind of limit. */
export function parseSize(text: string): number {
  const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?|\.\d+) ?(?:([kmg])(i)?)?b?$/i.exec(text.trim()) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
  if (bytes >= 1) return bytes;
  throw new InvalidArgumentError('Give a size such as 20MB, 1.5MiB or 500kB.');
}

import { parsePages, type ParseOptions } from '@pages/parser';

/**
 * A spec that the app wrote, in a spelling that the field does not question. Swapping pages 9 and 10 gives `10-9`,
 * which from a person might be short for `10-19`.
 */
export function withoutDoubts(spec: string, options: ParseOptions): string {
  const doubted = new Set(parsePages(spec, options).diagnostics.map(({ start }) => start));
  return spec.replace(/(\d+)-(\d+)/g, (range, from: string, to: string, start: number) => {
    if (!doubted.has(start)) return range;
    return Number(from) - Number(to) === 1 ? `${from}, ${to}` : `#${from}-#${to}`;
  });
}

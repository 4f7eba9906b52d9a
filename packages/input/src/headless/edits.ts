import type { Diagnostic, Fix } from '@pages/parser';

/** The edit that spells a doubt so that it keeps its present reading, where there is one. */
export function keepOf({ params, start, end }: Diagnostic): Fix | undefined {
  return 'keep' in params && params.keep ? { start, end, replacement: params.keep } : undefined;
}

export function edited(text: string, { start, end, replacement }: Fix): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

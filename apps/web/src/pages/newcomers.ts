import type { PageSelection } from '@pages/parser';

interface Run {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

function runsOf(selection: PageSelection): Run[] {
  return Array.from(selection.toString().matchAll(/(\d+)(?:-(\d+))?[^,]*/g), ([text, from, to = from]) => ({
    text,
    from: Number(from),
    to: Number(to),
  }));
}

/** The run of pages that an edit was most likely about: one that starts somewhere new, or else one that changed. */
export function newcomers(before: PageSelection, after: PageSelection): Omit<Run, 'text'> | undefined {
  const [old, now] = [runsOf(before), runsOf(after)];
  const [starts, texts] = [new Set(old.map(({ from }) => from)), new Set(old.map(({ text }) => text))];
  const run = now.find(({ from }) => !starts.has(from)) ?? now.find(({ text }) => !texts.has(text));
  return run && { from: run.from, to: run.to };
}

// The view, as a link carries it. It lives after the #, which a browser never sends to a server. People keep links,
// so a parameter's meaning never changes.

import { joinRange } from '@pages/cups';
import { MAX_PAGE } from '@pages/parser';
import { isLanguage, type Language } from './language/languages.js';
import { KITCHEN, type CupRow, type Problem } from './measure/problem.js';

export const SAMPLE_SPEC = 'ii-iv, 7, [A-1]-last';

/** A document without its contents. */
export interface Outline {
  readonly pageCount: number;
  readonly labels: readonly string[] | null;
}

export interface ViewState {
  readonly view: 'pages' | 'measure';
  readonly spec: string;
  /** What the spec is written in. */
  readonly language: Language;
  /** Undefined for the sample document. */
  readonly outline: Outline | undefined;
  readonly problem: Problem;
}

export interface Link {
  readonly state: ViewState;
  /** The parameters that could not be read, or were cut off. */
  readonly damaged: readonly string[];
}

/** Labels that would make a link longer than this are left out of it. */
const MAX_LABELS_LENGTH = 8000;

function isStrings(value: unknown, length: number): value is string[] {
  return Array.isArray(value) && value.length === length && value.every((item) => typeof item === 'string');
}

function isCups(value: unknown): value is CupRow[] {
  return Array.isArray(value) && value.every((row) => isStrings(row, 4));
}

export function toHash({ view, spec, language, outline, problem }: ViewState): string {
  const params = new URLSearchParams();
  if (view !== 'pages') params.set('view', view);
  params.set('spec', spec);
  if (language !== 'en') params.set('lang', language);
  if (outline) params.set('count', `${outline.pageCount}`);
  // Each label takes at least three characters, so a long list need not be written out to be ruled out.
  const labels =
    outline?.labels && outline.pageCount < MAX_LABELS_LENGTH ? JSON.stringify(outline.labels) : '';
  if (labels !== '' && labels.length <= MAX_LABELS_LENGTH) params.set('labels', labels);
  if (view === 'measure' || problem !== KITCHEN) {
    params.set('cups', JSON.stringify(problem.cups));
    params.set('target', JSON.stringify([problem.target, '']));
  }
  return `#${params.toString()}`;
}

/** A spec means what it meant to its sender, so the `preferred` language counts only where the link has none. */
export function fromHash(hash: string, preferred: Language = 'en'): Link {
  const params = new URLSearchParams(hash.slice(1));
  const damaged: string[] = [];
  function read<T>(name: string, isValid: (value: unknown) => value is T): T | undefined {
    const text = params.get(name);
    if (text === null) return undefined;
    try {
      const value: unknown = JSON.parse(text);
      if (isValid(value)) return value;
    } catch {
      // Reported below, like any other bad value.
    }
    damaged.push(name);
    return undefined;
  }

  const pageCount = read(
    'count',
    (value): value is number => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_PAGE,
  );
  const labels = read('labels', (value) => isStrings(value, pageCount ?? -1)) ?? null;
  const cups = read('cups', isCups);
  const target = read('target', (value): value is [string, string] => isStrings(value, 2));
  // Each of these is always written with what comes before it.
  const view = params.get('view') === 'measure' ? 'measure' : 'pages';
  if (view === 'measure' && params.has('spec') && !params.has('cups')) damaged.push('cups');
  if (cups && !params.has('target')) damaged.push('target');
  const language = params.get('lang') ?? (params.has('spec') ? 'en' : preferred);
  if (!isLanguage(language)) damaged.push('lang');
  const state: ViewState = {
    view,
    spec: params.get('spec') ?? (pageCount === undefined ? SAMPLE_SPEC : 'all'),
    language: isLanguage(language) ? language : 'en',
    outline: pageCount === undefined ? undefined : { pageCount, labels },
    // With the example's target, the link's cups would answer a question that nobody asked.
    problem:
      cups || target ? { cups: cups ?? KITCHEN.cups, target: target ? joinRange(...target) : '' } : KITCHEN,
  };
  return { state, damaged };
}

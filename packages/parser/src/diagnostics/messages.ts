import type { UnexpectedReason } from './diagnostic.js';
import { escapeControls, excerpt } from './excerpt.js';
import type { Finding } from './report.js';

/** What is wrong, and what to type. */
type Wording = readonly [problem: string, advice: string];

const EXAMPLE = 'Write pages like 1-3, 5.';

const UNEXPECTED: Record<UnexpectedReason, Wording> = {
  unreadable: ['cannot be read here', EXAMPLE],
  unfinished: ['is unfinished', 'Complete it, or take it out.'],
  'unclosed-bracket': ['has no closing bracket', 'Write a label like [ii].'],
  'misplaced-step': ['must follow a range, without odd or even', 'Write it like 1-9 step 3.'],
  'count-is-range': ['has a range where a count belongs', 'Write a count, or the range alone.'],
  'parity-before-item': [
    'could be one item or two',
    'Put odd or even after its range, and a comma before the next.',
  ],
  date: ['looks like a range that a spreadsheet turned into a date', EXAMPLE],
  'file-handle': ['names a file, not pages', EXAMPLE],
  rotation: ['rotates pages, which a selection cannot', EXAMPLE],
};

function wording({ code, params }: Finding): Wording {
  const it = `"${'text' in params ? params.text : 'label' in params ? params.label : ''}"`;
  switch (code) {
    case 'empty-spec':
      return ['No pages are given.', 'Write at least one, like 1-3.'];
    case 'unexpected-text': {
      const [problem, advice] = UNEXPECTED[params.reason];
      if (!('dialect' in params)) return [`${it} ${problem}.`, advice];
      return [`${it} ${problem}. In ${params.dialect}, pages are written like ${params.example}.`, ''];
    }
    case 'page-zero':
      return params.reason === 'zero'
        ? ['There is no page 0.', 'Count from 1.']
        : [`${it} reads as page 0: numbers take no separators.`, 'Write the digits together.'];
    case 'past-end':
      return [
        `${it} is out of range: ${params.reason === 'limit' ? 'the highest page number' : 'the last page'} is ${params.lastPage}.`,
        `Stay within 1-${params.lastPage}.`,
      ];
    case 'bad-step':
      return [`${it} is no step.`, 'Write 1 or more.'];
    case 'needs-page-count':
      return [`${it} depends on the page count, which is not known.`, 'Name the pages by number, like 1-9.'];
    case 'unknown-label':
      return [
        `No page is labelled ${it}${params.reason === 'no-labels' ? ': no labels are known' : ''}.`,
        'Write its position, like #3.',
      ];
    case 'ambiguous-label':
      return [
        params.reason === 'range'
          ? `${it} is a label, and could be a range.`
          : `Pages ${params.pages} are all labelled ${it}.`,
        `Write its position, like #${parseInt(params.pages)}.`,
      ];
    case 'out-of-order':
      return [
        `Page ${params.page} comes after page ${params.previous}.`,
        'Write the pages in ascending order.',
      ];
    case 'repeated-page':
      return [`Page ${params.page} is already selected.`, 'Write each page once.'];
    case 'selects-nothing':
      return ['This selects no pages.', 'Keep at least one.'];
    case 'too-large':
      return [
        `The spec has more than ${params.limit} ${params.reason === 'text' ? 'characters' : 'pages'}.`,
        'Split it up.',
      ];
    case 'clipped':
      if (params.reason === 'reversed')
        return [`${it} runs backward, and is left out.`, 'Put the lower page first.'];
      return [
        `${it} goes outside pages 1-${params.lastPage}, so ${params.reason === 'moved' ? 'the nearest page is used' : 'pages are left out'}.`,
        '',
      ];
    case 'looks-like-thousands':
      return [`${it} reads as two pages.`, 'If that is right, put a comma and a space between them.'];
    case 'looks-abbreviated':
      return [`${it} runs backward.`, 'To go forward, write the last page in full.'];
    case 'looks-like-subtraction':
      return [`${it} is a range that runs backward, not a subtraction.`, 'The page before the last is r2.'];
    case 'looks-like-removal':
      return [`${it} adds pages 1-${params.page}.`, 'To remove a page, put ! before it.'];
    case 'removes-nothing':
      return [
        `${it} removes nothing, as none of its pages is selected.`,
        'To add it, put it before what removes.',
      ];
    case 'keyword-is-label':
      return [`${it} is a label, but is not read as one.`, 'Put a label in brackets.'];
  }
}

/** A replacement, where there is one, takes the place of the general advice. */
export function messageFor(finding: Finding, replacement: string | undefined): string {
  const [problem, advice] = wording(finding);
  const next = replacement === undefined ? advice : `Did you mean "${excerpt(replacement)}"?`;
  return escapeControls(`${problem} ${next}`.trimEnd());
}

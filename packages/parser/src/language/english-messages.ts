import type { Messages } from '../diagnostics/messages.js';

const EXAMPLE = 'Write pages like 1-3, 5.';
const POSITION = 'Write its position, like #';

/** A message that starts by quoting what was typed. */
function about(problem: string, advice = ''): (params: { text: string }) => [string, string] {
  return ({ text }) => [`"${text}" ${problem}.`, advice];
}

export const ENGLISH_MESSAGES: Messages = {
  suggestion: ({ fix }) => `Did you mean "${fix}"?`,
  keep: ({ keep }) => `To keep it, write "${keep}".`,
  dialect: ({ dialect, example }) => `In ${dialect}, pages are written like ${example}.`,
  summary: ({ count }) => `${count} page${count === 1 ? '' : 's'}`,

  'empty-spec': () => ['No pages are given.', 'Write at least one, like 1-3.'],
  'unexpected-text.unreadable': about('cannot be read here', EXAMPLE),
  'unexpected-text.unfinished': about('is unfinished', 'Complete it, or take it out.'),
  'unexpected-text.unclosed-bracket': about('has no closing bracket', 'Add one.'),
  'unexpected-text.misplaced-step': about(
    'must follow a range, without odd or even',
    'Write it like 1-9 step 3.',
  ),
  'unexpected-text.count-is-range': about('has a range where a count belongs', 'Write one or the other.'),
  'unexpected-text.parity-before-item': about('could be one item or two', 'Put odd or even after its range.'),
  'unexpected-text.date': about('looks like a range that a spreadsheet turned into a date', EXAMPLE),
  'unexpected-text.file-handle': about('names a file, not pages'),
  'unexpected-text.rotation': about('rotates pages, which a selection cannot'),
  'unexpected-text.extra-words': about('is not understood', EXAMPLE),
  'unexpected-text.two-meanings': about('has more than one meaning', EXAMPLE),
  'unexpected-text.count': about('does not say which pages', EXAMPLE),
  'unexpected-text.no-end': about('does not say where it ends', EXAMPLE),
  'unexpected-text.slice': about('is a slice, which may count from 0 and leave out its end', EXAMPLE),
  'unexpected-text.decimal': about('is no whole number', EXAMPLE),
  'unexpected-text.label': about('looks like a label, but no labels are known', `${POSITION}3.`),
  'page-zero.zero': () => [
    'There is no page 0: pages count from 1.',
    'If you count from 0, add 1 to every page.',
  ],
  'page-zero.thousands': about('reads as page 0: numbers take no separators', 'Write the digits together.'),
  'past-end.document': ({ text, lastPage }) => [
    `"${text}" is out of range: the last page is ${lastPage}.`,
    `Stay within 1-${lastPage}.`,
  ],
  'past-end.limit': ({ text, lastPage }) => [
    `"${text}" is out of range: the highest page number is ${lastPage}.`,
    `Stay within 1-${lastPage}.`,
  ],
  'past-end.offset': ({ text, firstPage, lastPage }) =>
    `"${text}" is out of range: the pages are numbered ${firstPage}-${lastPage}.`,
  'bad-step': about('is no step', 'Write 1 or more.'),
  'needs-page-count': about(
    'depends on the page count, which is not known',
    'Name the pages by number, like 1-9.',
  ),
  'unknown-label.not-found': ({ label }) => [
    `No page is labelled "${label}".`,
    'Write pages like 1-3, 5, or a position like #3.',
  ],
  'unknown-label.no-labels': ({ label }) => [
    `No page is labelled "${label}": no labels are known.`,
    `${POSITION}3.`,
  ],
  'ambiguous-label.range': ({ label, pages }) => [
    `"${label}" reads as a range, and is a label too.`,
    `${POSITION}${parseInt(pages)}.`,
  ],
  'ambiguous-label.repeated': ({ label, pages }) => [
    `Pages ${pages} are all labelled "${label}".`,
    `${POSITION}${parseInt(pages)}.`,
  ],
  'out-of-order': ({ page, previous }) => [
    `Page ${page} comes after page ${previous}.`,
    'Write the pages in ascending order.',
  ],
  'repeated-page': ({ page }) => [`Page ${page} is already selected.`, 'Write each page once.'],
  'selects-nothing': () => ['This selects no pages.', 'Keep at least one.'],
  'too-large.text': ({ limit }) => [`The spec has more than ${limit} characters.`, 'Split it up.'],
  'too-large.pages': ({ limit }) => [`The spec has more than ${limit} pages.`, 'Split it up.'],
  'too-large.words': ({ limit }) => [`The spec has more than ${limit} words.`, 'Write pages like 1-3, 5.'],
  'too-large.visits': ({ limit }) => [
    `More than ${limit} pages must be taken one by one.`,
    'Split the spec up.',
  ],
  'too-large.selected': ({ limit }) => `This selects too many pages: the limit is ${limit}.`,

  'clipped.dropped': ({ text, lastPage }) =>
    `"${text}" goes outside pages 1-${lastPage}, so pages are left out.`,
  'clipped.moved': ({ text, lastPage }) =>
    `"${text}" goes outside pages 1-${lastPage}, so the nearest page is used.`,
  'clipped.reversed': about('runs backward, and is left out', 'Put the lower page first.'),
  'looks-like-thousands': about('reads as two pages'),
  'looks-abbreviated': about('runs backward'),
  'looks-like-subtraction': about('is a range that runs backward, not a subtraction'),
  'looks-like-removal': about('adds pages that are already selected'),
  'looks-counted-back': about('does not count from the end'),
  'looks-like-label': about('is not read as a label'),
  'looks-like-phrase': about('is read word by word', EXAMPLE),
  'looks-like-sequence': about('ends in a range that skips no pages'),
  'looks-cut': about('reads as two items'),
  'stray-dash': about('is a range from the first page'),
  'unclear-colon': about('reads as a range'),
  'physical-parity': about('picks odd and even by position, not by label'),
  'removal-scope': about('is removed too'),
  'removes-nothing': about('removes nothing, as none of its pages is selected', 'Take it out.'),
  'keyword-is-label': about('is a label, and has another meaning too'),
};

import type { Diagnostic } from './diagnostics/diagnostic.js';
import { checkArgument, checkOptions } from './errors.js';
import { toSettings, type ParseOptions } from './settings/options.js';
import { parsePages, parseSpec } from './parse.js';
import type { PageSelection } from './selection/page-selection.js';
import type { Spec } from './spec/spec.js';

/**
 * Version 1 of Standard Schema and of Standard JSON Schema (standardschema.dev), from a string to a PageSelection, or
 * to a Spec.
 */
export interface PagesSchema<Output = PageSelection> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'pages';
    /** The issues of a string are its error diagnostics, with their spans and fixes. */
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly (Diagnostic | { readonly message: string })[] };
    /**
     * A string with a description and valid examples, in English. The `output` is the value's JSON. The `target` is
     * `draft-2020-12`, `draft-07` or `openapi-3.0`; another throws `invalid-argument`.
     */
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options: { readonly target: string }) => Record<string, unknown>>
    >;
    /** For the type checker only. */
    readonly types?: { readonly input: string; readonly output: Output };
  };
}

type Validate<Output> = PagesSchema<Output>['~standard']['validate'];

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'];

/** The first few that the options allow are shown. The last ones are for small documents and strict dialects. */
const EXAMPLES = ['1-3, 5', '2-', 'odd', 'all except last', '1-3,5', '1-3 5', '1-2', '1', 'last'];

/** What a caller must know to write a spec. It quotes no label, since a document's text must not reach a prompt. */
function describeInput(options: ParseOptions, knowsTheEnd: boolean): string {
  const { dialect, labels, numbering, offset, maxSelected, order, repeats, allowEmpty } = options;
  const pageCount = options.pageCount ?? labels?.length;
  const language = [
    'Page numbers and inclusive ranges, separated by commas, as in a print dialog. "except" removes pages.',
    knowsTheEnd
      ? '"5-" runs to the end, and "odd", "even", "all", "first 3" and "last" work too.'
      : 'Give both ends of each range: the page count is not known.',
    labels && numbering === 'labels'
      ? 'A number is the one printed on the page; "#3" is the third page of the file.'
      : offset
        ? `A number n is page n${offset > 0 ? '+' : ''}${offset} of the file; "#3" is its third page.`
        : numbering !== 'labels' && 'The first page is 1.',
    labels && 'A printed page label goes in square brackets.',
  ];
  return [
    ...(dialect ? [`Pages in the syntax of ${dialect.name}.`] : language),
    pageCount && `The document has ${pageCount} ${pageCount === 1 ? 'page' : 'pages'}.`,
    maxSelected && `Select at most ${maxSelected}.`,
    order === 'error' && 'Pages must ascend.',
    repeats === 'error' && 'No page may repeat.',
    allowEmpty && !dialect && 'Blank text selects nothing.',
  ]
    .filter(Boolean)
    .join(' ');
}

function stringSchema(
  options: { readonly target: string },
  description: string,
  examples: string[],
): Record<string, unknown> {
  checkOptions(options);
  const { target } = options;
  checkArgument(TARGETS.includes(target), 'target', `one of ${TARGETS.join(', ')}`, target);
  // OpenAPI 3.0 has room for one example only.
  const shown = target === 'openapi-3.0' ? { example: examples[0] } : { examples: examples.slice(0, 4) };
  return { type: 'string', description, ...(examples.length > 0 && shown) };
}

function makeSchema<Output extends { toJSON(): string }>(
  read: (text: string) => { readonly value: Output | undefined; readonly diagnostics: Diagnostic[] },
  descriptions: Record<'input' | 'output', string>,
): PagesSchema<Output> {
  const validate: Validate<Output> = (text) => {
    if (typeof text !== 'string')
      return { issues: [{ message: 'Pages must be given as text, like "1-3".' }] };
    const { value, diagnostics } = read(text);
    return value ? { value } : { issues: diagnostics.filter(({ severity }) => severity === 'error') };
  };
  const examples = (side: 'input' | 'output'): string[] => {
    const shown = EXAMPLES.flatMap((text) => {
      const { value, diagnostics } = read(text);
      return value && diagnostics.length === 0 ? [side === 'input' ? text : value.toJSON()] : [];
    });
    // One of each, however it is spaced.
    const spellings = shown.map((text) => text.replace(/[, ]+/g, ','));
    return shown.filter((text, i) => text.length < 40 && spellings.indexOf(spellings[i]!) === i);
  };
  const jsonSchema: PagesSchema['~standard']['jsonSchema'] = {
    input: (options) => stringSchema(options, descriptions.input, examples('input')),
    output: (options) => stringSchema(options, descriptions.output, examples('output')),
  };
  return { '~standard': { version: 1, vendor: 'pages', validate, jsonSchema } };
}

/**
 * A validator for any form, router or configuration library that takes a Standard Schema.
 *
 * @example pagesSchema({ pageCount: 10 })['~standard'].validate('odd') // { value: PageSelection }
 */
export function pagesSchema(options: ParseOptions = {}): PagesSchema {
  // Bad options should throw where they are written, not on the first request.
  const { pageCount } = toSettings(options);
  return makeSchema(
    (text) => {
      const result = parsePages(text, options);
      return { value: result.ok ? result.selection : undefined, diagnostics: result.diagnostics };
    },
    {
      input: describeInput(options, pageCount !== undefined),
      output: 'The selected pages in order, by their position in the file. The first page is 1, or "#1".',
    },
  );
}

/**
 * As `pagesSchema`, for a form that has no document yet: it checks the syntax alone, so `odd` and `5-` pass. Give the
 * Spec to `resolveSpec` later, or store its JSON, which is its text.
 *
 * @example specSchema()['~standard'].validate('5-') // { value: Spec }
 */
export function specSchema(options: ParseOptions = {}): PagesSchema<Spec> {
  toSettings(options);
  const description = describeInput(options, true);
  return makeSchema(
    (text) => {
      const result = parseSpec(text, options);
      return { value: result.ok ? result.spec : undefined, diagnostics: result.diagnostics };
    },
    { input: description, output: description },
  );
}

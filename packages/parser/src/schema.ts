import type { Diagnostic } from './diagnostics/diagnostic.js';
import { toSettings, type ParseOptions } from './options.js';
import { parsePages } from './parse.js';
import type { PageSelection } from './selection/page-selection.js';

/** Version 1 of Standard Schema (standardschema.dev), from a string to a PageSelection. */
export interface PagesSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'pages';
    /** The issues of a string are its error diagnostics, with their spans and fixes. */
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: PageSelection; readonly issues?: undefined }
      | { readonly issues: readonly (Diagnostic | { readonly message: string })[] };
    /** For the type checker only. */
    readonly types?: { readonly input: string; readonly output: PageSelection };
  };
}

/**
 * A validator for any form, router or configuration library that takes a Standard Schema. Warnings pass unseen.
 *
 * @example pagesSchema({ pageCount: 10 })['~standard'].validate('odd') // { value: PageSelection }
 */
export function pagesSchema(options: ParseOptions = {}): PagesSchema {
  // Bad options should throw where they are written, not on the first request.
  toSettings(options);
  return {
    '~standard': {
      version: 1,
      vendor: 'pages',
      validate(value) {
        if (typeof value !== 'string')
          return { issues: [{ message: 'Pages must be given as text, like "1-3".' }] };
        const result = parsePages(value, options);
        return result.ok
          ? { value: result.selection }
          : { issues: result.diagnostics.filter(({ severity }) => severity === 'error') };
      },
    },
  };
}

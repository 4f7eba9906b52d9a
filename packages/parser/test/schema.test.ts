import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { createEnv } from '@t3-oss/env-core';
import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { dialects } from '../src/dialects/all.js';
import { pagesSchema, specSchema, type PageSelection, type ParseOptions, type Spec } from '../src/index.js';
import { LABELS } from './support.js';

// The type checker holds these lines: the test below compiles the file.
type Standard<Output> = StandardSchemaV1<string, Output> & StandardJSONSchemaV1<string, Output>;
const schema: Standard<PageSelection> = pagesSchema({ pageCount: 10 });
const withoutDocument: Standard<Spec> = specSchema();

function readEnv(value: string) {
  return createEnv({
    server: { PAGES: schema },
    runtimeEnv: { PAGES: value },
    onValidationError(issues) {
      throw new Error(issues.map(({ path, message }) => `${path?.[0] as string}: ${message}`).join());
    },
  });
}

it('runs inside a Standard Schema consumer', () => {
  expect(readEnv('even').PAGES.toArray()).toEqual([2, 4, 6, 8, 10]);
  expect(() => readEnv('evn')).toThrow('PAGES: "evn" cannot be read here. Did you mean "even"?');
});

it('gives an issue for what is no string, and throws on bad options at once', () => {
  expect(schema['~standard'].validate(3)).toEqual({
    issues: [{ message: expect.stringContaining('text') as unknown }],
  });
  expect(thrownCode(() => pagesSchema({ pageCount: 0 }))).toBe('invalid-argument');
});

it('refuses a doubt unless told to let it pass', () => {
  for (const make of [pagesSchema, specSchema]) {
    expect(make({ ambiguous: 'warn' })['~standard'].validate('1,200').issues).toBeUndefined();
    expect(make()['~standard'].validate('1,200').issues).toMatchObject([
      { code: 'looks-like-thousands', fix: { replacement: '1200' } },
    ]);
  }
});

it('takes what needs a page count as a spec, and checks its syntax', () => {
  const { validate } = withoutDocument['~standard'];
  for (const text of ['odd', 'all', '5-']) expect(JSON.stringify(validate(text))).toBe(`{"value":"${text}"}`);
  expect(validate('evn')).toMatchObject({ issues: [{ fix: { replacement: 'even' } }] });
  expect(thrownCode(() => specSchema({ pageCount: 0 }))).toBe('invalid-argument');
});

const described = (options: ParseOptions) =>
  pagesSchema(options)['~standard'].jsonSchema.input({ target: 'draft-07' }).description;

it('gives a JSON Schema for each target, and refuses any other', () => {
  const { input, output } = schema['~standard'].jsonSchema;
  const common = { type: 'string', description: described({ pageCount: 10 }) };
  const examples = ['1-3, 5', '2-', 'odd', 'all except last'];
  expect(input({ target: 'draft-2020-12' })).toEqual({ ...common, examples });
  expect(input({ target: 'openapi-3.0' })).toEqual({ ...common, example: '1-3, 5' });
  expect(output({ target: 'draft-07' }).examples).toEqual(['1-3, 5', '2-10', '1-9 odd', '1-9']);
  expect(thrownCode(() => input({ target: 'draft-99' }))).toBe('invalid-argument');
});

it.each<[ParseOptions, string]>([
  [{}, 'the page count is not known'],
  [{ pageCount: 1 }, 'The document has 1 page.'],
  [{ labels: LABELS }, 'square brackets'],
  [{ labels: ['i', 'ii'], numbering: 'labels' }, 'printed on the page'],
  [{ offset: 12 }, 'page n+12 of the file'],
  [{ offset: -100, pageCount: 9 }, 'page n-100 of the file'],
  [{ maxSelected: 2 }, 'at most 2'],
  [{ order: 'error', repeats: 'error' }, 'Pages must ascend. No page may repeat.'],
  ...dialects.map((dialect): [ParseOptions, string] => [{ dialect }, `syntax of ${dialect.name}`]),
])('describes options %#, with examples that they accept', (options, phrase) => {
  expect(described(options)).toContain(phrase);
  for (const { '~standard': standard } of [pagesSchema(options), specSchema(options)]) {
    const { examples } = standard.jsonSchema.input({ target: 'draft-07' }) as { examples: string[] };
    expect(examples).not.toEqual([]);
    expect(examples.filter((text) => standard.validate(text).issues)).toEqual([]);
  }
});

it('satisfies the types of @standard-schema/spec', async () => {
  const { default: ts } = await import('typescript');
  const program = ts.createProgram([import.meta.filename], {
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  });
  const problems = program.getSemanticDiagnostics(program.getSourceFile(import.meta.filename));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

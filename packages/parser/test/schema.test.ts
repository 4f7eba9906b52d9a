import type { StandardSchemaV1 } from '@standard-schema/spec';
import { createEnv } from '@t3-oss/env-core';
import { expect, it } from 'vitest';
import { thrownCode } from '../../../tests/helpers.js';
import { pagesSchema, type PageSelection } from '../src/index.js';

// The type checker holds this line: the test below compiles the file.
const schema: StandardSchemaV1<string, PageSelection> = pagesSchema({ pageCount: 10 });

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

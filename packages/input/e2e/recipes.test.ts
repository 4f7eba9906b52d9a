import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { typeErrors } from '../../../tests/examples.js';
import { project } from './project.js';

it('has types that fit the React recipes', () => {
  const options = { module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX, types: [], skipLibCheck: true };
  expect(typeErrors([join(project, 'Element.tsx'), join(project, 'Store.tsx')], options)).toEqual([]);
});

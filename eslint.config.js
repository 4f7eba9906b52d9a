import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** What each layer's source may import besides its own files, as regular expressions. */
const LAYERS = {
  'packages/core': [],
  'packages/measure': [],
  'packages/bitset': ['@pages/core(/internal)?'],
  'packages/parser': ['@pages/core(/internal)?'],
  'packages/input': ['@pages/parser'],
  'packages/cups': ['@pages/measure', '(?!@pages/|node:).+'],
  'packages/pdf': ['(?!@pages/|node:).+'],
  'apps/cli': ['@pages/(core|cups|measure|parser|pdf)(/(?!internal).+)?', '(?!@pages/).+'],
  'apps/web': ['@pages/(core|cups|input|measure|parser|pdf)(/(?!internal).+)?', '(?!@pages/|node:).+'],
  'apps/bench': ['@pages/(core|bitset|measure|parser|pdf/sample)', '(?!@pages/).+'],
};

const layering = Object.entries(LAYERS).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(?!(${['\\..*', ...allowed].join('|')})$)`,
            message: `${folder} may not import this: imports go down the layers only.`,
          },
          {
            regex: '^\\..*/(src|dist|node_modules)/',
            message: 'Reach another package through its public exports.',
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  tseslint.configs.stylisticTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: 'error',
      // TypeScript knows the globals better.
      'no-undef': 'off',
      // With noUncheckedIndexedAccess, `!` marks an index that the code around it keeps in bounds.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // A getter lives on the prototype; a field would weigh on every instance.
      '@typescript-eslint/class-literal-property-style': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // The iterator protocol would cost more than the calls that these loops time.
  { files: ['apps/bench/src/**'], rules: { '@typescript-eslint/prefer-for-of': 'off' } },
  layering,
);

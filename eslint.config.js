import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** What each layer's source may import besides its own files, as regular expressions. */
const LAYERS = {
  'packages/core': [],
  'packages/measure': [],
  'packages/samples': [],
  'packages/bitset': ['@pages/core(/internal)?'],
  'packages/parser': ['@pages/core(/internal)?'],
  'packages/input': ['@pages/parser(/mini)?'],
  'packages/cups': ['@pages/measure', '(?!@pages/|node:).+'],
  'packages/text': ['@exodus/bytes/.+'],
  'packages/pdf': ['(?!@pages/|node:).+'],
  'apps/cli': ['@pages/(core|cups|measure|parser|pdf|text)(/(?!internal).+)?', '(?!@pages/).+'],
  'apps/web': [
    '@pages/(core|cups|input|measure|parser|pdf|samples|text)(/(?!internal).+)?',
    '(?!@pages/|node:).+',
  ],
  'apps/bench': ['@pages/(core|bitset|measure|parser|pdf|samples)(/(?!internal).+)?', '(?!@pages/).+'],
};

/**
 * The files and folders of the parser, lowest first. Each may import only what stands before it, types included, so
 * that text flows one way and no circle can form.
 */
const PARSER_ORDER = `limits syntax
  diagnostics/diagnostic errors diagnostics/excerpt diagnostics/too-large diagnostics/report diagnostics/messages diagnostics/finish
  diagnostics/apply-fixes diagnostics/render settings/labels
  language/locale language/roles language/spellings language/english-writing language/english-words language/english-messages language/english language/lexicon
  locales selection describe notation mini settings/dialect settings/options spec/parse-result spec/spec resolve
  matcher tokens rules reading checks pipeline spec/furthest-pages parse schema dialects index`.split(/\s+/);

const PARSER_FOLDERS = readdirSync(new URL('packages/parser/src', import.meta.url)).filter(
  (name) => !name.includes('.'),
);

/** @type {(part: string, index: number) => { regex: string, message: string }[]} */
const laterParts = (part, index) =>
  PARSER_ORDER.slice(index + 1).map((later) => {
    const [folder, file] = later.split('/');
    const isSibling = file !== undefined && part.startsWith(`${folder ?? ''}/`);
    const up = part.includes('/') || PARSER_FOLDERS.includes(part) ? '\\.\\./' : '\\./';
    const path = isSibling ? `\\./${file}` : up + later;
    return { regex: `^${path}(\\.js$|/)`, message: `${part} comes before ${later}: text flows one way.` };
  });

/** @type {(files: string[], folder: string, allowed: string[], more?: object[]) => import('eslint').Linter.Config} */
const restrict = (files, folder, allowed, more = []) => ({
  files,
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
          ...more,
        ],
      },
    ],
  },
});

const layering = [
  ...Object.entries(LAYERS).map(([folder, allowed]) => restrict([`${folder}/src/**`], folder, allowed)),
  ...PARSER_ORDER.map((part, index) =>
    restrict(
      [`packages/parser/src/${part}.ts`, `packages/parser/src/${part}/*`],
      'packages/parser',
      LAYERS['packages/parser'],
      laterParts(part, index),
    ),
  ),
];

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '.tools']),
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

import js from '@eslint/js';
import regexp from 'eslint-plugin-regexp';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/. Each may import only those before it. */
const LAYERS = [
  'model',
  'locales',
  'wording',
  'adapters',
  'normalize',
  'formatters',
  'api',
  'integrations',
  'compat',
];

/** Earlier layers that a layer must not know either. */
const STRANGERS = {
  adapters: ['locales', 'wording'],
  normalize: ['adapters'],
  formatters: ['adapters', 'normalize'],
};

const layering = LAYERS.map((layer, position) => {
  const barred = [
    ...LAYERS.slice(position + 1),
    ...(STRANGERS[layer] ?? []),
    'index\\.js',
    'core\\.js',
  ];
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
      message: `See docs/architecture.md for what ${layer}/ may import.`,
    },
  ];
  if (position <= LAYERS.indexOf('api'))
    patterns.push({ regex: '^[^.]', message: 'The core has no dependencies.' });
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.generated', '**/.next']),
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['tsconfig.json', 'test/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{js,jsx,cjs,mjs}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
  },
  {
    files: ['src/**'],
    plugins: { regexp },
    rules: {
      'regexp/no-super-linear-backtracking': 'error',
      'regexp/no-super-linear-move': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'BinaryExpression[operator="instanceof"]',
          message: 'Know a value by its shape: instanceof fails across copies and realms.',
        },
      ],
    },
  },
  layering,
);

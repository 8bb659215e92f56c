import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { layers } from './scripts/lint/layers.mjs';

const OUTSIDE = `process console fetch require global globalThis crypto
  performance Intl Temporal setTimeout setInterval setImmediate`.split(/\s+/);

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['*.js', '**/*.cjs'],
    languageOptions: {
      sourceType: 'commonjs',
      globals: { process: 'readonly', __filename: 'readonly' },
    },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['**/*.mjs'],
    languageOptions: { globals: { process: 'readonly', performance: 'readonly' } },
  },
  {
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { layers } } },
    rules: {
      'layout/layers': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // All but these are pure.
    files: ['src/**'],
    ignores: ['src/main.ts', 'src/library/node.ts', 'src/{cli,runner,check,io}/**'],
    rules: {
      'no-restricted-globals': ['error', ...OUTSIDE],
      'no-restricted-syntax': [
        'error',
        {
          // `new Date(milliseconds)` only does sums. Any other use of Date may read the clock.
          selector:
            "Identifier[name='Date']:not(NewExpression[arguments.length=1] > .callee, TSTypeReference > *)",
          message: 'This module is pure: take the time as an argument.',
        },
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex:
                '(^|/)(io/|runner/)|^@actions/|^node:(?!crypto$)|^(fs|process|child_process)\\b',
              message: 'This module is pure: take the value as an argument.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['scripts/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['**/__tests__/**'] }] },
  },
);

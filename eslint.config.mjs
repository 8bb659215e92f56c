import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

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
    files: ['src/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Only the two ends of the data flow touch the outside world.
    files: ['src/**'],
    ignores: ['src/index.ts', 'src/main.ts', 'src/io/**', 'src/cli/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'console', 'fetch', 'require', 'globalThis'],
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '(^|/)(io|cli)/|^@actions/|^node:(?!crypto$)|^(fs|process|child_process)\\b',
              message: 'This module is pure: take the value as an argument.',
            },
          ],
        },
      ],
    },
  },
);

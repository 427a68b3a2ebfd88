import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const forbid = (files, group) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group, message: 'Imports go one way: see docs/architecture.md.' }] },
    ],
  },
});

const IO = [
  'node:fs',
  '**/files/*',
  '**/compiler/*',
  '**/dependencies/*',
  '**/testing/*',
  '**/run/*',
  '**/report/*',
  '**/cli/*',
];
const LIST = ['**/transforms/*'];
const ABOVE_BUILDS = [...IO, ...LIST, '**/engine/*', '**/rewrite/*', '**/definitions/*'];

export default tseslint.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.js', '**/*.mjs', '**/*.cjs'],
    languageOptions: {
      globals: {
        process: 'readonly',
        module: 'readonly',
        console: 'readonly',
        Buffer: 'readonly',
        URL: 'readonly',
        performance: 'readonly',
        setInterval: 'readonly',
      },
    },
  },
  {
    files: ['src/**', 'transforms/**', 'grammar/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Character codes are compared with the `Char` constants.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  forbid(['src/text/**', 'src/syntax/**'], [...ABOVE_BUILDS, '**/builds/*']),
  forbid(['src/builds/**'], [...ABOVE_BUILDS, '!**/definitions/kotlin-version.js']),
  forbid(['src/definitions/**'], [...IO, ...LIST, '**/engine/*', '**/rewrite/*']),
  forbid(['src/rewrite/**'], [...IO, ...LIST, '**/engine/*']),
  forbid(['transforms/**'], [...IO, 'ohm-js', '**/engine/*']),
  forbid(['src/engine/**'], [...IO, ...LIST]),
  forbid(['src/files/**'], [...LIST, '**/engine/*', '**/run/*', '**/report/*', '**/cli/*']),
  forbid(
    ['src/compiler/**', 'src/dependencies/**', 'src/testing/**'],
    [...LIST, '**/run/*', '**/report/*', '**/cli/*'],
  ),
  forbid(['src/run/**'], [...LIST, '**/report/*', '**/cli/*']),
  forbid(['src/report/**'], [...LIST, '**/cli/*']),
);

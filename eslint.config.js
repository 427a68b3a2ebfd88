import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/** The table of docs/architecture.md. A folder imports only from the rows before its own. */
const ROWS = [
  'src/text',
  'src/syntax',
  'src/builds',
  'src/definitions',
  'src/names',
  'src/rewrite',
  'transforms',
  'src/engine',
  'src/files',
  'src/compiler',
  'src/dependencies',
  'src/testing',
  'src/run',
  'src/report',
  'src/cli',
];

const filesOf = (row) => `**/${row.replace('src/', '')}/*`;

const importRules = ROWS.slice(0, -1).map((row, index) => {
  const group = [
    ...ROWS.slice(index + 1).map(filesOf),
    // Only the entry points know the list of rules, and nothing before `files` touches the disk.
    ...(row === 'transforms' ? ['ohm-js'] : [filesOf('transforms')]),
    ...(index < ROWS.indexOf('src/files') ? ['node:fs'] : []),
  ];
  const patterns = [{ group: [...new Set(group)], message: 'Imports go one way: see docs/architecture.md.' }];
  return { files: [`${row}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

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
  importRules,
);

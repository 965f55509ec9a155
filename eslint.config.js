import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, top row first. A folder imports only from the rows below its own. */
const ROWS = [
  ['ui', 'cli'],
  ['store'],
  ['playback'],
  ['workers'],
  ['export'],
  ['mission'],
  ['formats', 'geo'],
];
/** These run unchanged in the page, in workers and in Node. */
const PORTABLE = ['export', 'mission', 'formats', 'geo'];
const HOST_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'DOMParser', 'process', 'Buffer'];
const TESTS = ['**/*.test.ts', '**/*.test.tsx'];

const importRules = ROWS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = ROWS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...forbidden, 'synthetic'].join('|')})/`,
        message: `${folder}/ may import only from the rows below it (docs/architecture.md).`,
      },
    ];
    if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli/ may use Node.' });
    return {
      files: [`src/${folder}/**`],
      ignores: TESTS,
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-globals': PORTABLE.includes(folder) ? ['error', ...HOST_GLOBALS] : 'off',
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist', 'public', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      // With noUncheckedIndexedAccess, `!` is how a bounds-checked read of a typed array is written.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  importRules,
);

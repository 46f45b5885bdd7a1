import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { oneWayImports } from './scripts/layers.js';

export default defineConfig(
  globalIgnores(['dist', 'results']),
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly', URL: 'readonly', setTimeout: 'readonly' },
    },
  },
  { files: ['test/**/*.ts', 'src/**/assembly/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['test/**', 'src/**/assembly/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  {
    files: ['**/*.ts'],
    plugins: { layers: { rules: { 'one-way': oneWayImports } } },
    rules: { 'layers/one-way': 'error' },
  },
  {
    files: ['**/*.ts'],
    ignores: ['db/**', 'test/**', 'bench/**'],
    rules: {
      'no-restricted-imports': ['error', { name: 'better-sqlite3', message: 'All SQL lives in db/.' }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['cli/**', 'test/**', 'bench/**', '**/module-host.ts'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['exit', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only cli/ prints or exits.',
        })),
      ],
    },
  },
);

import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Data flows one way; see docs/architecture.md. */
const MAY_IMPORT = {
  src: [],
  generators: ['src'],
  db: ['src'],
  experiments: ['src', 'generators', 'db'],
  reports: ['src', 'db'],
  cli: ['src', 'generators', 'db', 'experiments', 'reports'],
};

function importRule([folder, allowed]) {
  const barred = [...Object.keys(MAY_IMPORT), 'bench', 'test', 'index'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const regex = `^(\\.\\.\\x2f)+(${barred.join('|')})(\\x2f|\\.js$)`;
  const message = `${folder}/ may import ${allowed.join(', ') || 'no other folder'}.`;
  const paths = folder === 'db' ? [] : [{ name: 'better-sqlite3', message: 'All SQL lives in db/.' }];
  return {
    files: [`${folder}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { paths, patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
    },
  };
}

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
  { files: ['test/**/*.ts', 'src/kernel/assembly/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['test/**', 'src/kernel/assembly/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
    },
  },
  Object.entries(MAY_IMPORT).map(importRule),
);

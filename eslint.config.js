import js from '@eslint/js';
import globals from 'globals';
import { existsSync } from 'node:fs';
import tseslint from 'typescript-eslint';
import noImportCircle from './scripts/no-import-circle.mjs';

/** Data goes one way. Each folder of `src` names the folders that it may import. */
const MAY_IMPORT = {
  document: [],
  engine: ['document'],
  report: ['document', 'engine'],
  site: ['document', 'engine', 'files', 'generators'],
  generators: ['document', 'engine', 'files', 'site'],
  config: ['document', 'engine', 'files', 'generators'],
  files: ['document', 'engine'],
  baseline: ['document', 'engine', 'files', 'config'],
  testing: ['document', 'engine', 'site', 'config', 'generators'],
  run: ['document', 'engine', 'site', 'config', 'files', 'generators', 'baseline'],
  lsp: ['document', 'engine', 'site', 'config', 'files', 'run'],
  cli: ['lsp', 'document', 'engine', 'site', 'config', 'files', 'report', 'run', 'generators', 'baseline'],
};
const PURE_FOLDERS = ['document', 'engine', 'report'];
const NO_SIDE_EFFECTS = { regex: '^node:(fs|child_process|worker_threads)', message: 'This folder is pure.' };
const ONLY_THE_LIST = { regex: '/generators/[^/]+/', message: 'Only src/generators knows an engine by name.' };
const NO_NETWORK = { regex: '^node:(https?|http2|net|tls|dgram|dns)', message: 'The linter never uses the network.' };

const restrictImports = (files, patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [NO_NETWORK, ...patterns] }] },
});

const importDirections = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  return restrictImports(
    [`src/${folder}/**`],
    [
      {
        regex: `^(\\.\\./)+(${[...barred, 'rules'].join('|')})/`,
        message: `src/${folder} may import: ${allowed.join(', ') || 'no other folder'}.`,
      },
      ONLY_THE_LIST,
      ...(PURE_FOLDERS.includes(folder) ? [NO_SIDE_EFFECTS] : []),
    ],
  );
});

// The extension's types come with its own install. Without that it gets the rules that need none.
const hasExtensionTypes = existsSync(new URL('editors/vscode/node_modules', import.meta.url));

export default tseslint.config(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'rules/**/*.ts', ...(hasExtensionTypes ? ['editors/vscode/src/*.ts'] : [])],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      'max-lines': ['error', 300],
    },
  },
  ...importDirections,
  restrictImports(
    ['rules/**'],
    [NO_SIDE_EFFECTS, { regex: '/src/(?!rule-api\\.js$)', message: 'Built-in rules use the public rule API alone.' }],
  ),
);

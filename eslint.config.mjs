import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

/** A layer may import only from those before it. */
const LAYERS = [
  'text',
  'dialects',
  'syntax',
  'model',
  'document',
  'checks',
  'formats',
  'analysis',
  'features',
  'inspect',
  'edits',
  'solve',
  'jobs',
  'lsp',
  'cli',
];
const NODE = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`), '*/node', '**/solve/node', '**/jobs/node'],
  message: 'This code also runs in a browser.',
};
const EDITOR = { regex: '^vscode$', message: 'Only client/ knows the editor.' };
const CONNECTION = { regex: '^vscode-languageserver(/|$)', message: 'Only lsp/ knows the connection.' };

function restrict(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function laterThan(layer) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), 'client'];
  return {
    regex: `^(\\.\\./)+(${later.join('|')})(/|$)`,
    message: `${layer}/ may import only from the layers before it.`,
  };
}

export default defineConfig(
  globalIgnores(['dist', '.cache']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
    rules: { eqeqeq: 'error', 'no-control-regex': 'off' },
  },
  {
    files: ['{client,server,bench,probes,scripts}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Flags are enums, and their combinations are numbers.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  LAYERS.map((layer) =>
    restrict(
      [`server/src/${layer}/**`],
      laterThan(layer),
      EDITOR,
      ...(layer === 'cli' ? [] : layer === 'lsp' ? [NODE] : [NODE, CONNECTION]),
    ),
  ),
  restrict(['server/src/solve/node/**'], laterThan('solve'), EDITOR, CONNECTION),
  restrict(['server/src/jobs/node/**'], laterThan('jobs'), EDITOR, CONNECTION),
  restrict(['server/src/lsp/node/**'], laterThan('lsp'), EDITOR),
  restrict(['client/src/**'], NODE),
  restrict(['client/src/inspector/**'], NODE, { ...EDITOR, message: 'The page knows the editor only by messages.' }),
  restrict(['client/src/node.ts']),
);

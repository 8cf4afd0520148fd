import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/import-rules.mjs';

// Later versions of Node have these too, but not the oldest that the package supports.
const newToNode = ['navigator', 'localStorage', 'sessionStorage', 'WebSocket'];
const domGlobals = Object.keys(globals.browser)
  .filter((name) => !(name in globals.node) || newToNode.includes(name))
  .map((name) => ({ name, message: 'This folder runs in plain Node. The DOM belongs in src/browser/.' }));

export default defineConfig(
  globalIgnores(['dist', 'site', 'docs/.vitepress/.temp']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', 450],
      // `declare` fields and merged interfaces are how a class gets the types of the properties it defines.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // Walking up a tree starts at `this`.
      '@typescript-eslint/no-this-alias': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['{scene,input,layout,src,demos}/**/*.ts'],
    plugins: { imports: importRules },
    rules: {
      'imports/direction': 'error',
      'imports/no-cycle': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['{scene,input,layout,src}/**/*.ts'],
    ignores: ['src/event-names.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Program > :statement:not(:declaration, [directive])',
          message: 'Importing a module only defines things. A bundler may drop this statement.',
        },
      ],
    },
  },
  {
    files: ['{scene,input,layout,src}/**/*.ts'],
    ignores: ['src/{browser,render,inspector}/**', 'src/io/export/export-png.ts'],
    rules: { 'no-restricted-globals': ['error', ...domGlobals] },
  },
);

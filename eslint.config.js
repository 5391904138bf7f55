import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['docs/api', 'dist', 'bench/out'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    // Tests hold functions that run in the page, where test/pages/blank.js sets the last globals.
    languageOptions: {
      globals: {
        ...globals.node,
        ...globals.browser,
        P: true,
        app: true,
        icons: true,
        fontUrls: true,
        t: true,
      },
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      eqeqeq: 'error',
    },
  },
);

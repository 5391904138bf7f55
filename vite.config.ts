import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const inProject = (path: string): string => join(import.meta.dirname, path);

const pages = readdirSync(inProject('examples'), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.html'))
  .map((path) => inProject(join('examples', path)));

export default defineConfig({
  root: inProject('examples'),
  // A missing file is a 404, not the start page.
  appType: 'mpa',
  resolve: {
    // The examples and tests import the package by name, as its users do.
    alias: [
      { find: /^praline-ui$/, replacement: inProject('src/index.ts') },
      { find: /^praline-ui\/testing$/, replacement: inProject('src/testing/index.ts') },
      { find: /^praline-ui\/testing\/vitest$/, replacement: inProject('src/testing/vitest.ts') },
    ],
  },
  build: { rolldownOptions: { input: pages } },
  test: {
    root: inProject('.'),
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/global-setup.js',
    setupFiles: 'src/testing/vitest.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
  },
});

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { ENTRY_POINTS } from './scripts/entry-points.js';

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
    alias: Object.entries(ENTRY_POINTS).map(([name, path]) => ({
      find: new RegExp(`^${name}$`),
      replacement: inProject(path),
    })),
  },
  build: { rolldownOptions: { input: pages } },
  test: {
    root: inProject('.'),
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/global-setup.js',
    setupFiles: 'src/testing/vitest.ts',
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // A test in a browser spends much of its time waiting for frames.
    maxWorkers: 3,
    // Loading the source afresh for each file would take a tenth of the time.
    isolate: false,
  },
});

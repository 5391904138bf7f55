import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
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
});

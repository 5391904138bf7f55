// Runs the tests that use a browser again, in Firefox, but for those that cap Chromium's memory.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import config from '../vite.config.js';

const include = readdirSync(import.meta.dirname, { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => path.endsWith('.test.js'))
  .filter((path) => readFileSync(join(import.meta.dirname, path), 'utf8').includes('usePages('))
  .map((path) => `test/${path}`);

export default {
  ...config,
  test: {
    ...config.test,
    include,
    maxWorkers: 2,
    setupFiles: 'test/support/firefox-setup.js',
    provide: { engine: 'firefox' },
  },
};

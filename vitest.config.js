import { needsBrowser, testFilesWhere } from './test/support/test-files.js';
import pages from './vite.config.js';

/** What every project of tests has in common, with its own settings. */
export const project = (settings) => ({
  resolve: pages.resolve,
  test: {
    root: import.meta.dirname,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    // Loading the source afresh for each file would take a tenth of the time.
    isolate: false,
    ...settings,
  },
});

export const browserSetup = {
  globalSetup: 'test/support/global-setup.js',
  setupFiles: 'test/support/browser-setup.js',
};

export default {
  test: {
    // A test in a browser spends much of its time waiting for frames.
    maxWorkers: 3,
    projects: [
      project({ name: 'unit', include: testFilesWhere((source) => !needsBrowser(source)) }),
      project({
        name: 'browser',
        include: testFilesWhere(needsBrowser),
        ...browserSetup,
      }),
    ],
  },
};

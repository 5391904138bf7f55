// Runs the tests that use a browser again, in Firefox, but for those that cap Chromium's memory.
import { browserSetup, project } from '../vitest.config.js';
import { testFilesWhere } from './support/test-files.js';

export default project({
  include: testFilesWhere((source) => source.includes('usePages(')),
  maxWorkers: 2,
  ...browserSetup,
  provide: { engine: 'firefox' },
});

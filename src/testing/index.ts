export { launchBrowser, type BrowserOptions } from './browser.js';
export {
  compareScreenshot,
  type CompareOptions,
  type Comparison,
  type Tolerance,
} from './compare.js';
export type { FoundView } from './in-page.js';
export type { Query } from './query.js';
export { launch, type LaunchOptions, type Place, type TestPage } from './test-page.js';

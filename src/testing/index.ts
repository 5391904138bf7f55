export { launchBrowser, type BrowserOptions } from './browser.js';
export {
  compareScreenshot,
  type CompareOptions,
  type Comparison,
  type Tolerance,
} from './compare.js';
export type { FoundView } from './found-view.js';
export type { Place, Query } from './query.js';
export { launch, type LaunchOptions, type ScreenshotOptions, type TestPage } from './test-page.js';

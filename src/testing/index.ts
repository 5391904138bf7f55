export { launchBrowser } from './browser.js';
export {
  compareScreenshot,
  type CompareOptions,
  type Comparison,
  type Tolerance,
} from './compare.js';
export type { BrowserEngine, BrowserOptions } from './engine.js';
export type { FoundView } from './found-view.js';
export { launch, type LaunchOptions } from './launch.js';
export type { Place, Query } from './query.js';
export type { ScreenshotOptions, TestPage } from './test-page.js';

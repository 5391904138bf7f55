// The test kit drives a real browser. `launch` opens a page with a frozen clock, and gives a
// `TestPage` that finds views in the semantic tree and sends real input. What differs between
// browsers is behind `Engine`. `headless/` has the same methods for an app in plain Node.
import type { Browser } from 'puppeteer-core';
import { oneOf } from '../core/checks.js';
import { PralineError } from '../core/errors.js';
import { TEST_HOOK } from '../host/test-hook.js';
import { aLocale } from '../model/locale/locales.js';
import { engineNamed, engineOf } from './browser.js';
import { USUAL_SYSTEM, type BrowserOptions, type PretendedSystem } from './engine.js';
import { frozenClock } from './frozen-clock.js';
import { hasMounted, installHook } from './in-page.js';
import { TestPage } from './test-page.js';

/** Those of `launchBrowser` count only where the page has a browser of its own. */
export interface LaunchOptions extends BrowserOptions {
  /** Of the viewport, in CSS pixels. 800 × 600 by default. */
  readonly width?: number;
  readonly height?: number;
  readonly pixelRatio?: number;
  /** What the system prefers. `'light'` by default. */
  readonly appearance?: 'light' | 'dark';
  /** What the system prefers. `'normal'` by default. */
  readonly contrast?: 'normal' | 'high';
  /** The browser's language, and in Chromium that of `Intl`. `'en-US'` by default. */
  readonly locale?: string;
  /** `'UTC'` by default. */
  readonly timeZone?: string;
  readonly hasTouch?: boolean;
  /** The kind of computer that the page sees, which decides what `Mod` is. That of the machine by default. */
  readonly keymap?: 'mac' | 'pc';
  /**
   * `'frozen'`, the default, stops the app's timers until `advanceTime` is called, so carets do not
   * blink and tooltips do not appear between one screenshot and the next.
   */
  readonly clock?: 'frozen' | 'real';
  /**
   * On a frozen clock the default is `'reduced'`, so that animations end at once. With `'full'`
   * they follow `advanceTime`.
   */
  readonly motion?: 'reduced' | 'full';
  /** One from `launchBrowser`, to share between pages. Without it the page has a browser of its own. */
  readonly browser?: Browser;
  /** Milliseconds that loading and queries may take. 10,000 by default. */
  readonly timeout?: number;
  /** False returns as soon as the page has loaded, for a page that mounts later. */
  readonly waitsForMount?: boolean;
}

const aKeymap = oneOf('mac', 'pc');

function systemOf(options: LaunchOptions): PretendedSystem {
  return {
    appearance: options.appearance ?? USUAL_SYSTEM.appearance,
    contrast: options.contrast ?? USUAL_SYSTEM.contrast,
    locale: aLocale(options.locale ?? USUAL_SYSTEM.locale, () => 'The locale of a page'),
    timeZone: options.timeZone ?? USUAL_SYSTEM.timeZone,
    hasTouch: options.hasTouch ?? USUAL_SYSTEM.hasTouch,
    keymap: aKeymap(options.keymap ?? USUAL_SYSTEM.keymap, () => 'The keymap of a page'),
  };
}

/** Opens a page in a headless browser, and waits until its app has mounted and is idle. */
export async function launch(url: string, options: LaunchOptions = {}): Promise<TestPage> {
  const { width = 800, height = 600, pixelRatio = 1, timeout = 10_000 } = options;
  const system = systemOf(options);
  const engine = options.browser ? await engineOf(options.browser) : engineNamed(options.engine);
  const browser = options.browser ?? (await engine.launch(options, system));
  const page = await browser.newPage();
  const testPage = new TestPage(page, engine, system.keymap, timeout, () =>
    (options.browser ? page : browser).close(),
  );
  try {
    await engine.pretend(page, system, { width, height, pixelRatio });
    const { motion = options.clock === 'real' ? 'full' : 'reduced' } = options;
    const frames = '(run) => ((id) => () => cancelAnimationFrame(id))(requestAnimationFrame(run))';
    const clock = options.clock === 'real' ? 'null' : `(${frozenClock})(${frames})`;
    await page.evaluateOnNewDocument(
      `(${installHook})(${JSON.stringify(TEST_HOOK)}, ${clock}, ${motion === 'reduced'})`,
    );
    await page.goto(url);
    if (options.waitsForMount === false) return testPage;
    await page.waitForFunction(hasMounted, { timeout }, TEST_HOOK).catch((cause: unknown) => {
      throw new PralineError(
        'query-failed',
        `No app was mounted at ${url} within ${timeout} ms.${testPage.problems}`,
        { cause },
      );
    });
    await testPage.idle();
    return testPage;
  } catch (error) {
    await testPage.close();
    throw error;
  }
}

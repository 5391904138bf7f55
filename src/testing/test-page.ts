import type { Browser, KeyInput, MouseButton, Page } from 'puppeteer-core';
import { aPoint } from '../core/checks.js';
import { PralineError } from '../core/errors.js';
import { centerOf, distance, isEmpty, type Point, type Rect } from '../core/geometry.js';
import { TEST_HOOK } from '../host/test-hook.js';
import { DOUBLE_CLICK_INTERVAL, slopOf } from '../input/click-counter.js';
import { launchBrowser } from './browser.js';
import {
  advanceClock,
  hasMounted,
  installHook,
  redrawCanvasApps,
  settle,
  type FoundView,
} from './in-page.js';
import { aQuery, describeQuery, listViews, matches, type Query } from './query.js';

export interface LaunchOptions {
  /** Of the viewport, in CSS pixels. 800 × 600 by default. */
  readonly width?: number;
  readonly height?: number;
  readonly pixelRatio?: number;
  /** What the system prefers. `'light'` by default. */
  readonly appearance?: 'light' | 'dark';
  /** What the system prefers. `'normal'` by default. */
  readonly contrast?: 'normal' | 'high';
  readonly hasTouch?: boolean;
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

/** A view to look for, or a point in the viewport. */
export type Place = Query | Point;

/** So that the names in shortcuts work too. */
const KEY_ALIASES: Readonly<Record<string, KeyInput>> = {
  Mod: process.platform === 'darwin' ? 'Meta' : 'Control',
  Ctrl: 'Control',
  Return: 'Enter',
};

/** A frame's worth of the frozen clock. */
const FRAME = 16;

/** Opens a page in a headless browser, and waits until its app has mounted and is idle. */
export async function launch(url: string, options: LaunchOptions = {}): Promise<TestPage> {
  const { width = 800, height = 600, pixelRatio = 1, hasTouch = false, timeout = 10_000 } = options;
  const browser = options.browser ?? (await launchBrowser());
  const page = await browser.newPage();
  const testPage = new TestPage(page, timeout, () => (options.browser ? page : browser).close());
  try {
    await page.setViewport({ width, height, deviceScaleFactor: pixelRatio, hasTouch });
    const { motion = options.clock === 'real' ? 'full' : 'reduced' } = options;
    const features = [
      { name: 'prefers-color-scheme', value: options.appearance ?? 'light' },
      { name: 'prefers-contrast', value: options.contrast === 'high' ? 'more' : 'no-preference' },
      { name: 'prefers-reduced-motion', value: 'no-preference' },
    ];
    // Puppeteer's own method refuses `prefers-contrast`.
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
    await page.evaluateOnNewDocument(
      installHook,
      TEST_HOOK,
      options.clock !== 'real',
      motion === 'reduced',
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

/** A page under test. Input is the browser's real input, and each step waits for the app to settle. */
export class TestPage {
  /** For anything that this class does not do. */
  readonly puppeteer: Page;
  /** What the page has thrown and not caught, which by default includes errors in callbacks. */
  readonly errors: Error[] = [];
  readonly #timeout: number;
  readonly #close: () => Promise<void>;
  readonly #failedLoads: string[] = [];
  #lastClick: Point | null = null;

  /** @internal */
  constructor(page: Page, timeout: number, close: () => Promise<void>) {
    this.puppeteer = page;
    this.#timeout = timeout;
    this.#close = close;
    page.on('pageerror', (error) => this.errors.push(error as Error));
    page.on('response', (response) => {
      const hasFailed = response.status() >= 400 && !response.url().endsWith('/favicon.ico');
      if (hasFailed) this.#failedLoads.push(`${response.url()} gave ${response.status()}`);
    });
  }

  /** @internal What has gone wrong in the page, for the end of an error message. */
  get problems(): string {
    const lines = [...this.errors.map((error) => error.message), ...this.#failedLoads];
    return lines.length > 0 ? `\nIn the page:${lines.map((line) => `\n  ${line}`).join('')}` : '';
  }

  async idle(): Promise<void> {
    await this.puppeteer.evaluate(settle, TEST_HOOK, false);
  }

  /** Every match there is now, in tree order. */
  async findAll(query: Query = {}): Promise<FoundView[]> {
    return (await this.#views(query)).filter((view) => matches(view, query));
  }

  /** Waits for exactly one match. A failure lists what was there. */
  async find(query: Query): Promise<FoundView> {
    for (const deadline = Date.now() + this.#timeout; ;) {
      const views = await this.#views(query);
      const found = views.filter((view) => matches(view, query));
      if (found.length === 1) return found[0];
      if (found.length > 1 || Date.now() > deadline) {
        const problem = found.length > 1 ? `${found.length} views match` : 'Nothing matches';
        const list = listViews(found.length > 1 ? found : views, query) + this.problems;
        throw new PralineError(
          'query-failed',
          `${problem} ${describeQuery(query)}. There are:${list}`,
        );
      }
    }
  }

  async click(
    place: Place,
    options: { button?: MouseButton; clickCount?: number } = {},
  ): Promise<void> {
    const point = await this.#pointOf(place);
    // With the clock frozen, two separate clicks in one place would make a double click.
    if (this.#lastClick && distance(point, this.#lastClick) <= slopOf('mouse')) {
      await this.puppeteer.evaluate(advanceClock, TEST_HOOK, DOUBLE_CLICK_INTERVAL + 1);
    }
    this.#lastClick = point;
    await this.puppeteer.mouse.click(point.x, point.y, {
      button: options.button,
      count: options.clickCount,
    });
    await this.idle();
  }

  async hover(place: Place): Promise<void> {
    const { x, y } = await this.#pointOf(place);
    await this.puppeteer.mouse.move(x, y);
    await this.idle();
  }

  async drag(from: Place, to: Place): Promise<void> {
    const { mouse } = this.puppeteer;
    const end = await this.#pointOf(to);
    await this.hover(from);
    await mouse.down();
    await mouse.move(end.x, end.y, { steps: 4 });
    await mouse.up();
    await this.idle();
  }

  /** One whole wheel gesture. Positive deltas scroll right and down. */
  async wheel(place: Place, delta: { deltaX?: number; deltaY?: number }): Promise<void> {
    await this.hover(place);
    await this.puppeteer.evaluate(advanceClock, TEST_HOOK, 200);
    await this.puppeteer.mouse.wheel(delta);
    await this.idle();
  }

  /** Types into whatever has the focus. */
  async type(text: string): Promise<void> {
    await this.puppeteer.keyboard.type(text);
    await this.idle();
  }

  /** Presses keys in turn. Each may have modifiers, as in `'Mod+Shift+Z'`. */
  async press(...chords: string[]): Promise<void> {
    const { keyboard } = this.puppeteer;
    for (const chord of chords) {
      const keys = chord.split(/\+(?=.)/).map((key) => KEY_ALIASES[key] ?? (key as KeyInput));
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    }
    await this.idle();
  }

  /** Moves a frozen clock on, firing the timers that fall due. With `inFrames`, draws on the way. */
  async advanceTime(milliseconds: number, { inFrames = false } = {}): Promise<void> {
    const step = inFrames ? FRAME : milliseconds;
    for (let left = milliseconds; left > 0; left -= step) {
      await this.puppeteer.evaluate(advanceClock, TEST_HOOK, Math.min(step, left));
      await this.idle();
    }
  }

  /** A PNG of the viewport, or of one view. */
  async screenshot(query?: Query): Promise<Uint8Array> {
    await this.puppeteer.evaluate(redrawCanvasApps, TEST_HOOK);
    await this.idle();
    const clip = query && (await this.#inDocument((await this.find(query)).visibleFrame));
    return this.puppeteer.screenshot({ clip, captureBeyondViewport: false });
  }

  close(): Promise<void> {
    return this.#close();
  }

  #views(query: Query): Promise<FoundView[]> {
    return this.puppeteer.evaluate(settle, TEST_HOOK, true, aQuery(query, () => 'A query').id);
  }

  async #inDocument(rect: Rect): Promise<Rect> {
    const [x, y] = await this.puppeteer.evaluate(() => [scrollX, scrollY]);
    return { ...rect, x: rect.x + x, y: rect.y + y };
  }

  async #pointOf(place: Place): Promise<Point> {
    if ('x' in Object(place)) return aPoint(place, () => 'A place');
    const query = place as Query;
    const { frame, visibleFrame } = await this.find(query);
    if (!isEmpty(visibleFrame)) return centerOf(visibleFrame);
    const problem = isEmpty(frame)
      ? 'has no size. Give it one in its layout'
      : 'is out of sight. Scroll to it first';
    throw new PralineError('query-failed', `${describeQuery(query)} ${problem}.`);
  }
}

import type { MouseButton, Page } from 'puppeteer-core';
import { aPositive } from '../core/checks.js';
import { distance, type Point, type Rect, type Size } from '../core/geometry.js';
import { compose, mapRect, scaling, translation } from '../core/transform.js';
import { TEST_HOOK } from '../host/test-hook.js';
import { DOUBLE_CLICK_INTERVAL, slopOf } from '../input/click-counter.js';
import type { KeyPlatform } from '../input/shortcut.js';
import type { Engine } from './engine.js';
import { outlineOf, viewsIn, type FoundView } from './found-view.js';
import { advanceClock, redrawCanvasApps, sendPaste, waitUntilIdle } from './in-page.js';
import { pressChord } from './keys.js';
import { masked } from './mask.js';
import { aQuery, matches, pointOf, queryFailure, type Place, type Query } from './query.js';

export interface ScreenshotOptions {
  /** Views to paint over, such as a clock. A query may match several, and must match one. */
  readonly mask?: readonly Query[];
}

/** A frame's worth of the frozen clock. */
const FRAME = 16;

const HOOK = JSON.stringify(TEST_HOOK);

/** A page under test. Input is the browser's real input, and each step waits for the app to settle. */
export class TestPage {
  /** For anything that this class does not do. */
  readonly puppeteer: Page;
  /** What the page has thrown and not caught, which by default includes errors in callbacks. */
  readonly errors: Error[] = [];
  readonly #engine: Engine;
  readonly #keymap: KeyPlatform;
  readonly #timeout: number;
  readonly #close: () => Promise<void>;
  readonly #failedLoads: string[] = [];
  #lastClick: Point | null = null;

  /** @internal */
  constructor(
    page: Page,
    engine: Engine,
    keymap: KeyPlatform,
    timeout: number,
    close: () => Promise<void>,
  ) {
    this.puppeteer = page;
    this.#engine = engine;
    this.#keymap = keymap;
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
    await this.puppeteer.evaluate(`(${waitUntilIdle})(${HOOK}).then(() => {})`);
  }

  /** Every match there is now, in tree order. */
  async findAll(query: Query = {}): Promise<FoundView[]> {
    return (await this.#views(query)).filter((view) => matches(view, query));
  }

  /** Waits for exactly one match. A failure lists what was there. */
  async find(query: Query): Promise<FoundView> {
    return (await this.#findAmong(query)).found;
  }

  /** The semantic tree, or one view's part of it, as text for `toMatchSnapshot`. */
  async semanticSnapshot(query?: Query): Promise<string> {
    if (!query) return outlineOf(await this.#views({}));
    const { views, found } = await this.#findAmong(query);
    return outlineOf(views, found);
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

  /** Has an input method show some text in turn, and then confirm the last, unless `confirms` is false. Not in Firefox. */
  async compose(steps: readonly string[], { confirms = true } = {}): Promise<void> {
    await this.#engine.compose(this.puppeteer, steps, confirms, () => this.idle());
    await this.idle();
  }

  /** Pastes text, or data by MIME type. The system's clipboard is left alone, so tests can run side by side. */
  async paste(data: string | Readonly<Record<string, string>>): Promise<void> {
    await this.puppeteer.evaluate(
      sendPaste,
      typeof data === 'string' ? { 'text/plain': data } : data,
    );
    await this.idle();
  }

  /** Presses keys in turn. Each may have modifiers, as in `'Mod+Shift+Z'`. */
  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) await pressChord(this.puppeteer.keyboard, chord, this.#keymap);
    await this.idle();
  }

  /** Gives the viewport a new size, in CSS pixels. Its pixel ratio stays, unless one is given. */
  async resize({
    width,
    height,
    pixelRatio,
  }: Size & { readonly pixelRatio?: number }): Promise<void> {
    await this.#engine.resize(this.puppeteer, {
      width: Math.ceil(aPositive(width, () => 'The width of a page')),
      height: Math.ceil(aPositive(height, () => 'The height of a page')),
      pixelRatio: aPositive(
        pixelRatio ?? (await this.#pixelRatio()),
        () => 'The pixel ratio of a page',
      ),
    });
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
  async screenshot(query?: Query, { mask = [] }: ScreenshotOptions = {}): Promise<Uint8Array> {
    await this.puppeteer.evaluate(redrawCanvasApps, TEST_HOOK);
    await this.idle();
    const frame = query && (await this.find(query)).visibleFrame;
    const ratio = await this.#pixelRatio();
    const toImage = compose(scaling(ratio, ratio), translation(-(frame?.x ?? 0), -(frame?.y ?? 0)));
    const covered: Rect[] = [];
    for (const each of mask) {
      const views = await this.findAll(each);
      for (const view of views.length > 0 ? views : [await this.find(each)])
        covered.push(mapRect(toImage, view.visibleFrame));
    }
    const clip = frame && (await this.#inDocument(frame));
    return masked(await this.puppeteer.screenshot({ clip, captureBeyondViewport: false }), covered);
  }

  close(): Promise<void> {
    return this.#close();
  }

  #views(query: Query): Promise<FoundView[]> {
    const id = JSON.stringify(aQuery(query, () => 'A query').id);
    const script = `(${waitUntilIdle})(${HOOK}).then((apps) => apps.flatMap((app) => (${viewsIn})(app, ${id})))`;
    return this.puppeteer.evaluate(script) as Promise<FoundView[]>;
  }

  async #findAmong(query: Query): Promise<{ views: FoundView[]; found: FoundView }> {
    for (const deadline = Date.now() + this.#timeout; ;) {
      const views = await this.#views(query);
      const found = views.filter((view) => matches(view, query));
      if (found.length === 1) return { views, found: found[0] };
      if (found.length > 1 || Date.now() > deadline)
        throw queryFailure(query, views, this.problems);
    }
  }

  #pixelRatio(): Promise<number> {
    return this.puppeteer.evaluate(() => devicePixelRatio);
  }

  async #inDocument(rect: Rect): Promise<Rect> {
    const [x, y] = await this.puppeteer.evaluate(() => [scrollX, scrollY]);
    return { ...rect, x: rect.x + x, y: rect.y + y };
  }

  #pointOf(place: Place): Promise<Point> {
    return pointOf(place, (query) => this.find(query));
  }
}

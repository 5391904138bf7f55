import { aPositive, oneOf, shapeOf } from '../../core/checks.js';
import { messageOf } from '../../core/errors.js';
import type { Point, Size } from '../../core/geometry.js';
import { DOUBLE_CLICK_INTERVAL } from '../../input/click-counter.js';
import {
  NO_MODIFIERS,
  type Modifiers,
  type MouseButton,
  type RawPointer,
} from '../../input/events.js';
import type { KeyPlatform } from '../../input/shortcut.js';
import { LayoutEngine } from '../../layout/layout-engine.js';
import type { App } from '../../view/app/app.js';
import type { Surroundings } from '../../view/app/platform.js';
import { createApp, stageOf } from '../../view/app/stage.js';
import type { Appearance } from '../../view/theme/theme.js';
import { outlineOf, viewsIn, type FoundView } from '../found-view.js';
import { aQuery, matches, pointOf, queryFailure, type Place, type Query } from '../query.js';
import { HeadlessKeys } from './headless-keys.js';
import { blindRenderer, HeadlessPlatform } from './headless-platform.js';

export interface HeadlessOptions {
  /** 800 × 600 by default. */
  readonly width?: number;
  readonly height?: number;
  readonly pixelRatio?: number;
  readonly appearance?: Appearance;
  /** `'pc'` by default. */
  readonly keymap?: KeyPlatform;
  /** With `'reduced'`, the default, animations end at once. With `'full'` they follow `advanceTime`. */
  readonly motion?: 'reduced' | 'full';
}

const someOptions = shapeOf<HeadlessOptions>({
  width: aPositive,
  height: aPositive,
  pixelRatio: aPositive,
  appearance: oneOf('light', 'dark'),
  keymap: oneOf('pc', 'mac'),
  motion: oneOf('reduced', 'full'),
});

function sized(
  { width, height }: Size,
  pixelRatio: number,
): Pick<Surroundings, 'size' | 'pixels' | 'pixelRatio'> {
  return {
    size: { width, height },
    pixels: { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) },
    pixelRatio,
  };
}

/** Starts an app in plain Node, with real layout, fonts and event routing, and no pixels. */
export async function mountHeadless(options: HeadlessOptions = {}): Promise<HeadlessApp> {
  const {
    width = 800,
    height = 600,
    pixelRatio = 1,
    appearance = 'light',
    keymap = 'pc',
    motion = 'reduced',
  } = someOptions(options, () => 'The options of mountHeadless');
  const preferences = {
    appearance,
    prefersReducedMotion: motion === 'reduced',
    prefersHighContrast: false,
  };
  const platform = new HeadlessPlatform(
    { ...sized({ width, height }, pixelRatio), ...preferences, direction: 'ltr' },
    keymap,
  );
  const [errors, texts]: [unknown[], string[]] = [[], []];
  const onError = (error: unknown): void => void errors.push(error);
  await LayoutEngine.load(platform.fetchBytes);
  const app = createApp({
    platform,
    renderer: blindRenderer(texts),
    layoutEngine: new LayoutEngine(onError),
    onError,
  });
  app.readSurroundings();
  await stageOf(app).fonts.loadDefault();
  return new HeadlessApp(app, platform, errors, texts);
}

/** An app under test in Node. It is found in and worked as a `TestPage` is, and its clock is frozen. */
export class HeadlessApp {
  readonly app: App;
  /** What has reached `onError`. */
  readonly errors: unknown[];
  /** @internal */
  readonly platform: HeadlessPlatform;
  /** @internal The lines of text in the last frame. */
  readonly texts: string[];
  readonly #keys: HeadlessKeys;
  #hasClicked = false;

  /** @internal */
  constructor(app: App, platform: HeadlessPlatform, errors: unknown[], texts: string[]) {
    this.app = app;
    this.platform = platform;
    this.errors = errors;
    this.texts = texts;
    this.#keys = new HeadlessKeys(app, platform);
  }

  /** What has been announced to screen readers since the last call. */
  takeAnnouncements(): string[] {
    return this.platform.announcements.splice(0);
  }

  async idle(): Promise<void> {
    if (!this.app.isDestroyed) await this.app.idle();
  }

  async findAll(query: Query = {}): Promise<FoundView[]> {
    return (await this.#views(query)).filter((view) => matches(view, query));
  }

  /** The one match once the app is idle. A failure lists what was there. */
  async find(query: Query): Promise<FoundView> {
    return this.#only(query, await this.#views(query));
  }

  async semanticSnapshot(query?: Query): Promise<string> {
    const views = await this.#views(query ?? {});
    return outlineOf(views, query && this.#only(query, views));
  }

  /** The clock first moves on far enough for this not to count as part of a double click. */
  async click(
    place: Place,
    {
      button = 'left',
      clickCount = 1,
      ...modifiers
    }: { button?: MouseButton; clickCount?: number } & Partial<Modifiers> = {},
  ): Promise<void> {
    const { input } = stageOf(this.app);
    const point = await this.#hover(place);
    if (this.#hasClicked) this.platform.clock.advance(DOUBLE_CLICK_INTERVAL + 1);
    this.#hasClicked = true;
    for (let count = 0; count < clickCount; count++) {
      stageOf(this.app).focus.isKey = true;
      input.pointerDown(this.#pointer(point, button, modifiers));
      input.pointerUp(this.#pointer(point, button, modifiers));
    }
    await this.idle();
  }

  async hover(place: Place): Promise<void> {
    await this.#hover(place);
  }

  async drag(from: Place, to: Place): Promise<void> {
    const { input, focus } = stageOf(this.app);
    const end = await pointOf(to, (query) => this.find(query));
    const start = await this.#hover(from);
    focus.isKey = true;
    input.pointerDown(this.#pointer(start, 'left'));
    for (const share of [0.25, 0.5, 0.75, 1])
      input.pointerMove(
        this.#pointer(
          { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share },
          null,
        ),
      );
    input.pointerUp(this.#pointer(end, 'left'));
    await this.idle();
  }

  /** One whole wheel gesture. Positive deltas scroll right and down. */
  async wheel(
    place: Place,
    { deltaX = 0, deltaY = 0 }: { deltaX?: number; deltaY?: number },
  ): Promise<void> {
    const location = await this.#hover(place);
    this.platform.clock.advance(200);
    stageOf(this.app).input.wheel({
      ...this.#pointer(location, null),
      screenLocation: location,
      deltaX,
      deltaY,
    });
    await this.idle();
  }

  type(text: string): Promise<void> {
    return this.press(...text);
  }

  /** Presses keys in turn. Each may have modifiers, as in `'Mod+Shift+Z'`. */
  async press(...chords: string[]): Promise<void> {
    await this.idle();
    stageOf(this.app).focus.isKey = true;
    for (const chord of chords) this.#keys.press(chord);
    await this.idle();
  }

  async paste(text: string): Promise<void> {
    this.platform.copied = { text };
    this.#keys.useClipboard('v');
    await this.idle();
  }

  async advanceTime(milliseconds: number): Promise<void> {
    this.platform.clock.advance(milliseconds);
    await this.idle();
  }

  async resize(size: Size): Promise<void> {
    const { surroundings } = this.platform;
    this.platform.surroundings = { ...surroundings, ...sized(size, surroundings.pixelRatio) };
    await this.idle();
  }

  close(): void {
    this.app.destroy();
  }

  async #views(query: Query): Promise<FoundView[]> {
    const { id } = aQuery(query, () => 'A query');
    await this.app.idle();
    return viewsIn({ app: this.app, toClient: (point) => point }, id);
  }

  #only(query: Query, views: readonly FoundView[]): FoundView {
    const found = views.filter((view) => matches(view, query));
    if (found.length === 1) return found[0];
    const thrown = this.errors.map((error) => `\n  ${messageOf(error)}`).join('');
    throw queryFailure(query, views, thrown && `\nThe app reported:${thrown}`);
  }

  async #hover(place: Place): Promise<Point> {
    const point = await pointOf(place, (query) => this.find(query));
    stageOf(this.app).input.pointerMove(this.#pointer(point, null));
    await this.idle();
    return point;
  }

  #pointer(
    location: Point,
    button: MouseButton | null,
    modifiers?: Partial<Modifiers>,
  ): RawPointer {
    const timestamp = this.platform.clock.now();
    return {
      ...NO_MODIFIERS,
      ...modifiers,
      timestamp,
      location,
      button,
      pointerType: 'mouse',
      pointerId: 1,
      pressure: 0,
    };
  }
}

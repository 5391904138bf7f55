import {
  aBoolean,
  aFunction,
  aString,
  checkThat,
  oneOf,
  orNull,
  shapeOf,
} from '../../core/checks.js';
import type { Clock } from '../../core/clock.js';
import { defineProperties } from '../../core/configurable.js';
import type { Direction, Point, Size } from '../../core/geometry.js';
import {
  catchRejection,
  performAction,
  stateOf,
  type ActionHandler,
  type ActionName,
  type ActionState,
} from '../../input/actions.js';
import type { EventMonitor, Modifiers } from '../../input/events.js';
import { aKeymap, type Keymap } from '../../input/keymap.js';
import { findHandler, Responder } from '../../input/responder.js';
import type { KeyPlatform } from '../../input/shortcut.js';
import { aLocalization, Localization } from '../../model/locale/localization.js';
import { keyPath } from '../../model/property.js';
import { trackConfigurable } from '../../model/tracking.js';
import type { ImageSource } from '../../render/image.js';
import type { Fonts } from '../../text/font-library.js';
import type { SemanticNode } from '../accessibility/semantics.js';
import { someThemeOverrides, themeWith, type ThemeOverrides } from '../theme/theme-overrides.js';
import { builtInTheme, type Appearance, type Contrast, type Theme } from '../theme/theme.js';
import type { View } from '../tree/view.js';
import type { Window, WindowHost } from '../windows/window.js';
import type { ChooseFilesOptions, Clipboard, Platform } from './platform.js';

export interface AppStats {
  /** Frames drawn since mounting. */
  readonly frames: number;
  /** In the last frame. On the Canvas 2D back end, each drawing command counts. */
  readonly drawCalls: number;
  /** Yoga nodes that are alive. */
  readonly layoutNodes: number;
  /** Held for glyphs, icons, paths and gradients. */
  readonly atlasBytes: number;
}

export interface ActionRoute {
  /** What the handler receives. */
  readonly sender?: object | null;
  readonly target?: Responder | null;
}

export interface AnnounceOptions {
  readonly isUrgent?: boolean;
}

export interface AppNotifications {
  themeChange: Theme;
  /** Carries the new `keyWindow`. */
  keyWindowChange: Window | null;
}

/** @internal How the stage is to look. */
export interface StageSettings {
  readonly size: Size;
  readonly pixels: Size;
  readonly pixelRatio: number;
  readonly theme: Theme;
  readonly direction: Direction;
}

/** @internal All that an app knows of its machinery, which is a `Stage`. */
export interface AppHost extends WindowHost {
  readonly platform: Platform;
  readonly fonts: Fonts;
  readonly stats: AppStats;
  readonly renderer: { readonly kind: 'webgl' | 'canvas' };
  readonly loop: { idle(): Promise<void>; waitFor(work: Promise<unknown>): void };
  readonly input: {
    readonly keys: { readonly modifiers: Modifiers };
    hitTest(point: Point): View | null;
    addMonitor(monitor: EventMonitor): () => void;
  };
  apply(settings: StageSettings): void;
  handlerFor(name: ActionName, sender: object | null): ActionHandler | undefined;
  semanticTree(): readonly SemanticNode[];
  destroy(): void;
}

const someAnnounceOptions = shapeOf<AnnounceOptions>({ isUrgent: aBoolean });

export const anApp = checkThat<App>('the app that mount gave', (value) => value instanceof App);
export const anAppearance = oneOf('system', 'light', 'dark');
export const aContrast = oneOf('system', 'normal', 'high');
export const aMotion = oneOf('system', 'full', 'reduced');
export const aDirection = oneOf('auto', 'ltr', 'rtl');

/** A mounted canvas, and the last link of the responder chain. `mount` makes one. */
export class App extends Responder {
  /** @internal */ static override readonly name: string = 'App';

  declare readonly notifications: AppNotifications;

  declare appearance: Appearance | 'system';
  declare contrast: Contrast | 'system';
  /** The accent colour, and other changes to the built-in themes. Assign a new object to change them. */
  declare themeOverrides: ThemeOverrides | null;
  /** `'auto'` follows `localization` once you have set one, and until then the canvas's CSS. */
  declare direction: Direction | 'auto';
  /** With `'reduced'`, animations jump to their ends. `'system'` follows the user's setting. */
  declare motion: 'system' | 'full' | 'reduced';

  /** @internal */
  readonly stage: AppHost;
  #keymap: Keymap;
  #localization = new Localization();
  /** Set once the app has a localization of its user's. */
  #stopFollowingLocale: (() => void) | null = null;

  static {
    const didChange = (app: App): void => app.readSurroundings();
    defineProperties(this, {
      appearance: { initial: 'system', check: anAppearance, didChange },
      direction: { initial: 'auto', check: aDirection, didChange },
      contrast: { initial: 'system', check: aContrast, didChange },
      themeOverrides: { initial: null, check: orNull(someThemeOverrides), didChange },
      motion: { initial: 'system', check: aMotion, didChange },
    });
  }

  /** @internal */
  constructor(createStage: (app: App) => AppHost) {
    super();
    this.stage = createStage(this);
    this.#keymap = aKeymap(this.stage.platform.keyPlatform, () => 'app.keymap');
  }

  /** The root window, which fills the canvas. */
  get window(): Window {
    return this.stage.window;
  }

  /** Every open window, sheet and popover, back to front. The first is `window`. */
  get windows(): readonly Window[] {
    return this.stage.windows.stacked;
  }

  /** The window that gets the keys. Null while the page's focus is outside the app. */
  get keyWindow(): Window | null {
    return this.stage.focus.keyWindow;
  }

  /** The window last worked in, not counting panels, sheets and popovers. */
  get mainWindow(): Window {
    return this.stage.windows.main;
  }

  get renderer(): 'webgl' | 'canvas' {
    return this.stage.renderer.kind;
  }

  get stats(): AppStats {
    return this.stage.stats;
  }

  /** The tokens in use now. */
  get theme(): Theme {
    return this.stage.theme;
  }

  /** Whether motion is reduced now, by `motion` or by the system. */
  get reducesMotion(): boolean {
    return this.stage.animator.reducesMotion;
  }

  /** Device pixels in one CSS pixel. */
  get pixelRatio(): number {
    return this.stage.pixelRatio;
  }

  get fonts(): Fonts {
    return this.stage.fonts;
  }

  get clipboard(): Clipboard {
    return this.stage.platform.clipboard;
  }

  /** Use this for timers, so that tests can control them. */
  get clock(): Clock {
    return this.stage.platform.clock;
  }

  /** The modifier keys that are down. */
  get modifiers(): Modifiers {
    return this.stage.input.keys.modifiers;
  }

  /** Assign a changed copy to rebind keys. */
  get keymap(): Keymap {
    return this.#keymap;
  }

  set keymap(keymap: Keymap | KeyPlatform | 'auto') {
    const wanted = keymap === 'auto' ? this.stage.platform.keyPlatform : keymap;
    this.#keymap = aKeymap(wanted, () => 'app.keymap');
  }

  /** Gives the toolkit's own strings their language, and the layout its direction. */
  get localization(): Localization {
    trackConfigurable(this);
    return this.#localization;
  }

  set localization(localization: Localization) {
    this.stage.requireRunning('set the localization');
    this.#localization = aLocalization(localization, () => 'app.localization');
    this.#stopFollowingLocale?.();
    this.#stopFollowingLocale = () => {};
    this.#stopFollowingLocale = keyPath(localization, 'locale').subscribe((locale) => {
      this.stage.platform.showLanguage(locale);
      this.stage.semantics.invalidate();
      this.readSurroundings();
    }).unsubscribe;
    this.didChange('localization');
  }

  get isDestroyed(): boolean {
    return this.stage.isDestroyed;
  }

  /**
   * Resolves once pending layout, drawing and semantics are done, fonts and images are loaded, and
   * animations have ended. It does not wait for endless ones, nor for a clock that stands still.
   */
  async idle(): Promise<void> {
    this.stage.requireRunning('wait for the app to be idle');
    this.readSurroundings();
    return this.stage.loop.idle();
  }

  /** Keeps `idle`, and so the test kit, waiting until some work of your own has ended. */
  waitFor(work: Promise<unknown>): void {
    this.stage.loop.waitFor(Promise.resolve(work));
  }

  /** If `result` is a promise, sends what it rejects with to `onError`. Use it on what an action returns. */
  reportRejection(result: unknown): void {
    catchRejection(result, (error) => this.stage.report(error));
  }

  /** Fetches and decodes an image for `drawImage`. Rejects with a `PralineError` that names it. */
  async loadImage(source: string | URL | Blob): Promise<ImageSource> {
    this.stage.requireRunning('load an image');
    const loading = this.stage.platform.loadImage(source instanceof URL ? source.href : source);
    this.waitFor(loading);
    return loading;
  }

  /** Opens the system's file picker, in answer to a click or key. Cancelling gives no files. */
  chooseFiles(options: ChooseFilesOptions = {}): Promise<File[]> {
    this.stage.requireRunning('open a file picker');
    return this.stage.platform.chooseFiles(options);
  }

  /** What assistive technology is told, as of now. */
  semanticTree(): readonly SemanticNode[] {
    this.stage.requireRunning('read the semantic tree');
    return this.stage.semanticTree();
  }

  /** Has screen readers say some text. With `isUrgent`, it interrupts what they are saying. */
  announce(text: string, options: AnnounceOptions = {}): void {
    this.stage.requireRunning('make an announcement');
    const { isUrgent = false } = someAnnounceOptions(options, () => 'The options of app.announce');
    if (aString(text, () => 'The text of app.announce'))
      this.stage.platform.announce({ text, isUrgent });
  }

  /** Shows every event to a function first. Returns the function that removes the monitor. */
  addEventMonitor(monitor: EventMonitor): () => void {
    this.stage.requireRunning('add an event monitor');
    return this.stage.input.addMonitor(aFunction(monitor, () => 'The argument of addEventMonitor'));
  }

  /**
   * Sends an action up the responder chain from `target`. Without one it starts at the first
   * responder and, if nothing there handles it, at the sender. Returns whether it was performed.
   */
  sendAction(name: ActionName, { sender = null, target }: ActionRoute = {}): boolean {
    this.stage.requireRunning(`send the action "${name}"`);
    return performAction(this.#handlerFor(name, { sender, target }), sender, (error) =>
      this.stage.report(error),
    );
  }

  /** Asks the handler that `sendAction` would find. An action with no handler is disabled. */
  validateAction(name: ActionName, route: ActionRoute = {}): ActionState {
    return stateOf(this.#handlerFor(name, route), route.sender ?? null);
  }

  /** Removes everything that the app added to the page. It is safe to repeat, at any time. */
  destroy(): void {
    this.#stopFollowingLocale?.();
    this.stage.destroy();
  }

  /** @internal Takes up the canvas's present size, pixel ratio and direction, and the appearance. */
  readSurroundings(): void {
    if (this.isDestroyed) return;
    const { surroundings } = this.stage.platform;
    const before = this.theme;
    const preferred = surroundings.prefersHighContrast ? 'high' : 'normal';
    const builtIn = builtInTheme(
      this.appearance === 'system' ? surroundings.appearance : this.appearance,
      this.contrast === 'system' ? preferred : this.contrast,
    );
    const theme = themeWith(builtIn, this.themeOverrides);
    const automatic = this.#stopFollowingLocale
      ? this.#localization.direction
      : surroundings.direction;
    const direction = this.direction === 'auto' ? automatic : this.direction;
    this.stage.apply({ ...surroundings, theme, direction });
    this.stage.animator.reducesMotion =
      this.motion === 'system' ? surroundings.prefersReducedMotion : this.motion === 'reduced';
    if (theme !== before) this.emit('themeChange', theme);
  }

  protected override reportError(error: unknown): void {
    this.stage.report(error);
  }

  #handlerFor(name: ActionName, { sender, target }: ActionRoute): ActionHandler | undefined {
    if (target) return findHandler(target, name);
    return this.stage.handlerFor(name, sender ?? null);
  }
}

// The host is the only layer that touches the page. `mount` picks a back end and makes an app on a
// `DomPlatform`. `DomInput` passes the browser's events in. The `Mirror` keeps invisible DOM
// elements over the canvas for screen readers, and real input elements for typing.
import { aFunction, anObject, oneOf, shapeOf, type Check } from '../core/checks.js';
import type { Clock } from '../core/clock.js';
import { describe, PralineError } from '../core/errors.js';
import type { Direction } from '../core/geometry.js';
import { aKeymap, type Keymap } from '../input/keymap.js';
import type { KeyPlatform } from '../input/shortcut.js';
import { LayoutEngine } from '../layout/layout-engine.js';
import { aLocalization, type Localization } from '../model/locale/localization.js';
import { Renderer } from '../render/renderer.js';
import type { SurfaceFactory } from '../render/stamp.js';
import { loadHarfBuzz } from '../text/typeface.js';
import { aContrast, aDirection, aMotion, anAppearance, type App } from '../view/app/app.js';
import { createApp, stageOf } from '../view/app/stage.js';
import { someThemeOverrides, type ThemeOverrides } from '../view/theme/theme-overrides.js';
import type { Appearance, Contrast } from '../view/theme/theme.js';
import { createBackend, type HostedBackend, type RendererChoice } from './create-backend.js';
import { DomPlatform } from './dom-platform.js';
import { fetchBytes, surfaceFactory } from './resources.js';
import { testHook, type MountedApp } from './test-hook.js';

export interface MountOptions {
  /** `'auto'`, the default, takes WebGL 2 where there is one, and Canvas 2D elsewhere. */
  readonly renderer?: RendererChoice;
  /** `'system'` by default. */
  readonly appearance?: Appearance | 'system';
  /** `'system'` by default. */
  readonly contrast?: Contrast | 'system';
  /** The accent colour, and other changes to the built-in themes. */
  readonly themeOverrides?: ThemeOverrides;
  /** `'auto'`, the default, follows `localization`, or without one the canvas's CSS direction. */
  readonly direction?: Direction | 'auto';
  /** `'system'`, the default, follows the user's setting for reduced motion. */
  readonly motion?: App['motion'];
  /** `'auto'`, the default, follows the operating system. */
  readonly keymap?: KeyPlatform | 'auto' | Keymap;
  /** The app's strings and locale. */
  readonly localization?: Localization;
  /** Receives what your callbacks throw. The default is the browser's `reportError`. */
  readonly onError?: (error: unknown) => void;
  /** Replaces the browser's timers and animation frames. */
  readonly clock?: Clock;
}

const aKeymapChoice: Check<MountOptions['keymap']> = (value, what) =>
  value === 'auto' ? value : aKeymap(value, what);

const someOptions = shapeOf<MountOptions>({
  renderer: oneOf('auto', 'webgl', 'canvas'),
  appearance: anAppearance,
  contrast: aContrast,
  themeOverrides: someThemeOverrides,
  direction: aDirection,
  motion: aMotion,
  keymap: aKeymapChoice,
  localization: aLocalization,
  onError: aFunction,
  clock: anObject,
});

const mountedCanvases = new WeakSet<HTMLCanvasElement>();

/**
 * Starts an app in a canvas, which keeps the size that CSS gives it. Rejects with a `PralineError`
 * if the canvas or an option is not usable.
 */
export async function mount(canvas: HTMLCanvasElement, options: MountOptions = {}): Promise<App> {
  return mountWith(canvas, options, (choice, createSurface) =>
    createBackend(canvas, choice, createSurface),
  );
}

type BackendMaker = (
  choice: RendererChoice,
  createSurface: SurfaceFactory,
) => Promise<HostedBackend>;

export async function mountWith(
  canvas: HTMLCanvasElement,
  options: MountOptions,
  makeBackend: BackendMaker,
): Promise<App> {
  const isCanvas = Object.prototype.toString.call(canvas) === '[object HTMLCanvasElement]';
  const view = isCanvas ? canvas.ownerDocument.defaultView : null;
  if (!view) {
    const message = `mount needs a <canvas> element of a page, not ${describe(canvas)}. Check the selector that found it.`;
    throw new PralineError('invalid-canvas', message);
  }
  const checked = someOptions(options, () => "mount's options");
  if (mountedCanvases.has(canvas)) {
    const message =
      'This canvas already holds an app. Destroy that one first, or mount another canvas.';
    throw new PralineError('canvas-in-use', message);
  }
  mountedCanvases.add(canvas);
  const mounting = start(canvas, view, checked, makeBackend);
  testHook()?.mounts.push(mounting);
  try {
    return (await mounting).app;
  } catch (error) {
    mountedCanvases.delete(canvas);
    throw error;
  }
}

async function start(
  canvas: HTMLCanvasElement,
  view: Window,
  options: MountOptions,
  makeBackend: BackendMaker,
): Promise<MountedApp> {
  const onError = (error: unknown): void => {
    try {
      (options.onError ?? reportError)(error);
    } catch (further) {
      reportError(further);
    }
  };
  const createSurface = surfaceFactory(view.document);
  // These come first so that a page without WebAssembly is left with an untouched canvas.
  await Promise.all([LayoutEngine.load(fetchBytes), loadHarfBuzz()]);
  const { backend, willDestroy, guest } = await makeBackend(
    options.renderer ?? 'auto',
    createSurface,
  );
  const platform = new DomPlatform({
    canvas,
    view,
    createSurface,
    clock: options.clock ?? testHook()?.clock ?? null,
    guest,
    willDestroy,
    didDestroy: () => mountedCanvases.delete(canvas),
  });
  const renderer = new Renderer(backend, createSurface);
  const app = createApp({
    platform,
    renderer,
    layoutEngine: new LayoutEngine(onError),
    onError,
  });
  app.appearance = options.appearance ?? 'system';
  app.contrast = options.contrast ?? 'system';
  app.themeOverrides = options.themeOverrides ?? null;
  app.direction = options.direction ?? 'auto';
  app.motion = options.motion ?? testHook()?.motion ?? 'system';
  app.keymap = options.keymap ?? 'auto';
  app.readSurroundings();
  platform.connect(app);
  if (options.localization) app.localization = options.localization;
  await stageOf(app).fonts.loadDefault();
  return { app, toClient: (point) => platform.toClient(point) };
}

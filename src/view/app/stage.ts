// An app has a public face, `App`, and its machinery, the `Stage`. The stage makes the passes of a
// frame, the list of windows and the input routers, and joins them together. None of them knows the
// whole stage: each names what it needs in a small interface, which the stage fits. The page is
// reached only through `Platform`.
import type { Clock } from '../../core/clock.js';
import { ErrorGate } from '../../core/error-gate.js';
import { PralineError } from '../../core/errors.js';
import type { Rect, Size } from '../../core/geometry.js';
import { NOTIFY } from '../../core/internal-keys.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { LayoutEngine } from '../../layout/layout-engine.js';
import type { Renderer } from '../../render/renderer.js';
import { FontLibrary } from '../../text/font-library.js';
import { aFont, type Font } from '../../text/font.js';
import type { ResolvedFont } from '../../text/resolved-font.js';
import { buildSemanticTree } from '../accessibility/semantic-tree.js';
import { SemanticsPass } from '../accessibility/semantics-pass.js';
import type { SemanticNode } from '../accessibility/semantics.js';
import { Animator } from '../animation/animator.js';
import type { Scroll } from '../frame/damage.js';
import { FrameLoop } from '../frame/frame-loop.js';
import { LayoutPass } from '../frame/layout-pass.js';
import { PaintPass } from '../frame/paint-pass.js';
import { StageInput } from '../interaction/stage-input.js';
import { ROOT_VIEW, STAGE, NODE } from '../internal-keys.js';
import { THEMES, type Theme } from '../theme/theme.js';
import type { ViewNode } from '../tree/view-node.js';
import { View } from '../tree/view.js';
import { Focus } from '../windows/focus.js';
import { RootWindow } from '../windows/root-window.js';
import { WindowList } from '../windows/window-list.js';
import { handlerFor } from '../windows/window-routes.js';
import type { AppWindowList, Window } from '../windows/window.js';
import { App, type AppHost, type AppStats, type StageSettings } from './app.js';
import type { Platform } from './platform.js';

/** What a host builds an app from. */
export interface StageParts {
  readonly platform: Platform;
  readonly renderer: Renderer;
  readonly layoutEngine: LayoutEngine;
  readonly onError: (error: unknown) => void;
}

/** What one frame did. Times are milliseconds of the real clock. */
export interface FrameReport {
  /** The views whose `draw` ran. */
  readonly recorded: readonly ViewNode[];
  readonly didDraw: boolean;
  readonly layoutTime: number;
  readonly drawTime: number;
  readonly semanticsTime: number;
}

const NO_SIZE: Size = { width: 0, height: 0 };

export const createApp = (parts: StageParts): App => new App((app) => new Stage(app, parts));

/** All of an app's machinery, for its host and the tools that look into it. */
export const stageOf = (app: App): Stage => app.stage as Stage;

/** The machinery behind one app. It joins the view tree to the phases of a frame. */
export class Stage implements AppHost {
  readonly platform: Platform;
  readonly renderer: Renderer;
  readonly app: App;
  readonly window: RootWindow = new RootWindow();
  readonly root: ViewNode = this.window[ROOT_VIEW][NODE];
  readonly windows: AppWindowList = new WindowList<View, Window>(this, this.window);
  readonly loop: FrameLoop;
  readonly fonts: FontLibrary;
  readonly focus: Focus = new Focus(this);
  readonly animator: Animator;
  readonly layout: LayoutPass;
  readonly semantics: SemanticsPass;
  readonly input: StageInput;
  /** Each hears of every frame, at its end. */
  readonly frameWatchers = new Set<(report: FrameReport) => void>();
  /** Each runs as the app is destroyed. */
  readonly endWatchers = new Set<() => void>();
  viewCount = 0;
  #framesDrawn = 0;
  readonly #paint: PaintPass;
  readonly #errors: ErrorGate;
  #resolvedFonts = new WeakMap<Font, WeakMap<Font, ResolvedFont>>();
  #bufferSize = NO_SIZE;
  #busyDepth = 0;
  #state: 'running' | 'destroying' | 'destroyed' = 'running';
  #settings: StageSettings = {
    size: NO_SIZE,
    pixels: NO_SIZE,
    pixelRatio: 1,
    theme: THEMES.light,
    direction: 'ltr',
  };

  constructor(app: App, { platform, renderer, layoutEngine, onError }: StageParts) {
    this.app = app;
    this.platform = platform;
    this.renderer = renderer;
    this.#errors = new ErrorGate(platform.clock, onError);
    this.animator = new Animator(platform.clock, () => this.requestFrame());
    this.loop = new FrameLoop(platform.clock, {
      isDirty: () => this.layout.isDirty || !this.#paint.damage.isEmpty,
      demand: () => this.animator.demand,
      isSettled: () => !this.semantics.isDirty,
      runFrame: (isAwaited) => this.busy(() => this.guard(() => this.#runFrame(isAwaited))),
    });
    this.fonts = new FontLibrary(platform, {
      requireRunning: (action) => this.requireRunning(action),
      fontsDidChange: () => this.refresh(this.root),
      waitFor: (work) => this.loop.waitFor(work),
      report: (error) => this.report(error),
    });
    this.layout = new LayoutPass(this, layoutEngine);
    this.#paint = new PaintPass(this, renderer);
    this.semantics = new SemanticsPass(this, platform);
    this.attach(this.root);
    this.window[STAGE] = this;
    this.input = new StageInput(this, platform);
    this.window.contentView = new View();
  }

  get clock(): Clock {
    return this.platform.clock;
  }

  get pixelRatio(): number {
    return this.#settings.pixelRatio;
  }

  get theme(): Theme {
    return this.#settings.theme;
  }

  get isDestroyed(): boolean {
    return this.#state !== 'running';
  }

  get stats(): AppStats {
    const { renderer, layout, isDestroyed } = this;
    return {
      frames: this.#framesDrawn,
      drawCalls: renderer.drawCalls,
      layoutNodes: layout.nodeCount,
      atlasBytes: isDestroyed ? 0 : renderer.atlasBytes,
    };
  }

  handlerFor(name: ActionName, sender: object | null): ActionHandler | undefined {
    return handlerFor(this, name, sender);
  }

  semanticTree(): readonly SemanticNode[] {
    this.layoutIfNeeded();
    return buildSemanticTree(this);
  }

  isHovered({ view }: ViewNode): boolean {
    return this.input.hover.has(view);
  }

  apply(settings: StageSettings): void {
    const before = this.#settings;
    this.#settings = settings;
    const { pixels, size } = settings;
    if (pixels.width !== before.pixels.width || pixels.height !== before.pixels.height) {
      this.invalidateCanvas();
    }
    const looks = ['pixelRatio', 'theme', 'direction'] as const;
    if (looks.some((key) => settings[key] !== before[key])) this.refresh(this.root);
    this.window.resize(size);
  }

  /** A frozen description cannot change, so it is checked and matched only once. */
  resolveFont({ font: base }: Theme, font: Font = base): ResolvedFont {
    let known = this.#resolvedFonts.get(base);
    if (!known) this.#resolvedFonts.set(base, (known = new WeakMap()));
    let resolved = known.get(font);
    if (!resolved) {
      resolved = this.fonts.resolve({ ...base, ...aFont(font, () => 'The font') });
      if (Object.isFrozen(font)) known.set(font, resolved);
    }
    return resolved;
  }

  // Changes in the tree

  attach(top: ViewNode): void {
    top.forEach((node) => {
      node.host = this;
      node.window = this.windows.windowFor(node);
      node.depth = (node.parent?.depth ?? 0) + 1;
      this.viewCount++;
      this.layout.didAttach(node);
      // A subclass's class field sets a property without telling anyone.
      node.copyProperties();
      this.#refreshNode(node);
    });
    this.willAlter(top);
  }

  detach(top: ViewNode): void {
    top.forEach((node) => {
      this.layout.discard(node);
      node.drawingReads?.release();
      node.keptParts?.release();
      node.measuringReads?.release();
      node.host = node.window = node.theme = node.themeSource = null;
      this.viewCount--;
    });
  }

  refresh(top: ViewNode): void {
    if (this.isDestroyed) return;
    this.#resolvedFonts = new WeakMap();
    this.invalidateCanvas();
    this.semantics.invalidate();
    top.forEach((node) => this.#refreshNode(node));
    for (const child of this.root.children)
      if (child.themeSource) this.takeTheme(child, child.themeSource);
  }

  /** Has a view that floats in the root view take the theme of another. */
  takeTheme(top: ViewNode, source: ViewNode): void {
    if (top.host !== this || source.isWithin(top)) return;
    top.themeSource = source;
    if (top.dueTheme === top.theme) return;
    this.willAlter(top);
    top.forEach((node) => this.#refreshNode(node));
  }

  willAlter(node: ViewNode): void {
    this.willRedraw(node);
    this.semantics.invalidate();
  }

  willRedraw(node: ViewNode, part?: Rect): void {
    if (part) this.#paint.damage.addPart(node, part);
    else this.#paint.damage.addView(node);
    this.requestFrame();
  }

  willRevise(node: ViewNode): void {
    this.#paint.damage.addRevised(node);
    this.requestFrame();
  }

  willScroll(scroll: Scroll): void {
    this.#paint.willScroll(scroll);
    this.semantics.didScroll();
  }

  invalidateCanvas(): void {
    this.#paint.damage.addEverything();
    this.requestFrame();
  }

  requestFrame(): void {
    this.loop.request();
  }

  updateWindows(): void {
    for (const window of this.windows.all) window[NOTIFY]('update', undefined);
  }

  layoutIfNeeded(): void {
    if (this.layout.isDirty && !this.isDestroyed) this.busy(() => this.layout.run());
  }

  // Errors and lifetime

  guard<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  report(error: unknown): void {
    // The event that destroyed the app goes on, and stops at the first thing that needs the app.
    const isCutShort =
      this.#state === 'destroying' &&
      error instanceof PralineError &&
      error.code === 'app-destroyed';
    if (!isCutShort) this.#errors.report(error);
  }

  requireRunning(action: string): void {
    if (!this.isDestroyed) return;
    const message = `Cannot ${action}: the app has been destroyed. Call mount to make a new one.`;
    throw new PralineError('app-destroyed', message);
  }

  /** Runs work during which Yoga's nodes and the renderer must stay alive. */
  busy<Result>(work: () => Result): Result {
    this.#busyDepth++;
    try {
      return work();
    } finally {
      if (--this.#busyDepth === 0 && this.#state === 'destroying') this.#release();
    }
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.busy(() => {
      this.#state = 'destroying';
      for (const watch of this.endWatchers) this.guard(watch);
      this.loop.stop();
      this.platform.disconnect();
    });
  }

  #release(): void {
    this.#state = 'destroyed';
    this.input.destroy();
    this.windows.closeAll();
    this.root.view.subviews = [];
    this.semantics.destroy();
    this.layout.destroy();
    this.renderer.destroy();
    this.platform.release();
  }

  #refreshNode(node: ViewNode): void {
    const { direction = 'inherit' } = node.style;
    const inherited = node.parent?.direction ?? this.#settings.direction;
    node.direction = direction === 'inherit' ? inherited : direction;
    node.theme = node.dueTheme;
    node.forgetPicture();
    node.flexRect = null;
    this.layout.contentDidChange(node);
    this.layout.requestHook(node);
  }

  #runFrame(isAwaited: boolean): void {
    // Reading the time is not free, and only watchers need it.
    const now = this.frameWatchers.size > 0 ? (): number => performance.now() : (): number => 0;
    const start = now();
    this.animator.step();
    this.updateWindows();
    this.layoutIfNeeded();
    this.animator.didLayOut();
    this.input.hover.update();
    this.layoutIfNeeded();
    if (this.isDestroyed) return;

    const laidOut = now();
    const { pixels } = this.#settings;
    if (pixels.width !== this.#bufferSize.width || pixels.height !== this.#bufferSize.height) {
      this.renderer.resize((this.#bufferSize = pixels));
    }
    const recorded: ViewNode[] = [];
    const didDraw = this.#paint.run(pixels, recorded);
    if (didDraw) this.#framesDrawn++;
    const drawn = now();
    this.semantics.run(isAwaited);
    const times = {
      layoutTime: laidOut - start,
      drawTime: drawn - laidOut,
      semanticsTime: now() - drawn,
    };
    for (const watch of this.frameWatchers)
      this.guard(() => watch({ recorded, didDraw, ...times }));
  }
}

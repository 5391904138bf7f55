import type { Clock } from '../core/clock.js';
import type { Point } from '../core/geometry.js';
import type { KeyPlatform } from '../input/shortcut.js';
import type { ImageSource } from '../render/image.js';
import type { SurfaceFactory } from '../render/stamp.js';
import type { SystemTextMeasurer } from '../text/resolved-font.js';
import type { Announcement, SemanticNode } from '../view/accessibility/semantics.js';
import type { App } from '../view/app/app.js';
import type {
  ChooseFilesOptions,
  Clipboard,
  Platform,
  Surroundings,
} from '../view/app/platform.js';
import { stageOf } from '../view/app/stage.js';
import { browserClock } from './browser-clock.js';
import { CanvasBox } from './canvas-box.js';
import { CanvasCover } from './canvas-cover.js';
import { domClipboard } from './clipboard/dom-clipboard.js';
import type { Guest } from './create-backend.js';
import { listenForDrops } from './dom-drops.js';
import { DomInput } from './dom-input.js';
import { Listeners } from './listeners.js';
import { Mirror } from './mirror.js';
import { chooseFiles, fetchBytes, loadImage, systemTextMeasurer } from './resources.js';

export interface DomPlatformOptions {
  readonly canvas: HTMLCanvasElement;
  readonly view: Window;
  readonly createSurface: SurfaceFactory;
  /** Null for the browser's. */
  readonly clock: Clock | null;
  readonly guest: Guest | undefined;
  readonly willDestroy: () => void;
  readonly didDestroy: () => void;
}

/** The browser, as an app sees it. */
export class DomPlatform implements Platform {
  readonly clock: Clock;
  readonly clipboard: Clipboard;
  readonly keyPlatform: KeyPlatform;
  readonly measureSystemText: SystemTextMeasurer;
  readonly fetchBytes = fetchBytes;
  readonly #options: DomPlatformOptions;
  readonly #box: CanvasBox;
  readonly #listeners = new Listeners();
  #mirror: Mirror | null = null;
  #input: DomInput | null = null;
  #cursor = '';

  constructor(options: DomPlatformOptions) {
    const { canvas, view } = (this.#options = options);
    this.clock = options.clock ?? browserClock(view);
    this.clipboard = domClipboard(view);
    this.keyPlatform = /Mac|iPhone|iPad|iPod/.test(view.navigator.platform) ? 'mac' : 'pc';
    this.measureSystemText = systemTextMeasurer(options.createSurface);
    this.#box = new CanvasBox(canvas, view, options.guest !== undefined);
  }

  get surroundings(): Surroundings {
    return this.#box.surroundings;
  }

  /** Starts sending the page's events to an app. */
  connect(app: App): void {
    const { canvas, view, clock, guest } = this.#options;
    const stage = stageOf(app);
    const box = this.#box;
    const mirror = (this.#mirror = new Mirror(canvas, box, stage));
    this.#input = new DomInput({
      canvas,
      view,
      box,
      mirror,
      input: stage.input,
      keyPlatform: this.keyPlatform,
      clock,
      isGuest: guest !== undefined,
    });
    guest?.connect(app, () => this.#input?.isUsingPointer ?? false);
    listenForDrops(this.#listeners, canvas, box, stage.input);
    box.watch(() => {
      app.readSurroundings();
      mirror.place();
      // Waiting for the next frame would show the old picture stretched.
      stage.loop.runIfRequested();
    });
    for (const name of ['webglcontextrestored', 'contextrestored']) {
      this.#listeners.add(canvas, name, () => stage.invalidateCanvas());
    }
  }

  /** A visible element over the canvas, which scrolls with the page. The caller places it, and removes it. */
  createCover(): CanvasCover {
    return new CanvasCover(
      this.#options.canvas,
      this.#box,
      'position:absolute;margin:0;padding:0;border:0',
    );
  }

  toClient(point: Point): Point {
    return this.#box.toClient(point);
  }

  loadImage(source: string | Blob): Promise<ImageSource> {
    return loadImage(this.#options.view.document, source);
  }

  chooseFiles(options: ChooseFilesOptions): Promise<File[]> {
    return chooseFiles(this.#mirror?.container ?? this.#options.view.document.body, options);
  }

  showLanguage(locale: string): void {
    if (this.#mirror) this.#mirror.container.lang = locale;
  }

  showCursor(cursor: string): void {
    if (cursor === this.#cursor) return;
    this.#cursor = cursor;
    if (this.#options.guest) this.#options.guest.showCursor(cursor);
    else this.#options.canvas.style.cursor = cursor;
  }

  showSemantics(nodes: readonly SemanticNode[], takesFocus: boolean): void {
    this.#mirror?.show(nodes, takesFocus);
  }

  announce(announcement: Announcement): void {
    this.#mirror?.announce(announcement);
  }

  disconnect(): void {
    this.#listeners.removeAll();
    this.#input?.destroy();
    this.#mirror?.destroy();
    this.#box.stopWatching();
    this.#input = this.#mirror = null;
    this.#options.willDestroy();
  }

  release(): void {
    this.#box.restore();
    this.#options.guest?.release();
    this.#options.didDestroy();
  }
}

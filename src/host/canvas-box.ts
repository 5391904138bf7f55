import type { Point, Rect, Size } from '../core/geometry.js';
import { MAX_SURFACE_SIDE } from '../core/limits.js';
import type { Surroundings } from '../view/app/platform.js';
import { Listeners } from './listeners.js';

const OVERRIDDEN_STYLES = ['contain', 'contain-intrinsic-size', 'aspect-ratio', 'cursor'];

const PREFERENCES = {
  dark: '(prefers-color-scheme: dark)',
  reducedMotion: '(prefers-reduced-motion: reduce)',
  highContrast: '(prefers-contrast: more), (forced-colors: active)',
};

/** Measures a canvas, and watches its size, the pixel ratio and the system's preferences. */
export class CanvasBox {
  readonly #canvas: HTMLCanvasElement;
  readonly #window: Window;
  readonly #style: CSSStyleDeclaration;
  readonly #listeners = new Listeners();
  readonly #ratioListener = new Listeners();
  readonly #isBorrowed: boolean;
  readonly #restore: () => void = () => {};
  #observer: ResizeObserver | null = null;
  #devicePixels: Size | null = null;

  /** With `isBorrowed`, another program sizes the canvas's buffer, and the pixel ratio follows that. */
  constructor(canvas: HTMLCanvasElement, view: Window, isBorrowed: boolean) {
    this.#isBorrowed = isBorrowed;
    this.#canvas = canvas;
    this.#window = view;
    this.#style = view.getComputedStyle(canvas);
    if (isBorrowed) return;

    const { style, width, height } = canvas;
    const saved = OVERRIDDEN_STYLES.map((name) => [name, style.getPropertyValue(name)]);
    this.#restore = () => {
      Object.assign(canvas, { width, height });
      for (const [name, value] of saved) style.setProperty(name, value);
    };
    // A canvas with no CSS size takes its buffer's, and would grow each time that was matched to it.
    const hasOwnRatio = /^\d/.test(this.#style.aspectRatio);
    style.contain = 'size';
    style.containIntrinsicSize = `${width}px ${height}px`;
    if (!hasOwnRatio && width && height) style.aspectRatio = `${width} / ${height}`;
  }

  watch(didChange: () => void): void {
    this.#observer = new ResizeObserver(([entry]) => {
      const box = entry.devicePixelContentBoxSize?.[0];
      this.#devicePixels =
        box && !this.#isBorrowed ? { width: box.inlineSize, height: box.blockSize } : null;
      didChange();
    });
    try {
      this.#observer.observe(this.#canvas, { box: 'device-pixel-content-box' });
    } catch {
      // Safari has no such box.
      this.#observer.observe(this.#canvas);
    }
    const watchRatio = (): void => {
      const query = this.#window.matchMedia(`(resolution: ${this.#window.devicePixelRatio}dppx)`);
      this.#ratioListener.removeAll();
      this.#ratioListener.add(query, 'change', () => (watchRatio(), didChange()));
    };
    watchRatio();
    for (const query of Object.values(PREFERENCES)) {
      this.#listeners.add(this.#window.matchMedia(query), 'change', didChange);
    }
    this.#listeners.add(this.#window, 'resize', didChange);
  }

  get surroundings(): Surroundings {
    const { width, height } = this.#contentBox;
    const wanted =
      this.#isBorrowed && width > 0 ? this.#canvas.width / width : this.#window.devicePixelRatio;
    const pixelRatio = Math.min(wanted, MAX_SURFACE_SIDE / Math.max(width, height, 1));
    // The observer knows which way the browser rounded, but is wrong under device emulation.
    const pixelsFor = (length: number, observed = NaN): number =>
      Math.max(
        1,
        Math.abs(observed - length * pixelRatio) < 1 ? observed : Math.round(length * pixelRatio),
      );
    const holds = (query: string): boolean => this.#window.matchMedia(query).matches;
    return {
      size: { width, height },
      pixels: {
        width: pixelsFor(width, this.#devicePixels?.width),
        height: pixelsFor(height, this.#devicePixels?.height),
      },
      pixelRatio,
      appearance: holds(PREFERENCES.dark) ? 'dark' : 'light',
      prefersReducedMotion: holds(PREFERENCES.reducedMotion),
      prefersHighContrast: holds(PREFERENCES.highContrast),
      direction: this.#style.direction === 'rtl' ? 'rtl' : 'ltr',
    };
  }

  get isVisible(): boolean {
    return this.#style.visibility === 'visible';
  }

  /** Where the drawing shows in the viewport, and its size before CSS transforms. */
  get onScreen(): { readonly rect: Rect; readonly size: Size } {
    const outer = this.#canvas.getBoundingClientRect();
    const { x, y, width, height, outerWidth, outerHeight } = this.#contentBox;
    const [scaleX, scaleY] = [outer.width / outerWidth || 1, outer.height / outerHeight || 1];
    const rect = {
      x: outer.x + x * scaleX,
      y: outer.y + y * scaleY,
      width: width * scaleX,
      height: height * scaleY,
    };
    return { rect, size: { width, height } };
  }

  fromClient({ x, y }: Point): Point {
    const { rect, size } = this.onScreen;
    return {
      x: (x - rect.x) * (size.width / rect.width || 1),
      y: (y - rect.y) * (size.height / rect.height || 1),
    };
  }

  /** Goes on through the iframes around the canvas, as far as they are of the same origin. */
  toClient(point: Point): Point {
    const { rect, size } = this.onScreen;
    let x = rect.x + point.x * (rect.width / size.width || 1);
    let y = rect.y + point.y * (rect.height / size.height || 1);
    for (let view = this.#window; view.frameElement; view = view.parent) {
      const outer = view.frameElement.getBoundingClientRect();
      x += outer.x + view.frameElement.clientLeft;
      y += outer.y + view.frameElement.clientTop;
    }
    return { x, y };
  }

  stopWatching(): void {
    this.#observer?.disconnect();
    this.#listeners.removeAll();
    this.#ratioListener.removeAll();
  }

  /** Gives the canvas back its own size attributes and styles. */
  restore(): void {
    this.#restore();
  }

  get #contentBox(): Rect & { outerWidth: number; outerHeight: number } {
    const style = this.#style;
    const edge = (side: 'Left' | 'Right' | 'Top' | 'Bottom'): number =>
      parseFloat(style[`padding${side}`]) + parseFloat(style[`border${side}Width`]) || 0;
    const [x, y] = [edge('Left'), edge('Top')];
    const [extraX, extraY] = [x + edge('Right'), y + edge('Bottom')];
    const isLaidOut = this.#canvas.getClientRects().length > 0;
    const inner = (length: string, extra: number): number =>
      isLaidOut
        ? Math.max(0, parseFloat(length) - (style.boxSizing === 'border-box' ? extra : 0)) || 0
        : 0;
    const [width, height] = [inner(style.width, extraX), inner(style.height, extraY)];
    return { x, y, width, height, outerWidth: width + extraX, outerHeight: height + extraY };
  }
}

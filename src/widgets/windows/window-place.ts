import { aBoolean, aNumber, aPositive, oneOf, shapeOf } from '../../core/checks.js';
import { ORIGIN, type Point, type Rect, type Size } from '../../core/geometry.js';
import { SavedState } from '../shared/saved-state.js';
import { limitSize, withinReach, type SizeLimits } from './window-geometry.js';

/** What the user has made of a window. `frame` is the one that it has while it is not zoomed. */
export interface WindowState {
  readonly version: 1;
  readonly frame: Rect;
  readonly isZoomed: boolean;
}

const aState = shapeOf<WindowState>(
  {
    version: oneOf(1),
    frame: shapeOf<Rect>({ x: aNumber, y: aNumber, width: aPositive, height: aPositive }, [
      'x',
      'y',
      'width',
      'height',
    ]),
    isZoomed: aBoolean,
  },
  ['version', 'frame', 'isZoomed'],
);

const STAGGER = 24;
const MOST_STAGGERS = 8;

export interface PlaceRules extends SizeLimits {
  readonly isMovable: boolean;
  readonly isResizable: boolean;
  readonly titleBar: string;
}

/** A frame that may leave its origin open, and is then in the middle of the canvas. */
interface Wish {
  readonly origin: Point | null;
  readonly size: Size;
  readonly isZoomed: boolean;
}

/**
 * Where a window wants to be. That is kept apart from where it fits, so that a canvas that shrinks
 * and grows again gives the window its place back.
 */
export class WindowPlace {
  readonly saved: SavedState<WindowState>;
  readonly #rules: PlaceRules;
  #given: Wish = { origin: null, size: { width: 400, height: 300 }, isZoomed: false };
  /** What the user has chosen, which overrules what the app has given. */
  #chosen: Wish | null = null;
  /** A frame from another day may be from another screen, so all of it is brought into sight. */
  #isRestored = false;
  #offCenter = 0;

  constructor(window: PlaceRules) {
    this.#rules = window;
    this.saved = new SavedState(window, 1, aState);
  }

  get isZoomed(): boolean {
    return (this.#chosen ?? this.#given).isZoomed;
  }

  frameIn(canvas: Size | null, isZoomed = this.isZoomed): Rect {
    const rules = this.#rules;
    const wish = this.#chosen ?? this.#given;
    const size = limitSize(isZoomed && canvas ? canvas : wish.size, rules, canvas);
    if (!canvas) return { ...(wish.origin ?? ORIGIN), ...size };
    const origin = wish.origin ?? {
      x: Math.round((canvas.width - size.width) / 2) + this.#offCenter,
      y: Math.round((canvas.height - size.height) / 2) + this.#offCenter,
    };
    const hasHandle = rules.isMovable && rules.titleBar !== 'hidden';
    const isWhole = isZoomed || this.#isRestored || !wish.origin || !hasHandle;
    return withinReach({ ...origin, ...size }, canvas, isWhole);
  }

  /** Keeps a window that opens in the middle from covering any of some frames exactly. */
  stagger(taken: readonly Rect[], canvas: Size | null): void {
    for (let steps = 0; steps < MOST_STAGGERS; steps++) {
      this.#offCenter = steps * STAGGER;
      const { x, y } = this.frameIn(canvas);
      if (!taken.some((frame) => frame.x === x && frame.y === y)) return;
    }
  }

  /** A change by the app. It also holds over what the user has chosen. */
  give(change: Partial<Wish>): void {
    this.#given = { ...this.#given, ...change };
    this.#chosen &&= { ...this.#chosen, ...change };
    if (change.origin) this.#isRestored = false;
  }

  /** A change by the user. */
  choose({ x, y, width, height }: Rect, isZoomed: boolean): void {
    this.#chosen = { origin: { x, y }, size: { width, height }, isZoomed };
    this.#isRestored = false;
  }

  /** Brings the saved state up to date. Returns whether that has changed it. */
  save(canvas: Size | null): boolean {
    if (!this.#chosen) return false;
    return this.saved.take({
      version: 1,
      frame: this.frameIn(canvas, false),
      isZoomed: this.isZoomed,
    });
  }

  /** Takes up a saved state, as far as the window lets the user have a say. Returns whether it is new. */
  restore(state: unknown): boolean {
    if (!this.saved.take(state)) return false;
    const { value } = this.saved;
    const { isMovable, isResizable } = this.#rules;
    const given = this.#given;
    this.#chosen = value && {
      origin: isMovable ? { x: value.frame.x, y: value.frame.y } : given.origin,
      size: isResizable ? value.frame : given.size,
      isZoomed: isResizable ? value.isZoomed : given.isZoomed,
    };
    this.#isRestored = value !== null;
    return true;
  }
}

import { rectsEqual, type Point, type Rect } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import { ROOT_VIEW } from '../../view/internal-keys.js';
import type { FramedWindow } from './framed-window.js';
import { followDrag } from './window-drag.js';
import { resized, type Edges } from './window-geometry.js';
import type { Grippable } from './window-grip.js';
import type { WindowPlace } from './window-place.js';

/** Carries out the user's moving, resizing and zooming of a window. */
export class WindowMover implements Grippable {
  readonly #window: FramedWindow<unknown>;
  readonly #place: WindowPlace;
  /** Shows the new place. Only a final one is saved, so that a drag writes to storage once. */
  readonly #apply: (isFinal: boolean) => void;
  #stopDragging: (() => void) | null = null;

  constructor(
    window: FramedWindow<unknown>,
    place: WindowPlace,
    apply: (isFinal: boolean) => void,
  ) {
    this.#window = window;
    this.#place = place;
    this.#apply = apply;
  }

  frame(): Rect {
    return this.#window.frame;
  }

  /** Has the rest of a press pull some edges or, without any, move the window. */
  drag(press: PralineMouseEvent, edges: Edges | null): void {
    const window = this.#window;
    if (!window.isOpen || window.isZoomed || window.isMinimized || !(edges || window.isMovable))
      return;
    const start = this.frame();
    this.stop();
    this.#stopDragging = followDrag(window.app, press, {
      move: (by) => this.#choose(edges ? this.#resized(start, edges, by) : moved(start, by), false),
      end: () => this.#choose(this.frame(), true),
    });
  }

  stop(): void {
    this.#stopDragging?.();
    this.#stopDragging = null;
  }

  moveBy(by: Point): void {
    if (this.#window.isMovable) this.#choose(moved(this.frame(), by), true);
  }

  /** Pulls the bottom edge and the trailing one. */
  resizeBy(by: Point): void {
    const { isResizable, [ROOT_VIEW]: rootView } = this.#window;
    const edges: Edges = { x: rootView.direction === 'rtl' ? -1 : 1, y: 1 };
    if (isResizable) this.#choose(this.#resized(this.frame(), edges, by), true);
  }

  goBackTo(frame: Rect): void {
    if (!rectsEqual(frame, this.frame())) this.#choose(frame, true);
  }

  toggleZoom(): void {
    const place = this.#place;
    place.choose(place.frameIn(this.#window.app.window.frame, false), !place.isZoomed);
    this.#apply(true);
  }

  #resized(frame: Rect, edges: Edges, by: Point): Rect {
    return resized(frame, edges, by, this.#window, this.#window.app.window.frame);
  }

  #choose(frame: Rect, isFinal: boolean): void {
    this.#place.choose(frame, false);
    this.#apply(isFinal);
  }
}

function moved(frame: Rect, by: Point): Rect {
  return { ...frame, x: frame.x + by.x, y: frame.y + by.y };
}

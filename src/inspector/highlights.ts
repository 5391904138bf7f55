import { Timer, type Clock } from '../core/clock.js';
import type { Rect } from '../core/geometry.js';
import type { CanvasCover } from '../host/canvas-cover.js';
import type { View } from '../view/tree/view.js';

const STYLES = {
  view: 'background:#2c62e433;outline:1px solid #2c62e4',
  area: 'outline:1px dashed #0a8a4a',
  flash: 'background:#e42cb022;outline:2px solid #e42cb0',
};

/** Milliseconds that a flash lasts. */
const FLASH_TIME = 250;
const MOST_FLASHES = 300;

/** Marks views with elements over the canvas, since drawing the marks in it would change what is being watched. */
export class Highlights {
  readonly #cover: CanvasCover;
  readonly #marks: HTMLElement;
  readonly #flashes: HTMLElement;
  readonly #fading = new Timer();

  constructor(cover: CanvasCover) {
    const { element } = (this.#cover = cover);
    element.dataset.pralineHighlights = '';
    this.#marks = element.appendChild(element.ownerDocument.createElement('div'));
    this.#flashes = element.appendChild(element.ownerDocument.createElement('div'));
  }

  /** Shows a view's bounds and tracking areas. */
  mark(view: View | null): void {
    this.#cover.place();
    if (!view?.isShowing) return this.#marks.replaceChildren();
    const areas = view.trackingAreas.map(({ rect }) =>
      this.#box(view, rect ?? view.bounds, 'area'),
    );
    this.#marks.replaceChildren(this.#box(view, view.bounds, 'view'), ...areas);
  }

  flash(views: readonly View[], clock: Clock): void {
    if (views.length === 0) return;
    this.#cover.place();
    this.#flashes.replaceChildren(
      ...views.slice(0, MOST_FLASHES).map((view) => this.#box(view, view.visibleRect, 'flash')),
    );
    this.#fading.start(clock, FLASH_TIME, () => this.#flashes.replaceChildren());
  }

  destroy(): void {
    this.#fading.stop();
    this.#cover.element.remove();
  }

  #box(view: View, rect: Rect, kind: keyof typeof STYLES): HTMLElement {
    const { x, y, width, height } = view.convertRectTo(rect, null);
    const box = this.#marks.ownerDocument.createElement('div');
    box.style.cssText = `position:absolute;outline-offset:-1px;left:${x}px;top:${y}px;width:${width}px;height:${height}px;${STYLES[kind]}`;
    box.dataset.kind = kind;
    return box;
  }
}

import { isEmpty } from '../core/geometry.js';
import type { CanvasBox } from './canvas-box.js';

/** An element beside the canvas that is kept exactly over it. Within it, CSS pixels are window coordinates. */
export class CanvasCover {
  readonly element: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #box: CanvasBox;
  #offset = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

  /** `style` must give it a position, absolute or fixed. */
  constructor(canvas: HTMLCanvasElement, box: CanvasBox, style: string) {
    this.#canvas = canvas;
    this.#box = box;
    this.element = canvas.ownerDocument.createElement('div');
    this.element.style.cssText = `${style};left:0;top:0;transform-origin:0 0;contain:strict;overflow:clip;pointer-events:none`;
  }

  /** Follows the canvas, wherever that is now and however it is scaled. */
  place(): void {
    const container = this.element;
    const canvas = this.#canvas;
    if (container.parentNode !== canvas.parentNode) {
      if (canvas.slot) container.slot = canvas.slot;
      if (canvas.parentNode)
        (canvas.nextElementSibling?.matches('[data-praline-mirror]')
          ? canvas.nextElementSibling
          : canvas
        ).after(container);
      else container.remove();
    }
    const { rect, size } = this.#box.onScreen;
    const { style } = container;
    style.display = isEmpty(size) ? 'none' : 'block';
    style.visibility = this.#box.isVisible ? 'visible' : 'hidden';
    style.width = `${size.width}px`;
    style.height = `${size.height}px`;
    const now = container.getBoundingClientRect();
    if (isEmpty(now) || isEmpty(rect)) return;

    // An ancestor's transform applies to this element already, and must not be applied twice.
    const { x, y, scaleX, scaleY } = this.#offset;
    const [outerX, outerY] = [now.width / size.width / scaleX, now.height / size.height / scaleY];
    const errors = [
      rect.x - now.x,
      rect.y - now.y,
      rect.width - now.width,
      rect.height - now.height,
    ];
    if (errors.every((error) => Math.abs(error) < 0.1)) return;
    const next = (this.#offset = {
      x: x + errors[0] / outerX,
      y: y + errors[1] / outerY,
      scaleX: rect.width / size.width / outerX,
      scaleY: rect.height / size.height / outerY,
    });
    style.transform = `matrix(${next.scaleX},0,0,${next.scaleY},${next.x},${next.y})`;
  }
}

import { rectFromEdges, type Rect } from '../../../core/geometry.js';
import { STRIDE } from './flattener.js';

const WIDTH = 32;

/** How far up and down a path reaches in each narrow column of a mask, so that the blank rest is never drawn. */
export class Columns {
  readonly #area: Rect;
  /** The top and the bottom of each column in turn. */
  readonly #extents: number[] = [];

  constructor(area: Rect) {
    this.#area = area;
    for (let x = 0; x < area.width; x += WIDTH) this.#extents.push(Infinity, -Infinity);
  }

  /** Adds the lines between points, and `margin` around them. */
  addLines(points: Float64Array, end: number, margin: number): void {
    // Neighbouring lines are added as one box, for as long as that is narrow.
    for (let at = 0; at + STRIDE < end;) {
      let left = points[at];
      let top = points[at + 1];
      let right = left;
      let bottom = top;
      do {
        at += STRIDE;
        const x = points[at];
        const y = points[at + 1];
        if (x < left) left = x;
        if (x > right) right = x;
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
      } while (at + STRIDE < end && right - left < WIDTH / 4);
      this.add(left - margin, top - margin, right + margin, bottom + margin);
    }
  }

  add(left: number, top: number, right: number, bottom: number): void {
    const { x, width } = this.#area;
    if (right < x || left >= x + width) return;
    const extents = this.#extents;
    const last = right < x + width ? (((right - x) / WIDTH) | 0) * 2 : extents.length - 2;
    for (let at = left > x ? (((left - x) / WIDTH) | 0) * 2 : 0; at <= last; at += 2) {
      if (top < extents[at]) extents[at] = top;
      if (bottom > extents[at + 1]) extents[at + 1] = bottom;
    }
  }

  /** Rectangles of whole pixels that hold all that was added. */
  toRects(): Rect[] {
    const { x, y, width, height } = this.#area;
    const extents = this.#extents;
    const rects = [];
    for (let at = 0, left = x; at < extents.length; at += 2, left += WIDTH) {
      const top = Math.max(y, Math.floor(extents[at]));
      const bottom = Math.min(y + height, Math.ceil(extents[at + 1]));
      if (top < bottom)
        rects.push(rectFromEdges(left, top, Math.min(left + WIDTH, x + width), bottom));
    }
    return rects;
  }
}

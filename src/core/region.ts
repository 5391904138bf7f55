import {
  isEmpty,
  rectEncloses,
  rectsTouch,
  subtractRect,
  unionRects,
  type Rect,
} from './geometry.js';

/** Rectangles are joined if that takes in no more than this much area besides. */
const SLACK = 64 * 64;

export const areaOf = ({ width, height }: Rect): number => width * height;

/** What is left of a rectangle outside all the holes. */
export function subtractRects(rect: Rect, holes: readonly Rect[]): Rect[] {
  let pieces = [rect];
  for (const hole of holes)
    if (rectsTouch(rect, hole)) pieces = pieces.flatMap((piece) => subtractRect(piece, hole));
  return pieces;
}

/** A few rectangles that cover all that has been added, and perhaps more. */
export class Region {
  /** They may overlap. The array is replaced whenever the region grows. */
  rects: readonly Rect[] = [];
  readonly #mostRects: number;

  constructor(mostRects = 6) {
    this.#mostRects = mostRects;
  }

  /** The same area, in rectangles that do not overlap. */
  get pieces(): readonly Rect[] {
    if (this.rects.length < 2) return this.rects;
    return this.rects.flatMap((rect, index) => subtractRects(rect, this.rects.slice(0, index)));
  }

  add(rect: Rect): void {
    if (isEmpty(rect)) return;
    let nearest: Rect | null = null;
    let leastWaste = this.rects.length < this.#mostRects ? SLACK : Infinity;
    for (const other of this.rects) {
      if (rectEncloses(other, rect)) return;
      const waste = areaOf(unionRects(other, rect)) - areaOf(other) - areaOf(rect);
      if (waste > leastWaste) continue;
      nearest = other;
      leastWaste = waste;
    }
    this.rects = nearest ? this.rects.filter((other) => other !== nearest) : [...this.rects, rect];
    if (nearest) this.add(unionRects(nearest, rect));
  }
}

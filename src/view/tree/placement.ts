import { ORIGIN, ZERO_RECT, type Point, type Rect } from '../../core/geometry.js';
import { compose, rotation, scaling, translation, type Transform } from '../../core/transform.js';
import type { Insets } from '../../layout/style.js';

const UNSCALED: Point = { x: 1, y: 1 };

/** Where a view lies in its superview, and how its own coordinates relate to that. */
export class Placement {
  /** In the superview's coordinates, before scale and rotation. */
  frame: Rect = ZERO_RECT;
  /** The point of the view's own coordinates that shows at its origin corner. */
  origin: Point = ORIGIN;
  /** Frame units in one unit of the view's own coordinates. */
  zoom: Point = UNSCALED;
  scale = 1;
  /** Degrees, clockwise on screen. */
  rotation = 0;
  isFlipped = true;

  get bounds(): Rect {
    const { frame, origin, zoom } = this;
    return { x: origin.x, y: origin.y, width: frame.width / zoom.x, height: frame.height / zoom.y };
  }

  /** A size other than the frame's zooms the content, and that zoom outlasts resizing. */
  set bounds({ x, y, width, height }: Rect) {
    const { frame, bounds, zoom } = this;
    const ratio = (outer: number, inner: number): number =>
      outer > 0 && inner > 0 ? outer / inner : 1;
    this.origin = { x, y };
    this.zoom = {
      x: width === bounds.width ? zoom.x : ratio(frame.width, width),
      y: height === bounds.height ? zoom.y : ratio(frame.height, height),
    };
  }

  /** The bounds less insets, which are given as they show on screen. */
  inset(insets: Insets | null): Rect {
    const { bounds } = this;
    if (!insets) return bounds;
    return {
      x: bounds.x + insets.left,
      y: bounds.y + (this.isFlipped ? insets.top : insets.bottom),
      width: Math.max(0, bounds.width - insets.left - insets.right),
      height: Math.max(0, bounds.height - insets.top - insets.bottom),
    };
  }

  /** From the view's own coordinates to its superview's. */
  transform(isParentFlipped: boolean): Transform {
    const { frame, origin, zoom } = this;
    const isMirrored = this.isFlipped !== isParentFlipped;
    const d = isMirrored ? -zoom.y : zoom.y;
    const tx = frame.x - origin.x * zoom.x;
    const ty = frame.y + (isMirrored ? frame.height : 0) - origin.y * d;
    const level = { a: zoom.x, b: 0, c: 0, d, tx, ty };
    if (this.scale === 1 && this.rotation === 0) return level;

    const [centerX, centerY] = [frame.x + frame.width / 2, frame.y + frame.height / 2];
    return [
      translation(centerX, centerY),
      rotation(isParentFlipped ? this.rotation : -this.rotation),
      scaling(this.scale, this.scale),
      translation(-centerX, -centerY),
      level,
    ].reduce(compose);
  }
}

import { insetRect, intersectRects, type Rect } from '../core/geometry.js';
import { invert, mapRect, type Transform } from '../core/transform.js';
import type { BoxShape } from './display-list.js';

/** Sides shorter than this are exact enough in 32-bit floats. */
const SAFE_LENGTH = 2 ** 14;

/** Cuts a huge box down to one that looks the same inside `clip`, which is in device pixels. */
export function trimBox(shape: BoxShape, transform: Transform, clip: Rect): BoxShape {
  const { rect, radii, border, blur } = shape;
  if (rect.width < SAFE_LENGTH && rect.height < SAFE_LENGTH) return shape;
  const margin = 2 * Math.max(...radii, border) + 4 * blur;
  const needed = insetRect(mapRect(invert(transform), insetRect(clip, -2)), -margin);
  return { ...shape, rect: intersectRects(rect, needed) };
}

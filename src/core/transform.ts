import type { Point, Rect } from './geometry.js';

/** An affine map, as in Canvas 2D: x' = a·x + c·y + tx and y' = b·x + d·y + ty. */
export interface Transform {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly tx: number;
  readonly ty: number;
}

export const IDENTITY: Transform = Object.freeze({ a: 1, b: 0, c: 0, d: 1, tx: 0, ty: 0 });

export function translation(tx: number, ty: number): Transform {
  return { a: 1, b: 0, c: 0, d: 1, tx, ty };
}

export function scaling(x: number, y: number): Transform {
  return { a: x, b: 0, c: 0, d: y, tx: 0, ty: 0 };
}

/** Turns the x axis toward the y axis. Quarter turns are exact, so they stay pixel-aligned. */
export function rotation(degrees: number): Transform {
  const radians = (degrees * Math.PI) / 180;
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const cos = exact(Math.cos(radians));
  const sin = exact(Math.sin(radians));
  return { a: cos, b: sin, c: -sin, d: cos, tx: 0, ty: 0 };
}

/** Mirrors top and bottom about the middle of `rect`. */
export function verticalFlip(rect: Rect): Transform {
  return { a: 1, b: 0, c: 0, d: -1, tx: 0, ty: 2 * rect.y + rect.height };
}

/** The map that applies `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    tx: outer.a * inner.tx + outer.c * inner.ty + outer.tx,
    ty: outer.b * inner.tx + outer.d * inner.ty + outer.ty,
  };
}

export function determinant({ a, b, c, d }: Transform): number {
  return a * d - b * c;
}

/** The reverse map. One that flattens the plane has none, and gives NaN. */
export function invert(transform: Transform): Transform {
  const { a, b, c, d, tx, ty } = transform;
  const det = determinant(transform) || NaN;
  return {
    a: d / det,
    b: -b / det,
    c: -c / det,
    d: a / det,
    tx: (c * ty - d * tx) / det,
    ty: (b * tx - a * ty) / det,
  };
}

export function mapPoint({ a, b, c, d, tx, ty }: Transform, { x, y }: Point): Point {
  // Adding zero turns -0 into 0.
  return { x: a * x + c * y + tx + 0, y: b * x + d * y + ty + 0 };
}

/** The bounding box of a mapped rectangle. */
export function mapRect(transform: Transform, rect: Rect): Rect {
  const { a, b, c, d, tx, ty } = transform;
  const { width, height } = rect;
  // Nearly every transform only moves and scales, and a frame maps hundreds of rectangles.
  if (b === 0 && c === 0 && a > 0 && d > 0 && width >= 0 && height >= 0)
    return { x: a * rect.x + tx + 0, y: d * rect.y + ty + 0, width: a * width, height: d * height };
  const { x, y } = mapPoint(transform, rect);
  return {
    x: x + Math.min(0, a * width) + Math.min(0, c * height),
    y: y + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

/** Encloses all that a transform maps to within `margin` of a rectangle. */
export function unmapRect(transform: Transform, rect: Rect, margin: number): Rect {
  const { a, b, c, d, tx, ty } = transform;
  const x = rect.x - margin;
  const y = rect.y - margin;
  const width = rect.width + 2 * margin;
  const height = rect.height + 2 * margin;
  return b === 0 && c === 0 && a > 0 && d > 0
    ? { x: (x - tx) / a, y: (y - ty) / d, width: width / a, height: height / d }
    : mapRect(invert(transform), { x, y, width, height });
}

/** Whether rectangles stay rectangles with level edges. */
export function isAxisAligned({ a, b, c, d }: Transform): boolean {
  return (b === 0 && c === 0) || (a === 0 && d === 0);
}

/** Whether circles stay circles: it only turns, mirrors, moves and scales evenly. */
export function keepsCircles({ a, b, c, d }: Transform): boolean {
  const first = a * a + b * b;
  return Math.abs(first - c * c - d * d) + Math.abs(a * c + b * d) < first * 1e-6;
}

/** How much lengths grow on average. */
export function scaleOf(transform: Transform): number {
  return Math.sqrt(Math.abs(determinant(transform)));
}

import type { Point, Rect } from 'praline-ui';

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const centerOf = ({ x, y, width, height }: Rect): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** A copy that is larger by `margin` on every side. */
export const grown = ({ x, y, width, height }: Rect, margin: number): Rect => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export const rectBetween = (a: Point, b: Point): Rect => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x),
  height: Math.abs(a.y - b.y),
});

export const squareAround = (point: Point, reach: number): Rect =>
  grown(rectBetween(point, point), reach);

export const overlap = (a: Rect, b: Rect): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

/** The smallest rectangle around one or more others. */
export const union = (rects: readonly Rect[]): Rect =>
  rects.reduce((a, b) =>
    rectBetween(
      { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y) },
      { x: Math.max(a.x + a.width, b.x + b.width), y: Math.max(a.y + a.height, b.y + b.height) },
    ),
  );

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` name the corner with the smallest coordinates. */
export interface Rect extends Point, Size {}

/** UTF-16 offsets into a string; `end` is exclusive. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export type Direction = 'ltr' | 'rtl';

export const ORIGIN: Point = Object.freeze({ x: 0, y: 0 });
export const ZERO_RECT: Rect = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/**
 * The nearest whole number. The bias makes values that differ only by floating-point noise round
 * the same way at a half, so edges that meet keep meeting.
 */
export function roundEdge(value: number): number {
  return Math.floor(value + 0.501);
}

/** The nearest number of quarters. Its bias is as that of `roundEdge`, but only as large as noise. */
export function quartersIn(value: number): number {
  return Math.floor(value * 4 + 0.500001);
}

/** The nearest device pixel boundary. */
export function snap(value: number, pixelRatio: number): number {
  return roundEdge(value * pixelRatio) / pixelRatio;
}

export function rectFromEdges(left: number, top: number, right: number, bottom: number): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Whether two rectangles have the same place and size. */
export function rectsEqual(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** Whether a rectangle or a size has no area. */
export function isEmpty(size: Size): boolean {
  return !(size.width > 0 && size.height > 0);
}

/** The middle of a rectangle. */
export function centerOf(rect: Rect): Point {
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
}

/** Whether the point is inside. The two far edges count as outside. */
export function rectContains(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

export function rectEncloses(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

/** Whether two rectangles overlap or share an edge. */
export function rectsTouch(a: Rect, b: Rect): boolean {
  return (
    a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height
  );
}

/** Whether a point is inside a rectangle with rounded corners. */
export function roundedRectContains(rect: Rect, radius: number, point: Point): boolean {
  if (!rectContains(rect, point)) return false;
  const corner = Math.min(radius, rect.width / 2, rect.height / 2);
  const x = clamp(point.x, rect.x + corner, rect.x + rect.width - corner);
  const y = clamp(point.y, rect.y + corner, rect.y + rect.height - corner);
  return corner === 0 || distance(point, { x, y }) <= corner;
}

/** The overlap of two rectangles; it has no area if they do not overlap. */
export function intersectRects(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

/** The smallest rectangle around both. With null, it is the second. */
export function unionRects(a: Rect | null, b: Rect): Rect {
  if (!a) return b;
  return rectFromEdges(
    Math.min(a.x, b.x),
    Math.min(a.y, b.y),
    Math.max(a.x + a.width, b.x + b.width),
    Math.max(a.y + a.height, b.y + b.height),
  );
}

/** Moves every edge inward, or outward for a negative amount. The size stops at zero. */
export function insetRect(rect: Rect, dx: number, dy: number = dx): Rect {
  return {
    x: rect.x + dx,
    y: rect.y + dy,
    width: Math.max(0, rect.width - 2 * dx),
    height: Math.max(0, rect.height - 2 * dy),
  };
}

/** The same rectangle, moved right and down. */
export function moveRect({ x, y, width, height }: Rect, by: Point): Rect {
  return { x: x + by.x, y: y + by.y, width, height };
}

/** The smallest rectangle with whole-number edges around `rect`. */
export function roundOut({ x, y, width, height }: Rect): Rect {
  return rectFromEdges(Math.floor(x), Math.floor(y), Math.ceil(x + width), Math.ceil(y + height));
}

/** Each edge moved to the nearest whole number. */
export function roundRect({ x, y, width, height }: Rect): Rect {
  return rectFromEdges(roundEdge(x), roundEdge(y), roundEdge(x + width), roundEdge(y + height));
}

/** Places a rectangle whose `x` counts from the leading edge of `container`. */
export function fromLeading(rect: Rect, container: Rect, direction: Direction): Rect {
  const x = direction === 'rtl' ? container.width - rect.x - rect.width : rect.x;
  return { x: container.x + x, y: rect.y, width: rect.width, height: rect.height };
}

/** What is left of a rectangle outside a hole, in at most four pieces. */
export function subtractRect(rect: Rect, hole: Rect): Rect[] {
  const inner = intersectRects(rect, hole);
  if (isEmpty(inner)) return [rect];
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  const [innerRight, innerBottom] = [inner.x + inner.width, inner.y + inner.height];
  return [
    rectFromEdges(rect.x, rect.y, right, inner.y),
    rectFromEdges(rect.x, inner.y, inner.x, innerBottom),
    rectFromEdges(innerRight, inner.y, right, innerBottom),
    rectFromEdges(rect.x, innerBottom, right, bottom),
  ].filter((piece) => !isEmpty(piece));
}

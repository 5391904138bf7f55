import type { Point, Rect } from 'praline-ui';
import { centerOf, clamp } from './rects.js';

/** The drawing's whole area. Its origin is at the bottom left, and y runs up. */
export const SHEET: Rect = { x: 0, y: 0, width: 20_000, height: 13_000 };
export const GRID = 10;
export const MIN_SIDE = 20;
export const MAX_SIDE = 2000;
export const FILLS = ['#bcd9ff', '#b5e8c8', '#ffe29a', '#ffc4b8', '#dccbff', '#b3e6ea', '#e3e5ea'];

export const KINDS = { box: 'Box', pill: 'Pill', ellipse: 'Ellipse', diamond: 'Diamond' } as const;
export type Kind = keyof typeof KINDS;

/** Its frame is one value, so that a move is one change. The inspector binds to the four sides. */
export class Shape {
  kind: Kind = 'box';
  label = '';
  /** As `#rrggbb`. */
  fill = FILLS[0];
  hasBorder = true;
  frame: Rect;
  /** A shape with a higher one lies in front. No two have the same. */
  layer = 0;
  /** Follows the diagram's selection, so that a change to that redraws only where it shows. */
  isSelected: boolean;

  constructor(values: Partial<Shape> & Pick<Shape, 'frame'>) {
    Object.assign(this, values);
    this.frame = values.frame;
    this.isSelected = false;
  }

  get x(): number {
    return this.frame.x;
  }

  set x(x: number) {
    this.frame = { ...this.frame, x };
  }

  get y(): number {
    return this.frame.y;
  }

  set y(y: number) {
    this.frame = { ...this.frame, y };
  }

  get width(): number {
    return this.frame.width;
  }

  set width(width: number) {
    this.frame = { ...this.frame, width };
  }

  get height(): number {
    return this.frame.height;
  }

  set height(height: number) {
    this.frame = { ...this.frame, height };
  }
}

export interface Connector {
  readonly from: Shape;
  readonly to: Shape;
}

export interface Figures {
  readonly shapes: readonly Shape[];
  readonly connectors: readonly Connector[];
}

export const backToFront = (shapes: readonly Shape[]): Shape[] =>
  shapes.toSorted((a, b) => a.layer - b.layer);

export const snap = (value: number): number => Math.round(value / GRID) * GRID;

/** The nearest frame that a shape may have. */
export function onSheet(frame: Rect): Rect {
  const width = clamp(frame.width, MIN_SIDE, MAX_SIDE);
  const height = clamp(frame.height, MIN_SIDE, MAX_SIDE);
  const x = clamp(frame.x, 0, SHEET.width - width);
  return { x, y: clamp(frame.y, 0, SHEET.height - height), width, height };
}

/** How far out a point lies: 0 at the shape's centre, and 1 on its outline. */
function reachOf({ kind, frame }: Shape, point: Point): number {
  const center = centerOf(frame);
  const x = Math.abs(point.x - center.x) / (frame.width / 2);
  const y = Math.abs(point.y - center.y) / (frame.height / 2);
  if (kind === 'ellipse') return Math.hypot(x, y);
  return kind === 'diamond' ? x + y : Math.max(x, y);
}

export const contains = (shape: Shape, point: Point): boolean => reachOf(shape, point) <= 1;

/** Where the line from a shape's centre to a point leaves the shape. */
export function edgeToward(shape: Shape, point: Point): Point {
  const { x, y } = centerOf(shape.frame);
  const reach = Math.max(1, reachOf(shape, point));
  return { x: x + (point.x - x) / reach, y: y + (point.y - y) / reach };
}

export const endsOf = ({ from, to }: Connector): [Point, Point] => [
  edgeToward(from, centerOf(to.frame)),
  edgeToward(to, centerOf(from.frame)),
];

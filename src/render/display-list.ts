import type { Rgba } from '../core/color.js';
import { insetRect, rectFromEdges, type Point, type Rect } from '../core/geometry.js';
import type { PathData } from '../core/path-data.js';
import type { Transform } from '../core/transform.js';
import type { TextLine } from '../text/text-line.js';
import type { Icon } from './icon.js';
import type { ImageSource } from './image.js';
import type { LivePicture } from './live-picture.js';

/** Clockwise from the corner with the smallest coordinates. */
export type Radii = readonly [number, number, number, number];

export const SQUARE: Radii = [0, 0, 0, 0];

export interface Stroke {
  readonly width: number;
  readonly cap: 'butt' | 'round' | 'square';
  readonly join: 'miter' | 'round' | 'bevel';
  readonly dash: readonly number[];
}

/** A rounded rectangle: solid, or only a border inside its edge, or blurred. */
export interface BoxShape {
  readonly kind: 'box';
  readonly rect: Rect;
  readonly radii: Radii;
  /** 0 for a solid box. */
  readonly border: number;
  /** As in CSS: twice the standard deviation. */
  readonly blur: number;
}

export interface PathShape {
  readonly kind: 'path';
  readonly data: PathData;
  /** Null for a filled path. */
  readonly stroke: Stroke | null;
  readonly fillRule: 'nonzero' | 'evenodd';
}

export type Shape = BoxShape | PathShape;

export interface GradientPaint {
  readonly kind: 'linear' | 'radial';
  /** The start of a linear gradient, or the centre of a radial one. */
  readonly from: Point;
  /** Where offset 1 lies. */
  readonly to: Point;
  readonly stops: readonly { readonly offset: number; readonly color: Rgba }[];
}

export interface ImagePaint {
  readonly kind: 'image';
  readonly image: ImageSource | LivePicture;
  /** Maps the unit square to where the image lies. */
  readonly placement: Transform;
  /** Grows with every recording, which tells a back end that a canvas may have new pixels. */
  readonly serial: number;
}

export type Paint = Rgba | GradientPaint | ImagePaint;

/** What a group does to its content as a whole. */
export interface Effect {
  readonly clip: Shape | null;
  readonly opacity: number;
}

/** Every operation's `bounds` enclose what it draws, in the coordinates of its list. */
export type Operation = { readonly bounds: Rect } & (
  | { readonly kind: 'shape'; readonly shape: Shape; readonly paint: Paint }
  | {
      readonly kind: 'text';
      readonly line: TextLine;
      /** The left end of the baseline. */
      readonly origin: Point;
      readonly isYUp: boolean;
      readonly color: Rgba;
    }
  | {
      readonly kind: 'icon';
      readonly icon: Icon;
      readonly placement: Transform;
      readonly color: Rgba;
    }
  | ({ readonly kind: 'group'; readonly transform: Transform; readonly list: DisplayList } & Effect)
);

/** What one `draw` recorded. It is played again, at any place and scale, until it is replaced. */
export class DisplayList {
  readonly operations: Operation[] = [];
  #bounds: Rect | null = null;

  /** Null while the list is empty. */
  get bounds(): Rect | null {
    return (this.#bounds ??= boundsOfAll(this.operations));
  }

  add(operation: Operation): void {
    this.operations.push(operation);
    this.#bounds = null;
  }
}

export function boundsOfAll(operations: readonly Operation[]): Rect | null {
  if (operations.length < 2) return operations.length === 0 ? null : operations[0].bounds;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { bounds } of operations) {
    left = Math.min(left, bounds.x);
    top = Math.min(top, bounds.y);
    right = Math.max(right, bounds.x + bounds.width);
    bottom = Math.max(bottom, bounds.y + bounds.height);
  }
  return rectFromEdges(left, top, right, bottom);
}

export function box(rect: Rect, radii: Radii = SQUARE, border = 0, blur = 0): BoxShape {
  return { kind: 'box', rect, radii, border, blur };
}

/** One radius for every corner, no larger than fits. */
export function evenRadii(rect: Rect, radius: number): Radii {
  if (radius === 0) return SQUARE;
  const fitted = Math.min(radius, rect.width / 2, rect.height / 2);
  return [fitted, fitted, fitted, fitted];
}

export function isPlainRect(shape: Shape): boolean {
  if (shape.kind !== 'box' || shape.border > 0 || shape.blur > 0) return false;
  return shape.radii === SQUARE || rimOf(shape) === 0;
}

/** How far in from its edge a box's corners and border reach. */
export function rimOf({ radii, border }: BoxShape): number {
  return Math.max(radii[0], radii[1], radii[2], radii[3], border);
}

export function hasEvenRadii({ radii }: BoxShape): boolean {
  return radii[0] === radii[1] && radii[0] === radii[2] && radii[0] === radii[3];
}

export function strokesEqual(a: Stroke | null, b: Stroke | null): boolean {
  if (a === b || !a || !b) return a === b;
  const isSameDash = a.dash === b.dash || a.dash.join() === b.dash.join();
  return a.width === b.width && a.cap === b.cap && a.join === b.join && isSameDash;
}

/** Sharper joins are bevelled, which bounds how far a stroke can reach. */
export const MITER_LIMIT = 4;

/** How far a stroke can reach from its path. */
export function reachOf({ width, cap, join }: Stroke): number {
  return (width / 2) * (join === 'miter' ? MITER_LIMIT : cap === 'square' ? Math.SQRT2 : 1);
}

export function boundsOf(shape: Shape): Rect {
  if (shape.kind === 'box')
    return shape.blur ? insetRect(shape.rect, -1.5 * shape.blur) : shape.rect;
  const { data, stroke } = shape;
  return stroke ? insetRect(data.bounds, -reachOf(stroke)) : data.bounds;
}

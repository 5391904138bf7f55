import type { Direction, Point, Rect } from '../core/geometry.js';
import type { Path } from '../core/path.js';
import type { Transform } from '../core/transform.js';
import type { TextDirection } from '../text/bidi.js';
import type { Font } from '../text/font.js';
import type { ShapedText } from '../text/shaped-text.js';
import type { TextAlignment } from '../text/text-layout.js';
import type { Truncation } from '../text/truncate.js';
import type { Icon } from './icon.js';
import type { ImageSource } from './image.js';

export interface GradientStop {
  /** From 0 to 1. */
  readonly offset: number;
  readonly color: string;
}

export type Gradient = { readonly stops: readonly GradientStop[] } & (
  | { readonly type: 'linear'; readonly from: Point; readonly to: Point }
  | { readonly type: 'radial'; readonly center: Point; readonly radius: number }
);

/** A theme token, a CSS colour or a gradient. */
export type Fill = string | Gradient;

/** One radius for all corners, or one each as they show on screen. */
export type CornerRadius =
  number | Readonly<Partial<Record<'topLeft' | 'topRight' | 'bottomRight' | 'bottomLeft', number>>>;

export interface RectOptions {
  readonly radius?: CornerRadius;
}

export interface BorderOptions extends RectOptions {
  /** 1 by default. Rounded down to whole device pixels, and never below one. */
  readonly width?: number;
}

export interface ShadowOptions extends RectOptions {
  /** As in CSS's `box-shadow`. 8 by default. */
  readonly blur?: number;
  readonly spread?: number;
  /** Right and down on screen, also in a view that is not flipped. */
  readonly offset?: Point;
}

export interface StrokeOptions {
  /** 1 by default. */
  readonly width?: number;
  readonly cap?: 'butt' | 'round' | 'square';
  readonly join?: 'miter' | 'round' | 'bevel';
  /** Lengths of dashes and gaps in turn. */
  readonly dash?: readonly number[];
}

export interface TextOptions {
  readonly font?: Font;
  /** 1 by default, which shows line breaks as spaces. `Infinity` wraps without limit. */
  readonly maxLines?: number;
  /** `'end'` by default. */
  readonly truncation?: Truncation;
  /** `'auto'` by default. */
  readonly direction?: TextDirection;
}

export interface DrawTextOptions extends TextOptions {
  /** The `'text'` token by default. */
  readonly color?: string;
  /** `'start'` by default. */
  readonly alignment?: TextAlignment;
  /** As it shows on screen. `'top'` by default. */
  readonly verticalAlignment?: 'top' | 'center' | 'bottom';
}

/** Content is scaled, then turned (in degrees, from the x axis toward the y axis), then moved. */
export interface TransformSteps {
  readonly translate?: Point;
  readonly rotate?: number;
  readonly scale?: number | Point;
}

/**
 * What `View.draw` draws with, in the view's own coordinates. Calls are recorded, and replayed
 * until the view next calls `invalidateDisplay`. Colours are theme tokens or CSS colours. Level
 * rectangles land on device pixels. Text, icons and images are upright in unflipped views too.
 */
export interface DrawingContext {
  /** Device pixels in one CSS pixel. */
  readonly pixelRatio: number;
  /** The view's layout direction. */
  readonly direction: Direction;
  /** The thickness of a sharp 1 px line at this pixel ratio. */
  readonly hairline: number;

  fillRect(rect: Rect, fill: Fill, options?: RectOptions): void;
  /** A border that lies inside the rectangle. */
  strokeRect(rect: Rect, fill: Fill, options?: BorderOptions): void;
  /** The shadow that a rectangle casts. Draw the rectangle afterwards. */
  drawShadow(rect: Rect, color: string, options?: ShadowOptions): void;
  strokeLine(from: Point, to: Point, fill: Fill, options?: StrokeOptions): void;
  fillPath(path: Path, fill: Fill, options?: { readonly rule?: 'nonzero' | 'evenodd' }): void;
  strokePath(path: Path, fill: Fill, options?: StrokeOptions): void;
  /** Stretches the image, or the `source` part of it, over the rectangle. */
  drawImage(
    image: ImageSource,
    rect: Rect,
    options?: RectOptions & { readonly source?: Rect },
  ): void;
  /** Fits the icon in the middle of the rectangle. The colour is the `'text'` token by default. */
  drawIcon(icon: Icon, rect: Rect, color?: string): void;
  /** Wraps and truncates text to the rectangle's width. Its height only aligns the text. */
  drawText(text: string, rect: Rect, options?: DrawTextOptions): void;
  /** Draws a line from `View.shapeText`, starting at the left end of its baseline. */
  drawShapedText(text: ShapedText, origin: Point, color?: string): void;

  /** Clips what `draw` draws to a path, or to a rectangle that may have rounded corners. */
  withClip(clip: Path | (Rect & RectOptions), draw: () => void): void;
  withTransform(transform: TransformSteps | Transform, draw: () => void): void;
  /** Fades what `draw` draws as one picture. */
  withOpacity(opacity: number, draw: () => void): void;
}

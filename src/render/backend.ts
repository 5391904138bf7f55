import type { Rgba } from '../core/color.js';
import type { Point, Rect, Size } from '../core/geometry.js';
import type { Transform } from '../core/transform.js';
import type { Effect, Paint, Shape } from './display-list.js';
import type { Sprite, SpriteCache } from './sprite-cache.js';

/** Sprites of one atlas and one colour, each with the device pixel of its top left corner. */
export interface SpriteRun {
  count: number;
  readonly sprites: Sprite[];
  readonly xs: number[];
  readonly ys: number[];
  color: Rgba;
  clip: Rect;
}

/** An area of the canvas takes the pixels that the last frame left `by` before it. */
export interface Shift {
  readonly area: Rect;
  readonly by: Point;
}

/** What a frame does to the canvas before anything is drawn. */
export interface FramePlan {
  /** None takes pixels from the area of another. */
  readonly shifts: readonly Shift[];
  /** What is redrawn after the shifts. They do not overlap. */
  readonly areas: readonly Rect[];
  /** What they start as. Over another program's picture they start as nothing. */
  readonly background: Rgba;
}

/**
 * Puts pixels on the canvas. Every rectangle here is in whole device pixels, y down, and every
 * transform leads there. What lies outside the areas being redrawn stays as it was.
 */
export interface Backend {
  readonly kind: 'webgl' | 'canvas';
  /** Whether a frame's plan may have shifts. */
  readonly canShift: boolean;
  /** Since the frame began. */
  readonly drawCalls: number;
  /** Resizing wipes the canvas. */
  resize(size: Size): void;
  beginFrame(plan: FramePlan, sprites: SpriteCache): void;
  fillRect(rect: Rect, color: Rgba): void;
  drawShape(shape: Shape, paint: Paint, transform: Transform, clip: Rect): void;
  drawSprites(run: SpriteRun): void;
  /** Sends what follows to a transparent picture that covers `area`. */
  beginLayer(area: Rect): void;
  /** Draws that picture through the effect, whose clip lies under `transform`. */
  endLayer(effect: Effect, transform: Transform): void;
  /** Draws what is pending, after which no atlas slot is referred to any more. */
  flush(): void;
  destroy(): void;
}

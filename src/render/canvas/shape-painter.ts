import { toCss, type Rgba } from '../../core/color.js';
import { distance, isEmpty, moveRect, ORIGIN } from '../../core/geometry.js';
import type { Point, Rect } from '../../core/geometry.js';
import { BOX, COMMAND_SIZES, type PathData } from '../../core/path-data.js';
import { invert, mapPoint, mapRect, scaleOf, type Transform } from '../../core/transform.js';
import { hasEvenRadii, strokesEqual } from '../display-list.js';
import type {
  BoxShape,
  GradientPaint,
  ImagePaint,
  Paint,
  PathShape,
  Radii,
  Shape,
  Stroke,
} from '../display-list.js';
import { sizeOfImage } from '../image.js';
import { LivePicture } from '../live-picture.js';
import { setStroke, tracePath } from '../trace-path.js';
import { trimBox } from '../trim-box.js';

/** A surface, and the part of the canvas that its top left corner stands for. */
export interface Target {
  readonly context: CanvasRenderingContext2D;
  readonly area: Rect;
}

/** The browser works in 32-bit floats, so coordinates are counted anew when they start this many pixels away. */
const FAR = 2 ** 16;

/** From this many numbers on, a path that is played again is worth keeping as a `Path2D`. */
const LONG_PATH = 256;

/** True once a long path has been drawn, and false if it is not to be kept. */
const keptPaths = new WeakMap<PathShape, Path2D | boolean>();

/**
 * Draws boxes and paths with the browser's own calls. Changing a context's state costs more than
 * drawing a small shape, so the clip, transform and styles stay set from one shape to the next.
 */
export class ShapePainter {
  #target: Target | null = null;
  #clip: Rect | null = null;
  #transform: Transform | null = null;
  /** The point under the transform that the context's coordinates count from. */
  #origin = ORIGIN;
  #fillPaint: Paint | null = null;
  #strokePaint: Paint | null = null;
  #stroke: Stroke | null = null;

  draw(target: Target, whole: Shape, paint: Paint, transform: Transform, clip: Rect): void {
    const { context } = target;
    if (typeof paint === 'object' && paint.kind === 'image') {
      this.clipTo(target, whole, transform, clip);
      drawImage(context, paint, this.#origin);
      return this.release();
    }
    this.#enter(target, transform, clip);
    const shape = whole.kind === 'box' ? trimBox(whole, transform, clip) : whole;
    if (shape.kind === 'box' && shape.blur > 0) {
      castShadow(context, shape, paint as Rgba, this.#origin);
      this.#trace(context, shape);
      context.fill();
      return this.release();
    }
    const path = this.#trace(context, shape);
    if (shape.kind === 'path' && shape.stroke) {
      if (paint !== this.#strokePaint) context.strokeStyle = this.#styleOf(paint, context);
      if (!strokesEqual(shape.stroke, this.#stroke)) setStroke(context, shape.stroke);
      this.#strokePaint = paint;
      this.#stroke = shape.stroke;
      return path ? context.stroke(path) : context.stroke();
    }
    if (paint !== this.#fillPaint) context.fillStyle = this.#styleOf(paint, context);
    this.#fillPaint = paint;
    const rule = shape.kind === 'path' ? shape.fillRule : shape.border ? 'evenodd' : 'nonzero';
    if (path) context.fill(path, rule);
    else if (rule === 'nonzero') context.fill();
    else context.fill(rule);
  }

  /** Limits drawing to a shape within `clip`. Call `release` afterwards. */
  clipTo(target: Target, shape: Shape | null, transform: Transform, clip: Rect): void {
    const { context } = target;
    this.#enter(target, transform, clip);
    if (!shape) return;
    const path = this.#trace(
      context,
      shape.kind === 'box' ? trimBox(shape, transform, clip) : shape,
    );
    if (path) context.clip(path);
    else context.clip();
  }

  /** Puts the context back as it was. Anything else that draws on it must call this first. */
  release(): void {
    if (!this.#target) return;
    this.#target.context.restore();
    this.#target = this.#transform = this.#fillPaint = this.#strokePaint = this.#stroke = null;
  }

  #enter(target: Target, transform: Transform, clip: Rect): void {
    const { context, area } = target;
    if (target !== this.#target || clip !== this.#clip) {
      this.release();
      this.#target = target;
      this.#clip = clip;
      context.save();
      context.beginPath();
      context.rect(clip.x - area.x, clip.y - area.y, clip.width, clip.height);
      context.clip();
    }
    if (transform === this.#transform) return;
    const { a, b, c, d, tx, ty } = (this.#transform = transform);
    const isFar = Math.abs(tx) + Math.abs(ty) > FAR;
    const corner = isFar ? mapPoint(invert(transform), ORIGIN) : ORIGIN;
    this.#origin = isFar ? { x: Math.round(corner.x), y: Math.round(corner.y) } : ORIGIN;
    const { x, y } = mapPoint(transform, this.#origin);
    context.setTransform(a, b, c, d, x - area.x, y - area.y);
    // A gradient's coordinates count from the origin too.
    if (typeof this.#fillPaint === 'object') this.#fillPaint = null;
    if (typeof this.#strokePaint === 'object') this.#strokePaint = null;
  }

  /** Returns the shape's outline, or else makes it the context's current path. */
  #trace(context: CanvasRenderingContext2D, shape: Shape): Path2D | undefined {
    const origin = this.#origin;
    const isLong = shape.kind === 'path' && shape.data.length >= LONG_PATH;
    const kept = isLong && origin === ORIGIN && keptPathOf(shape);
    if (kept) return kept;
    context.beginPath();
    if (shape.kind === 'path') return void tracePath(context, shape, origin);
    traceBox(context, shape, 0, origin);
    if (shape.border > 0) traceBox(context, shape, shape.border, origin);
  }

  #styleOf(
    paint: Rgba | GradientPaint,
    context: CanvasRenderingContext2D,
  ): string | CanvasGradient {
    if (typeof paint === 'number') return toCss(paint);
    const { kind, from, to, stops } = paint;
    const [x, y] = [from.x - this.#origin.x, from.y - this.#origin.y];
    const gradient =
      kind === 'linear'
        ? context.createLinearGradient(x, y, x + to.x - from.x, y + to.y - from.y)
        : context.createRadialGradient(x, y, 0, x, y, distance(from, to));
    for (const { offset, color } of stops) gradient.addColorStop(offset, toCss(color));
    return gradient;
  }
}

/** A `Path2D` is slower to build than a context's own path, and in Chromium far slower with many boxes. */
function keptPathOf(shape: PathShape): Path2D | undefined {
  let kept = keptPaths.get(shape);
  if (kept === true) {
    kept = !hasBoxes(shape.data) && new Path2D();
    if (kept) tracePath(kept, shape, ORIGIN);
  }
  keptPaths.set(shape, kept ?? true);
  return kept || undefined;
}

function hasBoxes({ commands, length }: PathData): boolean {
  for (let at = 0; at < length; at += COMMAND_SIZES[commands[at]])
    if (commands[at] === BOX) return true;
  return false;
}

function traceBox(pen: CanvasPath, shape: BoxShape, inset: number, origin: Point): void {
  const { rect, radii } = shape;
  const x = rect.x + inset - origin.x;
  const y = rect.y + inset - origin.y;
  const width = rect.width - 2 * inset;
  const height = rect.height - 2 * inset;
  if (!(width > 0 && height > 0)) return;
  if (!hasEvenRadii(shape)) return pen.roundRect(x, y, width, height, insetRadii(radii, inset));
  // The browser is much faster with one radius than with a list, and faster still with a lone circle.
  const radius = Math.max(0, radii[0] - inset);
  if (shape.border === 0 && Math.abs(width - height) < 1e-6 && radius * 2 >= width)
    pen.arc(x + width / 2, y + width / 2, width / 2, 0, 2 * Math.PI);
  else pen.roundRect(x, y, width, height, radius);
}

function insetRadii(radii: Radii, inset: number): number[] {
  return radii.map((radius) => Math.max(0, radius - inset));
}

function drawImage(context: CanvasRenderingContext2D, paint: ImagePaint, origin: Point): void {
  const { image, placement } = paint;
  if (image instanceof LivePicture || isEmpty(sizeOfImage(image))) return;
  const { a, b, c, d, tx, ty } = placement;
  context.transform(a, b, c, d, tx - origin.x, ty - origin.y);
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, 0, 0, 1, 1);
}

/** Moves the box itself off the surface's left side, so that only its shadow shows. */
function castShadow(
  context: CanvasRenderingContext2D,
  { rect, blur }: BoxShape,
  color: Rgba,
  origin: Point,
): void {
  const { a, b, c, d, e: tx, f: ty } = context.getTransform();
  const placed = { a, b, c, d, tx, ty };
  const { x, width } = mapRect(placed, moveRect(rect, { x: -origin.x, y: -origin.y }));
  const away = Math.ceil(Math.max(0, x + width)) + 2;
  context.setTransform(a, b, c, d, tx - away, ty);
  context.shadowOffsetX = away;
  context.shadowBlur = blur * scaleOf(placed);
  context.shadowColor = toCss(color);
  context.fillStyle = '#000';
}

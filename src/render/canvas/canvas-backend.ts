import { toCss, type Rgba } from '../../core/color.js';
import { distance, insetRect, isEmpty, ORIGIN, type Rect, type Size } from '../../core/geometry.js';
import { compose, mapRect, scaleOf, translation, type Transform } from '../../core/transform.js';
import type { Backend, FramePlan, SpriteRun } from '../backend.js';
import type { BoxShape, Effect, GradientPaint, ImagePaint, Paint, Shape } from '../display-list.js';
import { sizeOfImage } from '../image.js';
import { LivePicture } from '../live-picture.js';
import { pathStamp, type SurfaceFactory } from '../stamp.js';
import { trimBox } from '../trim-box.js';
import { TintCache } from './tint-cache.js';

/** A surface, and the part of the canvas that its top left corner stands for. */
interface Target {
  readonly context: CanvasRenderingContext2D;
  readonly area: Rect;
}

/** Layer surfaces are kept for this many levels of nesting. */
const KEPT_SURFACES = 4;

/** Draws with Canvas 2D, where WebGL 2 is missing or not wanted. */
export class CanvasBackend implements Backend {
  readonly kind = 'canvas';
  drawCalls = 0;
  readonly #createSurface: SurfaceFactory;
  readonly #tints: TintCache;
  readonly #outer: Target[] = [];
  readonly #surfaces: CanvasRenderingContext2D[] = [];
  readonly #isTransparent: boolean;
  #target: Target;

  constructor(
    context: CanvasRenderingContext2D,
    createSurface: SurfaceFactory,
    isTransparent = false,
  ) {
    this.#isTransparent = isTransparent;
    this.#target = { context, area: { ...ORIGIN, width: 0, height: 0 } };
    this.#createSurface = createSurface;
    this.#tints = new TintCache(createSurface);
  }

  resize({ width, height }: Size): void {
    Object.assign(this.#target.context.canvas, { width, height });
  }

  get canShift(): boolean {
    return !this.#isTransparent;
  }

  beginFrame({ shift, areas, background }: FramePlan): void {
    const { context } = this.#target;
    this.drawCalls = 0;
    if (shift) {
      const { x, y, width, height } = shift.area;
      const [fromX, fromY] = [x - shift.by.x, y - shift.by.y];
      context.drawImage(context.canvas, fromX, fromY, width, height, x, y, width, height);
      this.drawCalls++;
    }
    for (const area of areas) {
      if (this.#isTransparent) context.clearRect(area.x, area.y, area.width, area.height);
      else this.fillRect(area, background);
    }
  }

  fillRect({ x, y, width, height }: Rect, color: Rgba): void {
    const { context, area } = this.#target;
    context.fillStyle = toCss(color);
    context.fillRect(x - area.x, y - area.y, width, height);
    this.drawCalls++;
  }

  drawShape(whole: Shape, paint: Paint, transform: Transform, clip: Rect): void {
    const shape = whole.kind === 'box' ? trimBox(whole, transform, clip) : whole;
    this.#under(transform, clip, (context, placed) => {
      if (typeof paint === 'object' && paint.kind === 'image') {
        context.clip(pathOf(shape));
        return drawImage(context, paint);
      }
      const style = typeof paint === 'number' ? toCss(paint) : gradientOf(paint, context);
      context.fillStyle = context.strokeStyle = style;
      if (shape.kind === 'path') pathStamp(shape).paint(context);
      else if (shape.blur > 0) drawShadow(context, shape, placed, style as string);
      else context.fill(pathOf(shape), 'evenodd');
    });
  }

  drawSprites({ count, sprites, xs, ys, color, clip }: SpriteRun): void {
    const { context, area } = this.#target;
    for (let index = 0; index < count; index++) {
      const sprite = sprites[index];
      const left = Math.max(xs[index], clip.x);
      const top = Math.max(ys[index], clip.y);
      const width = Math.min(xs[index] + sprite.width, clip.x + clip.width) - left;
      const height = Math.min(ys[index] + sprite.height, clip.y + clip.height) - top;
      if (width <= 0 || height <= 0) continue;
      const { page, x, y } = this.#tints.get(sprite, color);
      const [fromX, fromY] = [x + left - xs[index], y + top - ys[index]];
      context.drawImage(
        page,
        fromX,
        fromY,
        width,
        height,
        left - area.x,
        top - area.y,
        width,
        height,
      );
      this.drawCalls++;
    }
  }

  beginLayer(area: Rect): void {
    const depth = this.#outer.length;
    let context = this.#surfaces.at(depth);
    if (!context || context.canvas.width < area.width || context.canvas.height < area.height) {
      context = this.#createSurface(area.width, area.height);
      if (depth < KEPT_SURFACES) this.#surfaces[depth] = context;
    }
    context.clearRect(0, 0, area.width, area.height);
    this.#outer.push(this.#target);
    this.#target = { context, area };
  }

  endLayer({ clip, opacity }: Effect, transform: Transform): void {
    const { context: layer, area } = this.#target;
    this.#target = this.#outer.pop() ?? this.#target;
    const [x, y] = [area.x - this.#target.area.x, area.y - this.#target.area.y];
    this.#under(transform, area, (context) => {
      if (clip) context.clip(pathOf(clip.kind === 'box' ? trimBox(clip, transform, area) : clip));
      context.resetTransform();
      context.globalAlpha = opacity;
      context.drawImage(layer.canvas, x, y);
    });
  }

  flush(): void {}

  destroy(): void {
    const { context } = this.#outer[0] ?? this.#target;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  }

  #under(
    transform: Transform,
    clip: Rect,
    draw: (context: CanvasRenderingContext2D, placed: Transform) => void,
  ): void {
    const { context, area } = this.#target;
    const placed = compose(translation(-area.x, -area.y), transform);
    context.save();
    context.beginPath();
    context.rect(clip.x - area.x, clip.y - area.y, clip.width, clip.height);
    context.clip();
    context.setTransform(placed.a, placed.b, placed.c, placed.d, placed.tx, placed.ty);
    draw(context, placed);
    context.restore();
    this.drawCalls++;
  }
}

function pathOf(shape: Shape): Path2D {
  if (shape.kind === 'path') return new Path2D(shape.outline.data);
  const path = new Path2D();
  for (const inset of shape.border > 0 ? [0, shape.border] : [0]) {
    const rect = insetRect(shape.rect, inset);
    const radii = shape.radii.map((radius) => Math.max(0, radius - inset));
    if (!isEmpty(rect)) path.roundRect(rect.x, rect.y, rect.width, rect.height, radii);
  }
  return path;
}

function gradientOf(paint: GradientPaint, context: CanvasRenderingContext2D): CanvasGradient {
  const { kind, from, to, stops } = paint;
  const gradient =
    kind === 'linear'
      ? context.createLinearGradient(from.x, from.y, to.x, to.y)
      : context.createRadialGradient(from.x, from.y, 0, from.x, from.y, distance(from, to));
  for (const { offset, color } of stops) gradient.addColorStop(offset, toCss(color));
  return gradient;
}

function drawImage(context: CanvasRenderingContext2D, { image, placement }: ImagePaint): void {
  if (image instanceof LivePicture || isEmpty(sizeOfImage(image))) return;
  const { a, b, c, d, tx, ty } = placement;
  context.transform(a, b, c, d, tx, ty);
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, 0, 0, 1, 1);
}

/** The box itself is drawn off the surface's left side, so that only its shadow shows. */
function drawShadow(
  context: CanvasRenderingContext2D,
  shape: BoxShape,
  placed: Transform,
  color: string,
): void {
  const { x, width } = mapRect(placed, shape.rect);
  const away = Math.ceil(Math.max(0, x + width)) + 2;
  context.setTransform(placed.a, placed.b, placed.c, placed.d, placed.tx - away, placed.ty);
  context.shadowOffsetX = away;
  context.shadowBlur = shape.blur * scaleOf(placed);
  context.shadowColor = color;
  context.fillStyle = '#000';
  context.fill(pathOf(shape));
}

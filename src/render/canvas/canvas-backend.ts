import { toCss, type Rgba } from '../../core/color.js';
import { insetRect, ORIGIN, type Rect, type Size } from '../../core/geometry.js';
import { mapRect, type Transform } from '../../core/transform.js';
import type { Backend, FramePlan, SpriteRun } from '../backend.js';
import { boundsOf, type Effect, type Paint, type Shape } from '../display-list.js';
import { BLEED } from '../renderer.js';
import type { SurfaceFactory } from '../stamp.js';
import { ShapePainter, type Target } from './shape-painter.js';
import { SpriteQueue } from './sprite-queue.js';

/** Layer surfaces are kept for this many levels of nesting. */
const KEPT_SURFACES = 4;

/** Draws with Canvas 2D, where WebGL 2 is missing or not wanted. */
export class CanvasBackend implements Backend {
  readonly kind = 'canvas';
  drawCalls = 0;
  readonly #createSurface: SurfaceFactory;
  readonly #sprites: SpriteQueue;
  readonly #shapes = new ShapePainter();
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
    this.#sprites = new SpriteQueue(createSurface, () => {
      this.drawCalls++;
      return this.#plainTarget;
    });
  }

  resize({ width, height }: Size): void {
    Object.assign(this.#plainTarget.context.canvas, { width, height });
  }

  get canShift(): boolean {
    return !this.#isTransparent;
  }

  beginFrame({ shifts, areas, background }: FramePlan): void {
    const { context } = this.#plainTarget;
    this.drawCalls = 0;
    this.#sprites.beginFrame();
    for (const shift of shifts) {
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

  fillRect(rect: Rect, color: Rgba): void {
    this.#sprites.makeWayFor(rect);
    const { x, y, width, height } = rect;
    const { context, area } = this.#plainTarget;
    context.fillStyle = toCss(color);
    context.fillRect(x - area.x, y - area.y, width, height);
    this.drawCalls++;
  }

  drawShape(shape: Shape, paint: Paint, transform: Transform, clip: Rect): void {
    if (!this.#sprites.isEmpty)
      this.#sprites.makeWayFor(insetRect(mapRect(transform, boundsOf(shape)), -BLEED));
    this.#shapes.draw(this.#target, shape, paint, transform, clip);
    this.drawCalls++;
  }

  drawSprites(run: SpriteRun): void {
    this.#sprites.add(run);
  }

  beginLayer(area: Rect): void {
    this.#sprites.flush();
    const depth = this.#outer.length;
    this.#outer.push(this.#plainTarget);
    let context = this.#surfaces.at(depth);
    if (!context || context.canvas.width < area.width || context.canvas.height < area.height) {
      context = this.#createSurface(area.width, area.height);
      if (depth < KEPT_SURFACES) this.#surfaces[depth] = context;
    }
    context.clearRect(0, 0, area.width, area.height);
    this.#target = { context, area };
  }

  endLayer({ clip, opacity }: Effect, transform: Transform): void {
    this.#sprites.flush();
    const { context: layer, area } = this.#plainTarget;
    this.#target = this.#outer.pop() ?? this.#target;
    const { context, area: outer } = this.#target;
    this.#shapes.clipTo(this.#target, clip, transform, area);
    context.resetTransform();
    context.globalAlpha = opacity;
    context.drawImage(layer.canvas, area.x - outer.x, area.y - outer.y);
    this.#shapes.release();
    this.drawCalls++;
  }

  flush(): void {
    this.#sprites.flush();
    this.#shapes.release();
  }

  destroy(): void {
    const { context } = this.#outer[0] ?? this.#plainTarget;
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  }

  /** The target, without the clip and transform that shapes leave on it. */
  get #plainTarget(): Target {
    this.#shapes.release();
    return this.#target;
  }
}

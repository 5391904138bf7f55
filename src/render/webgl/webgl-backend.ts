import type { TextureSource, WebGLRenderer } from 'pixi.js';
import { fade, type Rgba } from '../../core/color.js';
import {
  insetRect,
  intersectRects,
  isEmpty,
  ORIGIN,
  roundOut,
  subtractRect,
  ZERO_RECT,
  type Rect,
  type Size,
} from '../../core/geometry.js';
import {
  compose,
  invert,
  isAxisAligned,
  mapRect,
  scaling,
  translation,
  type Transform,
} from '../../core/transform.js';
import type { Backend, FramePlan, SpriteRun } from '../backend.js';
import {
  boundsOf,
  rimOf,
  type BoxShape,
  type Effect,
  type Paint,
  type Shape,
} from '../display-list.js';
import { sizeOfImage } from '../image.js';
import type { SpriteCache } from '../sprite-cache.js';
import { pathStamp } from '../stamp.js';
import { trimBox } from '../trim-box.js';
import { colorInk, maskCover, WHOLE, type Batch, type Ink } from './batch.js';
import { boxCover } from './box-cover.js';
import { CanvasBuffer } from './canvas-buffer.js';
import { Device } from './device.js';
import { GradientRamps } from './gradient-ramps.js';
import { Pass } from './pass.js';
import { PathMasks } from './paths/path-masks.js';
import { Pills } from './pills.js';
import { Source } from './shaders.js';
import { Textures } from './textures.js';

/** The canvas or a layer, with what is still to be drawn on it. */
interface Target {
  readonly pass: Pass;
  readonly layer: TextureSource | null;
  needsClear: boolean;
  /** Finished layers that the pass draws from. */
  readonly borrowed: TextureSource[];
}

const WHITE = 0xffffffff;

/** A box with an inside of this many device pixels keeps the general shader to its rim. */
const HOLLOW_AREA = 96 * 96;

/** Bounds the textures that are held, and the search for a batch. */
const MOST_BORROWED_LAYERS = 12;
const MOST_BATCHES = 64;

/** Draws through Pixi's WebGL renderer, in a few meshes of quads. */
export class WebGLBackend implements Backend {
  readonly kind = 'webgl';
  drawCalls = 0;
  readonly #device: Device;
  readonly #textures: Textures;
  readonly #paths: PathMasks;
  readonly #pills = new Pills();
  readonly #ramps = new GradientRamps();
  /** Null where the canvas is another program's. */
  readonly #buffer: CanvasBuffer | null;
  readonly #passes: Pass[];
  readonly #targets: Target[] = [];
  /** Puts back the pixels of the shifts. It overlaps nothing else that the frame draws. */
  #shifted: Batch | null = null;
  #sprites!: SpriteCache;
  #area: Rect = ZERO_RECT;

  static async create(gl: WebGL2RenderingContext): Promise<WebGLBackend> {
    const textures = new Textures();
    return new WebGLBackend(await Device.create(gl, textures.blank), textures);
  }

  /** Draws into a texture, through a renderer that is not its own. */
  static sharing(renderer: WebGLRenderer, screen: TextureSource): WebGLBackend {
    const textures = new Textures();
    return new WebGLBackend(new Device(renderer, textures.blank, screen), textures);
  }

  private constructor(device: Device, textures: Textures) {
    this.#device = device;
    this.#textures = textures;
    this.#buffer = device.screen ? null : new CanvasBuffer(device.renderer);
    this.#passes = [new Pass(this.#buffer !== null)];
    this.#paths = new PathMasks(device, () => this.flush());
    device.renderer.runners.contextChange.add(textures).add(this.#paths);
  }

  get canShift(): boolean {
    return this.#buffer !== null;
  }

  resize(size: Size): void {
    this.#area = { ...ORIGIN, ...size };
    this.#device.resize(size);
    this.#buffer?.release();
  }

  beginFrame({ shifts, areas, background }: FramePlan, sprites: SpriteCache): void {
    this.drawCalls = 0;
    this.#sprites = sprites;
    this.#textures.beginFrame();
    this.#targets.length = 0;
    this.#push(this.#area, null);
    this.#shifted =
      shifts.length > 0 && this.#buffer && !this.#device.isLost
        ? this.#buffer.lift(shifts, areas)
        : null;
    for (const area of areas) this.fillRect(area, background);
    if (this.#device.screen) this.#draw(this.#target, true);
  }

  fillRect(rect: Rect, color: Rgba): void {
    this.#target.pass.fill(rect, color);
  }

  drawShape(shape: Shape, paint: Paint, transform: Transform, clip: Rect): void {
    if (typeof paint === 'object' && paint.kind === 'image' && isEmpty(sizeOfImage(paint.image))) {
      return;
    }
    const { pass } = this.#target;
    if (typeof paint !== 'number' || !this.#pills.draw(pass, shape, paint, transform, clip))
      this.#cover(shape, this.#inkFor(paint, transform), transform, clip);
    if (pass.batchCount >= MOST_BATCHES) this.#draw(this.#target);
  }

  drawSprites(run: SpriteRun): void {
    const { atlas } = run.sprites[0];
    const { pass } = this.#target;
    if (atlas.channels === 1) return pass.sprites(run);
    const picture = this.#textures.forAtlas(atlas);
    const color = (run.color | 0xffffff00) >>> 0;
    for (let index = 0; index < run.count; index++) {
      const [sprite, x, y] = [run.sprites[index], run.xs[index], run.ys[index]];
      const toPlace = toUnitSquare({ x: x - sprite.x, y: y - sprite.y }, picture);
      const rect = intersectRects({ x, y, width: sprite.width, height: sprite.height }, run.clip);
      pass.general(rect, WHOLE, { kind: Source.straight, color, toPlace, picture });
    }
  }

  beginLayer(area: Rect): void {
    this.#push(area, this.#textures.takeLayer(area));
  }

  endLayer({ clip, opacity }: Effect, transform: Transform): void {
    const finished = this.#target;
    const { layer } = finished;
    const { area } = finished.pass;
    if (!layer) return;
    this.#draw(finished);
    this.#targets.pop();

    const toPlace = toUnitSquare(area, layer);
    const ink = {
      kind: Source.premultiplied,
      color: fade(WHITE, opacity),
      toPlace,
      picture: layer,
    };
    if (clip) this.#cover(clip, ink, transform, area);
    else this.#target.pass.general(area, WHOLE, ink);
    if (this.#target.borrowed.push(layer) >= MOST_BORROWED_LAYERS) this.#draw(this.#target);
  }

  flush(): void {
    for (const target of this.#targets) this.#draw(target);
  }

  destroy(): void {
    this.#device.renderer.runners.contextChange.remove(this.#textures).remove(this.#paths);
    this.#paths.contextChange();
    this.#buffer?.release();
    this.#device.destroy();
    this.#textures.destroy();
  }

  get #target(): Target {
    return this.#targets[this.#targets.length - 1];
  }

  #push(area: Rect, layer: TextureSource | null): void {
    const pass = (this.#passes[this.#targets.length] ??= new Pass(false));
    pass.reset(area);
    this.#targets.push({ pass, layer, needsClear: layer !== null, borrowed: [] });
  }

  #draw(target: Target, erases = false): void {
    const { pass, layer, needsClear, borrowed } = target;
    const batches = pass.finish();
    this.#paths.draw();
    if (!layer && this.#shifted?.quads) {
      batches.unshift(this.#shifted);
      this.#shifted = null;
    }
    if ((batches.length + pass.wipes.length > 0 || needsClear) && !this.#device.isLost) {
      const { masks } = this.#sprites;
      const maskTexture = masks.bytes > 0 ? this.#textures.forAtlas(masks) : this.#textures.blank;
      this.#textures.uploadAtlases();
      this.#device.bind(layer, pass.area, needsClear);
      this.#buffer?.wipe(pass.wipes);
      this.#device.draw(batches, maskTexture, erases);
      this.#buffer?.wipe(pass.lastWipes);
      this.drawCalls += batches.length;
    }
    target.needsClear = false;
    pass.reset(pass.area);
    for (const used of borrowed.splice(0)) this.#textures.returnLayer(used);
  }

  #cover(shape: Shape, ink: Ink, transform: Transform, clip: Rect): void {
    if (shape.kind === 'box')
      return this.#coverBox(trimBox(shape, transform, clip), ink, transform, clip);
    const { pass } = this.#target;
    if (this.#paths.takes(shape, transform)) {
      const mask = this.#paths.maskFor(shape, transform, clip);
      return void (mask && pass.path(mask, ink, clip));
    }
    this.#sprites.forEachTile(pathStamp(shape), transform, clip, (sprite, x, y) => {
      if (ink.kind === Source.color) {
        return pass.sprites({
          count: 1,
          sprites: [sprite],
          xs: [x],
          ys: [y],
          color: ink.color,
          clip,
        });
      }
      const rect = intersectRects({ x, y, width: sprite.width, height: sprite.height }, clip);
      pass.general(rect, maskCover(sprite, x, y), ink);
    });
  }

  #coverBox(shape: BoxShape, ink: Ink, transform: Transform, clip: Rect): void {
    const { pass } = this.#target;
    const cover = boxCover(shape, transform);
    const isLevel = isAxisAligned(transform);
    const reach = insetRect(mapRect(transform, boundsOf(shape)), isLevel ? 0.001 : -1);
    const rect = intersectRects(roundOut(reach), clip);
    if (!isLevel || rect.width * rect.height < HOLLOW_AREA) return pass.general(rect, cover, ink);

    const rim = rimOf(shape) + 1.5 * shape.blur;
    const core = mapRect(transform, insetRect(shape.rect, rim));
    const inside = intersectRects(insetRect(roundOut(core), 1), rect);
    const isHollow = shape.border > 0 || ink.kind === Source.color;
    if (!isHollow || inside.width * inside.height < HOLLOW_AREA) {
      return pass.general(rect, cover, ink);
    }
    if (shape.border === 0) pass.fill(inside, ink.color);
    for (const piece of subtractRect(rect, inside)) pass.general(piece, cover, ink);
  }

  #inkFor(paint: Paint, transform: Transform): Ink {
    if (typeof paint === 'number') return colorInk(paint);
    if (paint.kind === 'image') {
      const toPlace = invert(compose(transform, paint.placement));
      const picture = this.#textures.forImage(paint, this.#device.renderer);
      return { kind: Source.premultiplied, color: WHITE, toPlace, picture };
    }
    const { from, to } = paint;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const axes = { a: dx, b: dy, c: -dy, d: dx, tx: from.x, ty: from.y };
    const { colors } = this.#sprites;
    return {
      kind: Source[paint.kind],
      color: WHITE,
      toPlace: invert(compose(transform, axes)),
      ramp: this.#ramps.slotFor(paint, colors),
      picture: this.#textures.forAtlas(colors),
    };
  }
}

/** From device pixels to a texture whose top left texel lies at `corner`. */
function toUnitSquare(corner: { x: number; y: number }, { width, height }: Size): Transform {
  return compose(scaling(1 / width, 1 / height), translation(-corner.x, -corner.y));
}

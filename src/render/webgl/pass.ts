import { alphaOf, type Rgba } from '../../core/color.js';
import {
  intersectRects,
  isEmpty,
  moveRect,
  rectEncloses,
  rectFromEdges,
  subtractRect,
  ZERO_RECT,
  type Rect,
} from '../../core/geometry.js';
import type { SpriteRun } from '../backend.js';
import { Batch, colorInk, maskCover, WHOLE, type Cover, type Ink } from './batch.js';
import { DepthGrid } from './depth-grid.js';
import type { PathMask } from './paths/path-masks.js';
import { Source, type Pipeline } from './shaders.js';

/** A big plain fill. It is written last, less what opaque fills went on to hide. */
interface Backdrop {
  readonly batch: Batch;
  readonly quad: number;
  readonly color: Rgba;
  pieces: readonly Rect[];
}

/** An opaque fill that lies under or over all the batches. Clearing it costs a fraction of drawing it. */
export interface Wipe {
  readonly rect: Rect;
  readonly color: Rgba;
}

/** Device pixels from which a wipe is worth its calls. */
const WIPE_AREA = 64 * 64;
const MOST_WIPES = 96;

/** Up to this many opaque fills take less script as wipes than as a batch of their own. */
const FEW_FILLS = 2;

/** Past this many batches, plain fills and glyphs join a general batch in place of a new one. */
const MOST_CHEAP_BATCHES = 7;

/** Device pixels from which hiding a fill is worth the bookkeeping. */
const BACKDROP_AREA = 256 * 256;
const BACKDROP_PIECES = 4;
const MOST_BACKDROPS = 32;

/**
 * The quads for one target, sorted into few batches. A quad joins the earliest suitable batch that
 * does not come before anything it overlaps, so the picture is as if all were drawn in order.
 */
export class Pass {
  area: Rect = ZERO_RECT;
  /** They come before all the batches. */
  wipes: Wipe[] = [];
  /** They come after all the batches. */
  lastWipes: Wipe[] = [];
  readonly #mayWipe: boolean;
  readonly #batches: Batch[] = [];
  readonly #grid = new DepthGrid();
  #count = 0;
  #backdrops: Backdrop[] = [];
  /** The first few opaque fills of all, each with the batch that it is in. */
  #opaqueFills: (Wipe & { readonly batch: Batch })[] = [];

  /** `mayWipe` says that the target is one whose parts can be cleared. */
  constructor(mayWipe: boolean) {
    this.#mayWipe = mayWipe;
  }

  get batchCount(): number {
    return this.#count;
  }

  reset(area: Rect): void {
    this.area = area;
    this.#count = 0;
    this.wipes = [];
    this.lastWipes = [];
    this.#opaqueFills = [];
    this.#backdrops = [];
    this.#grid.reset(area);
  }

  fill(rect: Rect, color: Rgba): void {
    const mayWipe = this.#mayWipe && alphaOf(color) === 0xff && this.wipes.length < MOST_WIPES;
    if (mayWipe && rect.width * rect.height >= WIPE_AREA && this.#grid.highestUnder(rect) === 0) {
      this.wipes = this.wipes.filter((wipe) => !rectEncloses(rect, wipe.rect));
      this.wipes.push({ rect, color });
      return;
    }
    const batch = this.#batchFor('solid', rect, null);
    const isLarge = rect.width * rect.height >= BACKDROP_AREA;
    if (isLarge && alphaOf(color) === 0xff) this.#hide(rect);
    if (batch.pipeline === 'general') {
      batch.addGeneral(rect, WHOLE, colorInk(color));
    } else if (isLarge && this.#backdrops.length < MOST_BACKDROPS) {
      this.#backdrops.push({ batch, quad: batch.reserve(BACKDROP_PIECES), color, pieces: [rect] });
    } else {
      batch.setSolid(batch.reserve(1), rect, color);
      if (mayWipe && this.#opaqueFills.length < 2 * FEW_FILLS)
        this.#opaqueFills.push({ rect, color, batch });
    }
  }

  /** The sprites must be masks. */
  sprites(run: SpriteRun): void {
    const bounds = intersectRects(boundsOfRun(run), run.clip);
    if (isEmpty(bounds)) return;
    const batch = this.#batchFor('mask', bounds, null);
    if (batch.pipeline === 'mask') return batch.addSprites(run);
    const ink = colorInk(run.color);
    for (let index = 0; index < run.count; index++) {
      const [sprite, x, y] = [run.sprites[index], run.xs[index], run.ys[index]];
      const rect = intersectRects({ x, y, width: sprite.width, height: sprite.height }, bounds);
      if (!isEmpty(rect)) batch.addGeneral(rect, maskCover(sprite, x, y), ink);
    }
  }

  general(rect: Rect, cover: Cover, ink: Ink): void {
    if (!isEmpty(rect)) this.#batchFor('general', rect, ink.picture).addGeneral(rect, cover, ink);
  }

  pill(rect: Rect, pill: Float64Array, color: Rgba): void {
    this.#batchFor('pill', rect, null).addPill(rect, pill, color);
  }

  /** Paints the part of a path's mask that lies in `clip`. */
  path({ kind, texture, rects, offset }: PathMask, ink: Ink, clip: Rect): void {
    const isPlain = ink.kind === Source.color;
    for (const texels of rects) {
      const rect = intersectRects(moveRect(texels, offset), clip);
      if (isEmpty(rect)) continue;
      const batch = this.#batchFor(isPlain ? kind : `general-${kind}`, rect, ink.picture);
      const texel = { x: rect.x - offset.x, y: rect.y - offset.y };
      batch.masks = texture;
      if (isPlain) batch.addTexels(rect, texel, 1, ink.color);
      else batch.addGeneral(rect, maskCover(texel, rect.x, rect.y), ink);
    }
  }

  /** The batches in drawing order. They hold until the next reset. */
  finish(): Batch[] {
    for (const { batch, quad, color, pieces } of this.#backdrops) {
      for (let piece = 0; piece < BACKDROP_PIECES; piece++) {
        batch.setSolid(quad + piece, pieces[piece] ?? ZERO_RECT, color);
      }
    }
    const batches = this.#batches.slice(0, this.#count).filter((batch) => batch.quads > 0);
    // A small redraw, such as a key's, has a background under its text and a caret over it.
    const first = this.#asWipes(batches[0]);
    if (first.length > 0) batches.shift();
    this.wipes.push(...first);
    this.lastWipes = this.#asWipes(batches.at(-1));
    if (this.lastWipes.length > 0) batches.pop();
    return batches;
  }

  /** The fills of a batch that holds only a few opaque ones, and otherwise none. */
  #asWipes(batch: Batch | undefined): Wipe[] {
    if (!batch || batch.quads > FEW_FILLS) return [];
    const fills = this.#opaqueFills.filter((fill) => fill.batch === batch);
    return fills.length === batch.quads ? fills : [];
  }

  #hide(rect: Rect): void {
    for (const backdrop of this.#backdrops) {
      const pieces = backdrop.pieces.flatMap((piece) => subtractRect(piece, rect));
      if (pieces.length <= BACKDROP_PIECES) backdrop.pieces = pieces;
    }
  }

  #batchFor(pipeline: Pipeline, rect: Rect, picture: object | null): Batch {
    const earliest = Math.max(0, this.#grid.highestUnder(rect) - 1);
    const isCrowded =
      this.#count >= MOST_CHEAP_BATCHES && (pipeline === 'solid' || pipeline === 'mask');
    let index = this.#find(pipeline, earliest, picture);
    if (index < 0 && isCrowded) index = this.#find('general', earliest, picture);
    if (index < 0) {
      index = this.#count++;
      (this.#batches[index] ??= new Batch()).reset(isCrowded ? 'general' : pipeline);
    }
    this.#grid.mark(rect, index + 1);
    return this.#batches[index];
  }

  #find(pipeline: Pipeline, earliest: number, picture: object | null): number {
    for (let index = earliest; index < this.#count; index++) {
      const batch = this.#batches[index];
      if (batch.pipeline !== pipeline) continue;
      if (!picture || !batch.picture || batch.picture === picture) return index;
    }
    return -1;
  }
}

function boundsOfRun({ count, sprites, xs, ys }: SpriteRun): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let index = 0; index < count; index++) {
    const x = xs[index];
    const y = ys[index];
    const { width, height } = sprites[index];
    if (x < left) left = x;
    if (y < top) top = y;
    if (x + width > right) right = x + width;
    if (y + height > bottom) bottom = y + height;
  }
  return rectFromEdges(left, top, right, bottom);
}

import {
  insetRect,
  intersectRects,
  isEmpty,
  quartersIn,
  roundOut,
  type Rect,
} from '../core/geometry.js';
import { LazyTable } from '../core/lazy-table.js';
import { RecentCache } from '../core/recent-cache.js';
import { mapRect, type Transform } from '../core/transform.js';
import type { Typeface } from '../text/typeface.js';
import { Atlas, retain, type Slot } from './atlas.js';
import type { Stamp, SurfaceFactory } from './stamp.js';

/** A rasterised picture, and the offset of its corner from the pixel that holds its origin. */
export interface Sprite extends Slot {
  readonly left: number;
  readonly top: number;
}

/** The glyphs of one font under one scale and rotation. */
export interface Strike {
  /** A typeface, or the CSS font of characters that the browser draws. */
  readonly font: Typeface | string;
  readonly transform: Transform;
  /** By glyph or character, and then by quarter-pixel phase. Null if it is blank. */
  readonly sprites: LazyTable<(Sprite | null | undefined)[]>;
}

export const MASK_ATLAS_SIDE = 2048;

/** Pictures larger than this are cut into tiles, of which only the visible ones are made. */
export const TILE = 256;

/** Unhinted outlines look thin at text sizes, so partial coverage is raised a little. */
const TEXT_COVERAGE = Uint8Array.from({ length: 256 }, (_, alpha) =>
  Math.round(255 * (alpha / 255) ** 0.8),
);

const linearKey = ({ a, b, c, d }: Transform): string => `${a} ${b} ${c} ${d}`;

/** Rasterises glyphs, icons and paths at device resolution, and keeps them in two atlases. */
export class SpriteCache {
  readonly masks: Atlas;
  readonly colors: Atlas;
  readonly #scratch: CanvasRenderingContext2D;
  readonly #strikes = new RecentCache<string, Strike>(64);
  readonly #tiles = new RecentCache<string, Sprite | null>(16_384);
  readonly #stampIds = new RecentCache<string, number>(2 ** 21, (key) => key.length + 32);
  #nextStampId = 0;

  /** `flush` must draw everything that still refers to either atlas. */
  constructor(createSurface: SurfaceFactory, flush: () => void) {
    this.masks = new Atlas(MASK_ATLAS_SIDE, 1, flush);
    this.colors = new Atlas(1024, 4, flush);
    this.#scratch = createSurface(TILE, TILE, { willReadFrequently: true });
  }

  get bytes(): number {
    return this.masks.bytes + this.colors.bytes;
  }

  /** Lets what earlier frames used be evicted. */
  beginFrame(): void {
    this.masks.epoch++;
    this.colors.epoch++;
  }

  /** `transform` maps the units of the font's stamps to device pixels; its translation is ignored. */
  strike(font: Strike['font'], transform: Transform): Strike {
    const key = `${typeof font === 'string' ? font : font.id} ${linearKey(transform)}`;
    const strikes = this.#strikes;
    return (
      strikes.get(key) ?? strikes.set(key, { font, transform, sprites: new LazyTable(() => []) })
    );
  }

  /** Rasterises a glyph that fits one tile, with its origin some quarters of a pixel right and down. */
  glyph(stamp: Stamp, linear: Transform, quarterX: number, quarterY: number): Sprite | null {
    if (isEmpty(stamp.bounds)) return null;
    const transform = { ...linear, tx: quarterX / 4, ty: quarterY / 4 };
    const area = pixelBounds(stamp, transform);
    const [width, height] = [Math.min(area.width, TILE), Math.min(area.height, TILE)];
    return this.#rasterize(stamp, transform, { ...area, width, height });
  }

  /** Calls back with each tile of a stamp that shows inside `clip`, and its top left pixel. */
  forEachTile(
    stamp: Stamp,
    placement: Transform,
    clip: Rect,
    draw: (sprite: Sprite, x: number, y: number) => void,
  ): void {
    const [exactX, exactY] = [quartersIn(placement.tx) / 4, quartersIn(placement.ty) / 4];
    const [originX, originY] = [Math.floor(exactX), Math.floor(exactY)];
    const transform = { ...placement, tx: exactX - originX, ty: exactY - originY };
    const whole = pixelBounds(stamp, transform);
    const shown = intersectRects(whole, { ...clip, x: clip.x - originX, y: clip.y - originY });
    if (isEmpty(shown)) return;

    const id = this.#stampIds.get(stamp.key) ?? this.#stampIds.set(stamp.key, this.#nextStampId++);
    const prefix = `${id} ${linearKey(transform)} ${transform.tx} ${transform.ty}`;
    const first = (from: number, start: number): number => from - ((from - start) % TILE);
    for (let y = first(shown.y, whole.y); y < shown.y + shown.height; y += TILE) {
      for (let x = first(shown.x, whole.x); x < shown.x + shown.width; x += TILE) {
        const key = `${prefix} ${x} ${y}`;
        let sprite = this.#tiles.get(key);
        if (sprite === undefined || (sprite && !retain(sprite))) {
          const tile = intersectRects(whole, { x, y, width: TILE, height: TILE });
          sprite = this.#tiles.set(key, this.#rasterize(stamp, transform, tile));
        }
        if (sprite) draw(sprite, originX + sprite.left, originY + sprite.top);
      }
    }
  }

  #rasterize(stamp: Stamp, { a, b, c, d, tx, ty }: Transform, area: Rect): Sprite | null {
    const context = this.#scratch;
    context.clearRect(0, 0, area.width, area.height);
    context.save();
    context.setTransform(a, b, c, d, tx - area.x, ty - area.y);
    context.fillStyle = context.strokeStyle = '#fff';
    stamp.paint(context);
    context.restore();
    const { data } = context.getImageData(0, 0, area.width, area.height);

    const ink = inkBounds(data, area.width);
    if (!ink) return null;
    const atlas = stamp.text === 'system' && hasColor(data) ? this.colors : this.masks;
    const slot = atlas.allocate(ink.width, ink.height);
    const { pixels } = atlas;
    for (let row = 0; row < ink.height; row++) {
      const from = ((ink.y + row) * area.width + ink.x) * 4;
      const to = atlas.offsetOf(slot, row);
      if (atlas.channels === 4) {
        pixels.set(data.subarray(from, from + ink.width * 4), to);
        continue;
      }
      for (let column = 0; column < ink.width; column++) {
        const alpha = data[from + column * 4 + 3];
        pixels[to + column] = stamp.text === 'outline' ? TEXT_COVERAGE[alpha] : alpha;
      }
    }
    const { shelf, x, y, width, height } = slot;
    return { atlas, shelf, x, y, width, height, left: area.x + ink.x, top: area.y + ink.y };
  }
}

function pixelBounds(stamp: Stamp, transform: Transform): Rect {
  return insetRect(roundOut(mapRect(transform, stamp.bounds)), -1);
}

/** The smallest rectangle around the pixels that are not transparent. */
function inkBounds(data: Uint8ClampedArray, width: number): Rect | null {
  let [left, top, right, bottom] = [width, -1, 0, 0];
  for (let pixel = 0; pixel * 4 < data.length; pixel++) {
    if (data[pixel * 4 + 3] === 0) continue;
    const x = pixel % width;
    bottom = (pixel - x) / width;
    if (top < 0) top = bottom;
    if (x < left) left = x;
    if (x > right) right = x;
  }
  return top < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Text is painted white, so anything else comes from a colour font. */
function hasColor(data: Uint8ClampedArray): boolean {
  for (let index = 0; index < data.length; index += 4) {
    const darkest = Math.min(data[index], data[index + 1], data[index + 2]);
    if (data[index + 3] > 64 && darkest < 240) return true;
  }
  return false;
}

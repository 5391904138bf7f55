import type { Rgba } from '../../core/color.js';
import type { Rect } from '../../core/geometry.js';
import type { Sprite } from '../sprite-cache.js';
import type { SurfaceFactory } from '../stamp.js';

/** The part of a sprite that shows. */
export interface PlacedSprite extends Rect {
  readonly sprite: Sprite;
  /** How much is cut off its left and top. */
  readonly cutX: number;
  readonly cutY: number;
  readonly color: Rgba;
}

/** Device pixels. It bounds the memory that is kept. */
export const LARGEST_SHEET = 2 ** 19;

/** Text that is drawn over other text again and again would need a sheet each time. */
const MOST_SHEETS = 3;

const MOST_SURFACES = 24;

/** So that a surface still fits when the text has changed a little. */
const roundUp = (side: number): number => Math.ceil(side / 64) * 64;

/**
 * Copies many masks into one picture in script, which costs a tenth of a `drawImage` for each.
 * Where two touch, the later one's pixel goes on a further sheet. So the browser blends the same
 * pixels in the same order, and the result is exactly that of drawing them one by one.
 */
export class SpriteSheets {
  readonly #createSurface: SurfaceFactory;
  /** Pixels with straight alpha, all clear between uses. */
  readonly #sheets: Int32Array<ArrayBuffer>[] = [];
  readonly #surfaces: CanvasRenderingContext2D[] = [];
  readonly #inks = new WeakMap<Sprite, number[]>();
  #taken = 0;

  constructor(createSurface: SurfaceFactory) {
    this.#createSurface = createSurface;
  }

  /** Calls `draw` with each sheet, which covers `bounds`. Returns how many of the sprites they held. */
  compose(
    sprites: readonly PlacedSprite[],
    bounds: Rect,
    draw: (sheet: HTMLCanvasElement) => void,
  ): number {
    let [count, used] = [0, 0];
    while (count < sprites.length && used < MOST_SHEETS)
      used = Math.max(used, this.#copy(sprites[count++], bounds));

    const { width, height } = bounds;
    for (let index = 0; index < used; index++) {
      const surface = this.#takeSurface(bounds);
      const bytes = new Uint8ClampedArray(this.#sheets[index].buffer, 0, width * height * 4);
      surface.putImageData(new ImageData(bytes, width), 0, 0);
      bytes.fill(0);
      draw(surface.canvas);
    }
    return count;
  }

  /** The browser has finished with the surfaces of earlier frames. */
  beginFrame(): void {
    this.#taken = 0;
  }

  /** A browser copies a canvas that changes while a drawing of it is pending, so each use gets its own. */
  #takeSurface({ width, height }: Rect): CanvasRenderingContext2D {
    const surface = (this.#surfaces[this.#taken++ % MOST_SURFACES] ??= this.#createSurface(1, 1, {
      willReadFrequently: true,
    }));
    const { canvas } = surface;
    const size = { width: roundUp(width), height: roundUp(height) };
    const fits = canvas.width >= width && canvas.height >= height;
    if (!fits || canvas.width * canvas.height > 4 * size.width * size.height)
      Object.assign(canvas, size);
    return surface;
  }

  /** Returns how many sheets it needed. */
  #copy({ sprite, x, y, width, height, cutX, cutY, color }: PlacedSprite, bounds: Rect): number {
    const ink = this.#inkOf(sprite);
    const first = this.#sheet(0);
    const opacity = color & 0xff;
    const rgb = (color >>> 24) | ((color >>> 8) & 0xff00) | ((color << 8) & 0xff0000);
    const stride = bounds.width | 0;
    const corner = ((y - cutY - bounds.y) * stride + x - cutX - bounds.x) | 0;
    const isCut = width < sprite.width || height < sprite.height;
    let deepest = 0;
    for (let index = 0; index < ink.length; index++) {
      const column = ink[index] & 0xff;
      const row = (ink[index] >> 8) & 0xff;
      if (isCut && (column < cutX || column >= cutX + width || row < cutY || row >= cutY + height))
        continue;
      const coverage = ink[index] >> 16;
      const alpha = opacity === 0xff ? coverage : Math.round((coverage * opacity) / 255);
      const to = corner + row * stride + column;
      let sheet = first;
      for (let depth = 1; sheet[to] !== 0; depth++) {
        sheet = this.#sheet(depth);
        deepest = Math.max(deepest, depth);
      }
      sheet[to] = rgb | (alpha << 24);
    }
    return deepest + 1;
  }

  /** The pixels of a mask that are not clear, each as a byte of coverage, row and column. */
  #inkOf(sprite: Sprite): readonly number[] {
    let ink = this.#inks.get(sprite);
    if (ink) return ink;
    this.#inks.set(sprite, (ink = []));
    const { atlas, width, height } = sprite;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const coverage = atlas.pixels[atlas.offsetOf(sprite, row) + column];
        if (coverage > 0) ink.push((coverage << 16) | (row << 8) | column);
      }
    }
    return ink;
  }

  #sheet(index: number): Int32Array {
    return (this.#sheets[index] ??= new Int32Array(LARGEST_SHEET));
  }
}

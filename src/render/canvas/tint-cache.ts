import type { Rgba } from '../../core/color.js';
import { TILE, type Sprite } from '../sprite-cache.js';
import type { SurfaceFactory } from '../stamp.js';

/** Where a coloured copy of a sprite lies. */
export interface Tinted {
  readonly page: HTMLCanvasElement;
  readonly x: number;
  readonly y: number;
}

/** Browsers copy a whole canvas when it is drawn from after a change, so pages are small. */
const PAGE_SIDE = TILE;
const MOST_PAGES = 48;

/** Canvas 2D cannot colour a mask as it draws, so this keeps a copy for each colour in use. */
export class TintCache {
  readonly #createSurface: SurfaceFactory;
  readonly #pages: CanvasRenderingContext2D[] = [];
  #tinted = new WeakMap<Sprite, Map<Rgba, Tinted>>();
  #page = 0;
  #x = 0;
  #y = 0;
  #rowHeight = 0;

  constructor(createSurface: SurfaceFactory) {
    this.#createSurface = createSurface;
  }

  /** The result holds until the next call. A sprite that has its own colours takes only the alpha. */
  get(sprite: Sprite, color: Rgba): Tinted {
    const known = this.#tinted.get(sprite)?.get(color);
    if (known) return known;
    this.#makeRoom(sprite);
    const page = (this.#pages[this.#page] ??= this.#createSurface(PAGE_SIDE, PAGE_SIDE));
    page.putImageData(tint(sprite, color, page), this.#x, this.#y);
    const tinted = { page: page.canvas, x: this.#x, y: this.#y };
    this.#x += sprite.width;
    this.#rowHeight = Math.max(this.#rowHeight, sprite.height);
    const colors = this.#tinted.get(sprite) ?? new Map<Rgba, Tinted>();
    this.#tinted.set(sprite, colors.set(color, tinted));
    return tinted;
  }

  #makeRoom({ width, height }: Sprite): void {
    if (this.#x + width > PAGE_SIDE) {
      this.#y += this.#rowHeight;
      this.#x = this.#rowHeight = 0;
    }
    if (this.#y + height <= PAGE_SIDE) return;
    this.#x = this.#y = this.#rowHeight = 0;
    this.#page = (this.#page + 1) % MOST_PAGES;
    if (this.#page === 0) this.#tinted = new WeakMap();
  }
}

function tint(sprite: Sprite, color: Rgba, page: CanvasRenderingContext2D): ImageData {
  const { atlas, width, height } = sprite;
  const { pixels, channels } = atlas;
  const image = page.createImageData(width, height);
  const rgb = [color >>> 24, (color >>> 16) & 0xff, (color >>> 8) & 0xff];
  for (let row = 0, to = 0; row < height; row++) {
    let from = atlas.offsetOf(sprite, row);
    for (let column = 0; column < width; column++, from += channels) {
      for (let part = 0; part < 3; part++) {
        image.data[to++] = channels === 4 ? pixels[from + part] : rgb[part];
      }
      image.data[to++] = (pixels[from + channels - 1] * (color & 0xff)) / 255;
    }
  }
  return image;
}

import type { TextureSource } from 'pixi.js';
import type { Rgba } from '../../core/color.js';
import type { Point, Rect } from '../../core/geometry.js';
import { IDENTITY, translation, type Transform } from '../../core/transform.js';
import type { SpriteRun } from '../backend.js';
import { SQUARE, type Radii } from '../display-list.js';
import { Coverage, PILL_WORDS, PROGRAMS, Source, type Pipeline } from './shaders.js';

/** Which pixels of a quad the general shader covers. */
export interface Cover {
  readonly kind: number;
  /** From device pixels to mask texels, or to pixels from the middle of the box. */
  readonly toPlace: Transform;
  readonly box: readonly [number, number, number, number];
  readonly radii: Radii;
}

/** What the general shader paints them with. */
export interface Ink {
  readonly kind: number;
  readonly color: Rgba;
  /** From device pixels to the unit square of the picture, or to gradient offsets. */
  readonly toPlace: Transform;
  readonly picture: TextureSource | null;
  readonly ramp?: { readonly x: number; readonly y: number };
}

export const WHOLE: Cover = {
  kind: Coverage.whole,
  toPlace: IDENTITY,
  box: [0, 0, 0, 1],
  radii: SQUARE,
};

/** The cover of a mask that lies at `texel` in its atlas and is drawn at (x, y). */
export function maskCover(texel: { x: number; y: number }, x: number, y: number): Cover {
  return { ...WHOLE, kind: Coverage.mask, toPlace: translation(texel.x - x, texel.y - y) };
}

export function colorInk(color: Rgba): Ink {
  return { kind: Source.color, color, toPlace: IDENTITY, picture: null };
}

/** The vertices of one draw call: level quads on whole device pixels, already clipped. */
export class Batch {
  pipeline: Pipeline = 'solid';
  /** The one texture, besides the masks, that a batch can read. */
  picture: TextureSource | null = null;
  /** The sheet that stands in for the atlas of masks, if the batch paints paths. */
  masks: TextureSource | null = null;
  quads = 0;
  floats: Float32Array = new Float32Array(1024);
  #quadWords = 0;
  #words = new Uint32Array(this.floats.buffer);

  reset(pipeline: Pipeline): this {
    this.pipeline = pipeline;
    this.#quadWords = 4 * PROGRAMS[pipeline].words;
    this.picture = this.masks = null;
    this.quads = 0;
    return this;
  }

  get wordCount(): number {
    return this.quads * this.#quadWords;
  }

  /** Makes room for quads, and returns the index of the first. */
  reserve(count: number): number {
    this.quads += count;
    if (this.wordCount > this.floats.length) {
      const words = new Uint32Array(this.wordCount * 2);
      words.set(this.#words);
      this.#words = words;
      this.floats = new Float32Array(words.buffer);
    }
    return this.quads - count;
  }

  /** Writes a quad of a solid batch. */
  setSolid(quad: number, { x, y, width, height }: Rect, color: Rgba): void {
    for (let corner = 0, at = quad * 12; corner < 4; corner++, at += 3) {
      this.floats[at] = corner & 1 ? x + width : x;
      this.floats[at + 1] = corner & 2 ? y + height : y;
      this.#words[at + 2] = color;
    }
  }

  /** Adds to a mask batch. This is the hottest loop of a frame full of text. */
  addSprites({ count, sprites, xs, ys, color, clip }: SpriteRun): void {
    let at = this.reserve(count) * 16;
    const { floats } = this;
    const words = this.#words;
    const clipRight = clip.x + clip.width;
    const clipBottom = clip.y + clip.height;
    for (let index = 0; index < count; index++) {
      const sprite = sprites[index];
      const x = xs[index];
      const y = ys[index];
      const left = Math.max(x, clip.x);
      const top = Math.max(y, clip.y);
      const right = Math.min(x + sprite.width, clipRight);
      const bottom = Math.min(y + sprite.height, clipBottom);
      if (left >= right || top >= bottom) continue;
      for (let corner = 0; corner < 4; corner++, at += 4) {
        const cornerX = corner & 1 ? right : left;
        const cornerY = corner & 2 ? bottom : top;
        floats[at] = cornerX;
        floats[at + 1] = cornerY;
        words[at + 2] = color;
        words[at + 3] = (sprite.x + cornerX - x) | ((sprite.y + cornerY - y) << 16);
      }
    }
    this.quads = at / 16;
  }

  /** Adds a quad that shows a texture. `texel` is that of its top left corner, and `rows` is -1 if the texture is upside down. */
  addTexels({ x, y, width, height }: Rect, texel: Point, rows: 1 | -1, color: Rgba = 0): void {
    for (let corner = 0, at = this.reserve(1) * 16; corner < 4; corner++, at += 4) {
      const [right, down] = [corner & 1 ? width : 0, corner & 2 ? height : 0];
      this.floats[at] = x + right;
      this.floats[at + 1] = y + down;
      this.#words[at + 2] = color;
      this.#words[at + 3] = (texel.x + right) | ((texel.y + down * rows) << 16);
    }
  }

  /** Adds to a pill batch. */
  addPill({ x, y, width, height }: Rect, pill: Float64Array, color: Rgba): void {
    let at = this.reserve(1) * 4 * PILL_WORDS;
    const { floats } = this;
    for (let corner = 0; corner < 4; corner++, at += PILL_WORDS) {
      floats[at] = corner & 1 ? x + width : x;
      floats[at + 1] = corner & 2 ? y + height : y;
      this.#words[at + 2] = color;
      for (let part = 0; part < PILL_WORDS - 3; part++) floats[at + 3 + part] = pill[part];
    }
  }

  /** Adds to a general batch. */
  addGeneral(rect: Rect, cover: Cover, ink: Ink): void {
    const { words } = PROGRAMS.general;
    let at = this.reserve(1) * 4 * words;
    const { floats } = this;
    const { toPlace: first, box, radii } = cover;
    const second = ink.toPlace;
    for (let corner = 0; corner < 4; corner++, at += words) {
      floats[at] = corner & 1 ? rect.x + rect.width : rect.x;
      floats[at + 1] = corner & 2 ? rect.y + rect.height : rect.y;
      this.#words[at + 2] = ink.color;
      for (let part = 0; part < 2; part++) {
        const { a, b, c, d, tx, ty } = part === 0 ? first : second;
        const to = at + 3 + part * 2;
        floats[to] = a;
        floats[to + 1] = b;
        floats[to + 4] = c;
        floats[to + 5] = d;
        floats[to + 8] = tx;
        floats[to + 9] = ty;
      }
      for (let part = 0; part < 4; part++) {
        floats[at + 15 + part] = box[part];
        floats[at + 19 + part] = radii[part];
      }
      floats[at + 23] = cover.kind;
      floats[at + 24] = ink.kind;
      floats[at + 25] = ink.ramp?.x ?? 0;
      floats[at + 26] = ink.ramp?.y ?? 0;
    }
    this.picture ??= ink.picture;
  }
}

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
    // Rectangles hold doubles, and whole numbers are far quicker to work with.
    const clipLeft = clip.x | 0;
    const clipTop = clip.y | 0;
    const clipRight = (clip.x + clip.width) | 0;
    const clipBottom = (clip.y + clip.height) | 0;
    const tint = color | 0;
    for (let index = 0; index < count; index++) {
      const sprite = sprites[index];
      const x = xs[index] | 0;
      const y = ys[index] | 0;
      const left = Math.max(x, clipLeft);
      const top = Math.max(y, clipTop);
      const right = Math.min(x + (sprite.width | 0), clipRight);
      const bottom = Math.min(y + (sprite.height | 0), clipBottom);
      if (left >= right || top >= bottom) continue;
      const texel = (sprite.x + left - x) | ((sprite.y + top - y) << 16);
      const down = (bottom - top) << 16;
      floats[at] = floats[at + 8] = left;
      floats[at + 4] = floats[at + 12] = right;
      floats[at + 1] = floats[at + 5] = top;
      floats[at + 9] = floats[at + 13] = bottom;
      words[at + 2] = words[at + 6] = words[at + 10] = words[at + 14] = tint;
      words[at + 3] = texel;
      words[at + 7] = texel + right - left;
      words[at + 11] = texel + down;
      words[at + 15] = texel + down + right - left;
      at += 16;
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

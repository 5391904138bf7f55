import type { Rgba } from '../core/color.js';
import {
  insetRect,
  quartersIn,
  roundEdge,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../core/geometry.js';
import { compose, mapPoint, type Transform } from '../core/transform.js';
import type { Glyphs } from '../text/shaping/glyphs.js';
import type { GlyphRun, TextLine } from '../text/text-line.js';
import type { Typeface } from '../text/typeface.js';
import type { Backend, SpriteRun } from './backend.js';
import { SpriteCache, TILE, type Sprite, type Strike } from './sprite-cache.js';
import { glyphStamp, systemTextStamp, type Stamp, type SurfaceFactory } from './stamp.js';

/** Up to this many device pixels an em, even very wide glyphs fit one tile. */
const LARGEST_STRIKE = TILE / 4;

/** Turns text and icons into runs of sprites for a back end. */
export class SpritePainter {
  readonly cache: SpriteCache;
  readonly #backend: Backend;
  readonly #run: SpriteRun = { count: 0, sprites: [], xs: [], ys: [], color: 0, clip: ZERO_RECT };
  #lastStrike: Strike | null = null;

  constructor(backend: Backend, createSurface: SurfaceFactory) {
    this.#backend = backend;
    this.cache = new SpriteCache(createSurface, () => {
      this.#send();
      backend.flush();
    });
  }

  drawStamp(stamp: Stamp, transform: Transform, color: Rgba, clip: Rect): void {
    this.#run.color = color;
    this.#run.clip = clip;
    this.cache.forEachTile(stamp, transform, clip, this.#add);
    this.#send();
  }

  /** `origin` is the left end of the baseline, in the coordinates that `transform` maps. */
  drawLine(
    line: TextLine,
    origin: Point,
    isYUp: boolean,
    transform: Transform,
    color: Rgba,
    clip: Rect,
  ): void {
    const { a, b } = transform;
    const down = isYUp ? -1 : 1;
    const c = transform.c * down;
    const d = transform.d * down;
    const { x, y } = mapPoint(transform, origin);
    // Level text sits on a pixel row, which keeps it sharp; along the row it moves in quarters.
    const baseline = b === 0 ? roundEdge(y) : y;
    this.#run.color = color;
    this.#run.clip = clip;
    for (const run of line.runs) {
      const start = { a, b, c, d, tx: x + a * run.x, ty: baseline + b * run.x };
      if (run.typeface && run.glyphs) {
        this.#addGlyphs(run.typeface, run.glyphs, line.font.size, start);
      } else {
        this.#addSystemText(line, run, start);
      }
    }
    this.#send();
  }

  #addSystemText(line: TextLine, run: GlyphRun, start: Transform): void {
    this.cache.forEachTile(systemTextStamp(line, run), start, this.#run.clip, this.#add);
  }

  #addGlyphs(typeface: Typeface, { ids, positions }: Glyphs, size: number, start: Transform): void {
    const { clip } = this.#run;
    const unit = size / typeface.unitsPerEm;
    const linear = compose(start, { a: unit, b: 0, c: 0, d: -unit, tx: 0, ty: 0 });
    const { a, b, c, d, tx, ty } = start;
    // Math.hypot is many times slower.
    const em = size * Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
    const strike = em <= LARGEST_STRIKE ? this.#strike(typeface, linear) : null;
    const { x: left, y: top, width, height } = insetRect(clip, -em * 4);
    for (let index = 0; index < ids.length; index++) {
      const along = positions[index * 2] * size;
      const up = positions[index * 2 + 1] * size;
      const x = tx + a * along - c * up;
      const y = ty + b * along - d * up;
      if (x < left || x > left + width || y < top || y > top + height) continue;
      if (strike) {
        const quartersX = quartersIn(x);
        const quartersY = quartersIn(y);
        const sprite = this.cache.glyph(strike, ids[index], quartersX & 3, quartersY & 3);
        if (sprite)
          this.#add(sprite, (quartersX >> 2) + sprite.left, (quartersY >> 2) + sprite.top);
      } else {
        const stamp = glyphStamp(typeface, ids[index]);
        this.cache.forEachTile(stamp, { ...linear, tx: x, ty: y }, clip, this.#add);
      }
    }
  }

  /** Neighbouring runs nearly always share a strike, which saves building its key. */
  #strike(typeface: Typeface, transform: Transform): Strike {
    const last = this.#lastStrike;
    if (last?.typeface === typeface) {
      const { a, b, c, d } = last.transform;
      if (a === transform.a && b === transform.b && c === transform.c && d === transform.d) {
        return last;
      }
    }
    return (this.#lastStrike = this.cache.strike(typeface, transform));
  }

  readonly #add = (sprite: Sprite, x: number, y: number): void => {
    const run = this.#run;
    if (run.count > 0 && run.sprites[0].atlas !== sprite.atlas) this.#send();
    run.sprites[run.count] = sprite;
    run.xs[run.count] = x;
    run.ys[run.count++] = y;
  };

  #send(): void {
    if (this.#run.count > 0) this.#backend.drawSprites(this.#run);
    this.#run.count = 0;
  }
}
